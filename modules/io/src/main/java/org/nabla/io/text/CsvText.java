package org.nabla.io.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Users' text as cells of a CSV file that no spreadsheet will run. Commons CSV does the quoting. Its printer is not
 * used for whole rows, because it takes a lock for each cell, and a large table is formatted on all cores.
 */
public final class CsvText {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').build();
    /** Without it, Excel takes UTF-8 for the local code page. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[-=+@]");
    private static final Pattern HARMLESS = Pattern.compile("[-+]((\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?)?");
    /** Scores have seven decimals. */
    private static final long SCALE = 10_000_000;

    private CsvText() {}

    /** A title that is taken gets a number. */
    public static List<String> distinct(Stream<String> titles) {
        Set<String> taken = new HashSet<>();
        return titles.map(title -> IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> number == 1 ? title : title + " (" + number + ")")
                        .filter(free -> taken.add(free.toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow())
                .collect(toList());
    }

    public static String line(List<String> cells) {
        return cells.stream().map(CsvText::cell).collect(joining(",", "", "\n"));
    }

    /** A cell that starts like a formula gets an apostrophe, which makes it text; numbers stay numbers. */
    public static String cell(String text) {
        if (isPlain(text)) {
            return text;
        }
        boolean formula = needsApostrophe(text);
        StringBuilder quoted = new StringBuilder();
        try {
            FORMAT.print(formula ? "'" + text : text, quoted, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The printer has put a comma before the cell.
        return quoted.substring(1);
    }

    /** A text that starts with apostrophes of its own gets one more, so that reading back is never in doubt. */
    private static boolean needsApostrophe(String text) {
        return FORMULA.matcher(text).lookingAt() && !HARMLESS.matcher(text).matches();
    }

    /** The text that {@link #cell} was given, from the cell as a CSV parser reads it. */
    public static String restored(String cell) {
        return cell.startsWith("'") && needsApostrophe(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (!Character.isLetterOrDigit(letter)
                    && (i == 0 || i == text.length() - 1 || letter < ' ' || letter == ',' || letter == '"')) {
                return false;
            }
        }
        return true;
    }

    /** Never in exponent form, which spreadsheets in some languages take for text. */
    public static void appendDecimal(StringBuilder out, double value) {
        long scaled = Math.round(value * SCALE);
        if (value < 0 || scaled / (double) SCALE != value) {
            out.append(Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : Double.toString(value));
            return;
        }
        int point = out.append(scaled / SCALE).length();
        out.append(SCALE + scaled % SCALE).setCharAt(point, '.');
        while (out.length() > point + 2 && out.charAt(out.length() - 1) == '0') {
            out.setLength(out.length() - 1);
        }
    }

    /** Any value as text, with null as the empty one. */
    public static String of(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        if (value instanceof Double) {
            appendDecimal(text, (Double) value);
        } else if (value != null) {
            text.append(value);
        }
        return text.toString();
    }

    /** Any value as a cell, with null as the empty one. */
    public static void append(StringBuilder out, @Nullable Object value) {
        if (value instanceof Double) {
            appendDecimal(out, (Double) value);
        } else if (value instanceof Integer) {
            out.append(((Integer) value).intValue());
        } else if (value instanceof Boolean) {
            out.append(((Boolean) value).booleanValue());
        } else if (value != null) {
            out.append(cell(value.toString()));
        }
    }
}
