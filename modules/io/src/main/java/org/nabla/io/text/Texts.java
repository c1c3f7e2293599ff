package org.nabla.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;

/**
 * Everything that users read. Each module keeps its texts in one file under {@code org/nabla/texts}.
 *
 * <p>A text takes values as {0}, {1} and so on. {0,quoted} quotes a text or a collection of texts, {0,number} groups
 * the thousands, {0,percent} shows a share, and {0,count,edge} gives "1 edge" or "2 edges". Words between [[ and ]]
 * show only on the command line. Unlike MessageFormat this knows no locale, so the output is the same on every machine.
 */
public final class Texts {
    /** The system property that is true on the command line. */
    public static final String COMMAND_LINE = "nabla.commandLine";

    private static final Pattern PLACE = Pattern.compile("\\{(\\d+)(?:,(\\w+)(?:,([^}]+))?)?}");
    private static final Pattern OPTIONS = Pattern.compile("\\[\\[(.*?)]]");
    private static final Properties ALL = load(Stream.of("io", "analysis", "plugin", "cli")
            .map(module -> "/org/nabla/texts/" + module + ".properties")
            .toArray(String[]::new));

    private Texts() {}

    /** The keys of all these files together. A module that is not on the class path has none to give. */
    public static Properties load(String... resources) {
        Properties texts = new Properties();
        for (String resource : resources) {
            try (InputStream in = Texts.class.getResourceAsStream(resource)) {
                if (in != null) {
                    texts.load(new InputStreamReader(in, UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return texts;
    }

    public static String say(String key, @Nullable Object... values) {
        String text = OPTIONS.matcher(requireNonNull(ALL.getProperty(key), key))
                .replaceAll(Boolean.getBoolean(COMMAND_LINE) ? "$1" : "");
        return PLACE.matcher(text)
                .replaceAll(
                        place -> Matcher.quoteReplacement(formatted(values[Integer.parseInt(place.group(1))], place)));
    }

    /** The exception to throw for input that cannot be used, with this text as its message. */
    public static UnusableInputException unusable(String key, @Nullable Object... values) {
        return new UnusableInputException(say(key, values));
    }

    private static String formatted(@Nullable Object value, MatchResult place) {
        if (value == null || place.group(2) == null) {
            return String.valueOf(value);
        }
        switch (place.group(2)) {
            case "quoted":
                return value instanceof Collection ? Words.quote((Collection<?>) value) : Words.quote(value.toString());
            case "number":
                return Words.number(((Number) value).longValue());
            case "percent":
                return Words.percent(((Number) value).doubleValue());
            default:
                return Words.count(((Number) value).longValue(), place.group(3));
        }
    }
}
