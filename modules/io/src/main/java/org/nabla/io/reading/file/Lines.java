package org.nabla.io.reading.file;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;

/** The lines of a text that say something, with the line's number added to every fault. */
public final class Lines {
    private Lines() {}

    /** Lines that start with the mark of a comment are passed over. */
    public static void each(InputFile file, String comment, Work work, Consumer<String> action) throws IOException {
        each(file, work, line -> {
            if (!line.startsWith(comment)) {
                action.accept(line);
            }
        });
    }

    /** Lines are stripped, and blank ones are passed over. */
    public static void each(InputFile file, Work work, Consumer<String> action) throws IOException {
        try (BufferedReader text = file.text(work)) {
            long number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                try {
                    if (!line.isBlank()) {
                        action.accept(line.strip());
                    }
                } catch (UnusableInputException e) {
                    throw new UnusableInputException(say("Lines.atLine", number, e.getMessage()), e);
                }
            }
        }
    }

    /** Refuses a line with too few or too many values. */
    public static void expect(List<String> values, int fewest, int most) {
        if (values.size() < fewest || values.size() > most) {
            throw unusable("Lines.valueCount", values.size(), values.size() < fewest ? fewest : most);
        }
    }

    /** Without a comment that a # begins at the start of a word, outside quotes. */
    public static String withoutRemark(String line) {
        boolean quoted = false;
        for (int i = line.indexOf('#') < 0 ? line.length() : 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            // Further on in a line, "#a" may be a name or a colour.
            if (!quoted
                    && line.charAt(i) == '#'
                    && (i == 0
                            || (Character.isWhitespace(line.charAt(i - 1))
                                    && (i + 1 == line.length() || line.charAt(i + 1) == ' ')))) {
                return line.substring(0, i).strip();
            }
        }
        return line;
    }

    public static boolean any(InputFile file, Work work, Predicate<String> test) throws IOException {
        try (BufferedReader text = file.text(work)) {
            return text.lines().anyMatch(test);
        }
    }
}
