package org.nabla.io.text;

import java.text.Normalizer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads numbers as people write them. Which sign parts the thousands and which the decimals is settled by a whole
 * column.
 */
public final class Numbers {
    private static final String SPACE = " '\u00a0\u202f\u2019";
    private static final Pattern SPACES = Pattern.compile("[" + SPACE + "]");
    private static final Pattern WITH_POINT = form('.', ',');
    private static final Pattern WITH_COMMA = form(',', '.');
    private static final Pattern ZERO = Pattern.compile("[-+]?(0++[.,]?0*+|[.,]0++)([eE][-+]?\\d++)?");

    private Numbers() {}

    private static Pattern form(char decimal, char thousands) {
        return Pattern.compile("[-+\u2212]?((\\d++|[1-9]\\d{0,2}([" + thousands + SPACE + "]\\d{3})++)([" + decimal
                + "]\\d*+)?|[" + decimal + "]\\d++)([eE][-+]?\\d++)?");
    }

    /** In any of the forms. */
    public static boolean isNumber(String text) {
        return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
    }

    public static boolean isZero(String text) {
        return ZERO.matcher(text).matches();
    }

    /**
     * Rewrites the numbers of a column as Java reads them, and leaves other texts alone. Where the column does not
     * settle it, a point is a decimal one, and a text such as 1,000 stays a text.
     */
    public static UnaryOperator<String> plain(Stream<String> column) {
        int lead = column.mapToInt(text -> Boolean.compare(
                        WITH_POINT.matcher(text).matches(),
                        WITH_COMMA.matcher(text).matches()))
                .sum();
        return cell -> {
            String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
            boolean point = WITH_POINT.matcher(text).matches();
            boolean comma = WITH_COMMA.matcher(text).matches();
            if (point == comma && (!point || (lead == 0 && text.contains(",")))) {
                return cell;
            }
            String ungrouped = text.replace(comma && (!point || lead < 0) ? "." : ",", "");
            return SPACES.matcher(ungrouped).replaceAll("").replace(',', '.').replace('\u2212', '-');
        };
    }
}
