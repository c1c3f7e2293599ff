package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nabla.core.Labelling;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How novelty is computed. */
final class NoveltyOptions {
    @Option(names = "--no-novelty", description = "Compute only nabla and D-Top.")
    private boolean off;

    @Option(
            names = "--labelling",
            paramLabel = "HOW",
            converter = LabellingName.class,
            description = "How the labels were collected: auto (default), by-edge or by-node.")
    private Labelling labelling = Labelling.AUTO;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--use",
            paramLabel = "COLUMN",
            description = "A node or edge column to learn from, or all (default), or none. Repeat it for several.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "COLUMN",
            description = "A column that --use all leaves out. Repeat it for several.")
    private List<String> ignored = new ArrayList<>();

    boolean isAnyGiven() {
        return off || labelling != Labelling.AUTO || seed != 1 || !columns.isEmpty();
    }

    DetectionSettings addTo(DetectionSettings settings) {
        return settings.novelty(!off)
                .labelling(labelling)
                .seed(seed)
                .ignoreColumns(ignored)
                .useAllColumns(columns.isEmpty() || columns.stream().anyMatch("all"::equalsIgnoreCase))
                .useColumns(columns.stream()
                        .filter(name -> !name.matches("(?i)all|none"))
                        .collect(toList()));
    }

    static String name(Labelling labelling) {
        return labelling.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static final class LabellingName implements CommandLine.ITypeConverter<Labelling> {
        @Override
        public Labelling convert(String text) {
            return Arrays.stream(Labelling.values())
                    .filter(labelling -> name(labelling).equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(
                            () -> new CommandLine.TypeConversionException(say("NoveltyOptions.badLabelling", text)));
        }
    }
}
