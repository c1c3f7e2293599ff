package org.nabla.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nabla.io.reading.FileFormat;
import picocli.CommandLine;

/** The options for reading the input as a study remembers them: each with its text, which is empty for a flag. */
final class ReadingOptions {
    private static final String FORMAT = "format";
    private static final String NODE_TABLE = "--node-table";
    private static final String TYPE_COLUMN = "--type-column";
    /** These say nothing about the form of the file, and so hold for one of another format too. */
    private static final Set<String> OF_ANY_FORMAT = Set.of("--directed", "--undirected", NODE_TABLE);

    private static final List<Set<String>> OPPOSITES =
            List.of(Set.of("--directed", "--undirected"), Set.of("--header", "--no-header"));

    private final Map<String, String> options = new TreeMap<>();
    private final Path folder;
    private final FileFormat format;

    /**
     * A file that an option names is remembered by its way from the {@code study}, so that the two can move together.
     */
    ReadingOptions(CommandLine.ParseResult call, FileFormat format, Path study) {
        this.format = format;
        folder = requireNonNull(study.toAbsolutePath().normalize().getParent());
        call.matchedOptions().stream()
                .filter(option -> NetworkFile.isOption(option.longestName())
                        || option.longestName().equals(TYPE_COLUMN))
                .forEach(option -> options.put(
                        option.longestName(),
                        option.arity().max() == 0 ? "" : String.join("\n", option.originalStringValues())));
        options.computeIfPresent(NODE_TABLE, (name, path) -> {
            Path whole = Path.of(path).toAbsolutePath().normalize();
            return (Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole).toString();
        });
    }

    void recall(Map<String, String> last, Predicate<String> isForgotten) {
        Set<String> given = Set.copyOf(options.keySet());
        last.forEach((name, value) -> {
            boolean applies = format.name().equals(last.get(FORMAT))
                    || (OF_ANY_FORMAT.contains(name) && format != FileFormat.PROJECT);
            boolean overruled =
                    OPPOSITES.stream().anyMatch(pair -> pair.contains(name) && !Collections.disjoint(pair, given));
            if (applies
                    && !overruled
                    && !isForgotten.test(name)
                    && (NetworkFile.isOption(name) || name.equals(TYPE_COLUMN))) {
                options.putIfAbsent(name, value);
            }
        });
    }

    @Nullable
    String typeColumn() {
        return options.get(TYPE_COLUMN);
    }

    /** The same files, to be read with all these options. */
    NetworkFile appliedTo(NetworkFile given) {
        List<String> arguments = new ArrayList<>();
        options.forEach((name, value) -> {
            if (NetworkFile.isOption(name)) {
                (name.equals(NODE_TABLE) ? folder.resolve(value).toString() : value)
                        .lines()
                        .map(line -> name + "=" + line)
                        .forEach(arguments::add);
                arguments.addAll(value.isEmpty() ? List.of(name) : List.of());
            }
        });
        arguments.add("--");
        given.parts().forEach(part -> arguments.add(part.toString()));
        NetworkFile input = new NetworkFile();
        new CommandLine(input)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .parseArgs(arguments.toArray(new String[0]));
        return input;
    }

    /** A project needs no options, so a run on one leaves the {@code last} for the file that it came from. */
    Map<String, String> toRemember(Map<String, String> last) {
        Map<String, String> all = new TreeMap<>(options);
        all.put(FORMAT, format.name());
        return format == FileFormat.PROJECT && !last.isEmpty() ? last : all;
    }
}
