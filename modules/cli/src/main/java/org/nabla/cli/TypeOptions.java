package org.nabla.cli;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine.Option;

/** Which edges are known. */
final class TypeOptions {
    @Option(
            names = "--type-column",
            paramLabel = "NAME",
            description =
                    "Where the types are: a column's title, id or number, or Label or Kind. Default: the evident one.")
    private @Nullable String column;

    @Option(
            names = "--known",
            paramLabel = "VALUE",
            description = "A known type; repeat it for several. Default: every value but marks such as NA.")
    private @Nullable List<String> known;

    @Option(names = "--pool-known", description = "Treat all known types as one.")
    private boolean pool;

    @Option(
            names = "--unlabelled",
            paramLabel = "VALUE",
            description =
                    "A type that counts as no label, such as other; all the rest are known. Repeat it for several.")
    private List<String> unlabelled = new ArrayList<>();

    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description = "Read one type under another's name. Repeat it for several.")
    private Map<String, String> renames = new LinkedHashMap<>();

    @Option(
            names = "--inside",
            paramLabel = "TYPE",
            description = "Spend all subtype cards on this known type. Repeat it for several.")
    private List<String> inside = new ArrayList<>();

    @Option(
            names = "--new-type",
            paramLabel = "NAME",
            description = "This answer names a new type. Repeat it for several.")
    private List<String> newTypes = new ArrayList<>();

    List<String> newTypes() {
        return newTypes;
    }

    boolean isAnyGiven() {
        return column != null
                || !unlabelled.isEmpty()
                || !renames.isEmpty()
                || !inside.isEmpty()
                || known != null
                || pool;
    }

    @Nullable
    String column() {
        return column;
    }

    DetectionSettings settings(NetworkFile opened) {
        if (renames.entrySet().stream()
                .anyMatch(
                        rename -> rename.getKey().isBlank() || rename.getValue().isBlank())) {
            throw new UnusableInputException(Texts.of(TypeOptions.class, "emptyRename"));
        }
        return new DetectionSettings()
                .typeColumn(opened.typeColumnFor(column))
                .knownTypes(known)
                .unlabelledTypes(unlabelled)
                .renames(renames.entrySet().stream()
                        .collect(toMap(
                                rename -> TypeValues.trim(rename.getKey()),
                                rename -> TypeValues.trim(rename.getValue()),
                                (first, last) -> last)))
                .inside(inside)
                .poolKnown(pool);
    }
}
