package org.nabla.cli;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options for reading, as flags of the command line and as a study remembers them. */
final class ReadFlags {
    private static final String FORMAT = "format";

    /** These say nothing about the form of the file, and so hold for one of another format too. */
    private static final Set<ReadOption> OF_ANY_FORMAT =
            Set.of(ReadOption.DIRECTED, ReadOption.UNDIRECTED, ReadOption.NODE_TABLE);

    /** A value of the wrong type makes the call a wrong one. */
    private static final Map<ReadOption, Class<?>> TYPES = Map.of(
            ReadOption.SHAPE,
            Shape.class,
            ReadOption.ENCODING,
            Charset.class,
            ReadOption.NODE_TABLE,
            Path.class,
            ReadOption.TIME_COLUMN,
            String[].class);

    private ReadFlags() {}

    /** Adds them to a command that reads a network. It declares --type-column itself, beside the options for types. */
    static void declare(CommandSpec command) {
        for (ReadOption option : EnumSet.complementOf(EnumSet.of(ReadOption.TYPE_COLUMN))) {
            OptionSpec.Builder flag = OptionSpec.builder(option.flag()).description(say("ReadOption." + option));
            if (option.opposite().isEmpty()) {
                flag.type(TYPES.getOrDefault(option, String.class)).paramLabel(say("ReadOption.value." + option));
            }
            command.addOption(flag.build());
        }
    }

    static ReadOptions given(CommandLine.ParseResult call) {
        ReadOptions options = ReadOptions.NONE;
        for (ReadOption option : ReadOption.values()) {
            if (call.hasMatchedOption(option.flag())) {
                List<String> values = call.matchedOption(option.flag()).originalStringValues();
                options = options.with(option, option.opposite().isPresent() ? "" : String.join("\n", values));
            }
        }
        return options;
    }

    /** The input's options, completed from those that the {@code study} remembers of its {@code last} run. */
    static ReadOptions recalled(
            NetworkFile input, Map<String, String> last, Path study, Predicate<String> isForgotten) {
        ReadOptions options = input.options;
        FileFormat format = input.format();
        for (ReadOption option : ReadOption.values()) {
            String value = last.get(option.flag());
            boolean applies = format.name().equals(last.get(FORMAT))
                    || (OF_ANY_FORMAT.contains(option) && format != FileFormat.PROJECT);
            boolean isGiven = options.hasAny(option, option.opposite().orElse(option));
            if (value != null && applies && !isGiven && !isForgotten.test(option.flag())) {
                options = options.with(
                        option,
                        option == ReadOption.NODE_TABLE ? folderOf(study).resolve(value) : value);
            }
        }
        return options;
    }

    /** A project needs no options, so a run on one leaves the {@code last} for the file that it came from. */
    static Map<String, String> toRemember(NetworkFile input, Map<String, String> last, Path study) {
        Map<String, String> all = new TreeMap<>(Map.of(FORMAT, input.format().name()));
        for (ReadOption option : ReadOption.values()) {
            input.options.get(option).ifPresent(value -> all.put(option.flag(), value));
        }
        // By its way from the study, so that the two can move together.
        all.computeIfPresent(ReadOption.NODE_TABLE.flag(), (flag, path) -> {
            Path whole = Path.of(path).toAbsolutePath().normalize();
            boolean sameDrive = Objects.equals(whole.getRoot(), folderOf(study).getRoot());
            return (sameDrive ? folderOf(study).relativize(whole) : whole).toString();
        });
        return input.format() == FileFormat.PROJECT && !last.isEmpty() ? last : all;
    }

    private static Path folderOf(Path study) {
        return requireNonNull(study.toAbsolutePath().normalize().getParent());
    }
}
