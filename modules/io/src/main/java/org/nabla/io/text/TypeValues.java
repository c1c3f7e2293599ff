package org.nabla.io.text;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns whatever a cell holds into the names of types. */
public final class TypeValues {
    /** "-" is not here: it is a real type in signed networks. */
    private static final Set<String> MISSING_MARKS =
            Set.of("na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "nil", "\\n", "?");

    private static final Pattern NOBODY_KNOWS =
            Pattern.compile("(un|not)(known|specified|labell?ed|defined|classified|determined|assigned|typed|available)"
                    + "|missing|no(label|type)|tbd");
    private static final Set<String> SPREADSHEET_ERRORS =
            Set.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!");

    private static final Pattern LIST_ITEM = Pattern.compile("\\s*+(?:'([^']*+)'|\"([^\"]*+)\"|([^,]*+))\\s*+(?:,|$)");

    /** A hyphen with a space on one side is a sign, and whatever parts two numbers counts too. */
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("(?<=\\p{L})(?:[\\s_]++|-| - )(?=[\\p{L}\\p{N}])|(?<=\\p{N})(?:[\\s_]++|-| - )(?=\\p{L})");

    private TypeValues() {}

    public static boolean isMissingMark(String name) {
        return isSpreadsheetError(name) || MISSING_MARKS.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Whether the word is a mark for a missing value, or says no more than "unknown". */
    public static boolean saysNobodyKnows(String name) {
        return isMissingMark(name) || NOBODY_KNOWS.matcher(key(name)).matches();
    }

    /** The distinct names in a text, number, boolean, array, or a list written as [a, b]. */
    public static List<String> names(@Nullable Object cell) {
        Set<String> names = new LinkedHashSet<>();
        collect(cell, names);
        names.remove("");
        return List.copyOf(names);
    }

    private static void collect(@Nullable Object cell, Set<String> names) {
        if (cell == null) {
            return;
        }
        if (cell.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(cell); i++) {
                collect(Array.get(cell, i), names);
            }
        } else if (cell instanceof Collection) {
            ((Collection<?>) cell).forEach(item -> collect(item, names));

        } else if (cell instanceof Double || cell instanceof Float) {
            names.add(cell.toString().replaceFirst("\\.0$", ""));
        } else {
            String text = trim(cell.toString());
            if (text.startsWith("[") && text.endsWith("]")) {
                Matcher item = LIST_ITEM.matcher(text.substring(1, text.length() - 1));
                while (item.find()) {
                    names.add(trim(Words.firstGroup(item)));
                }
            } else {
                names.add(text);
            }
        }
    }

    /** Drops surrounding spaces, the no-break ones of spreadsheets too, and spells spaces and accents one way. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        String trimmed = text.substring(from, to);
        return isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed.replace('\u00a0', ' '), Normalizer.Form.NFC);
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || letter == '\uFEFF'
                || letter == '\u200B';
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** A cell as one text, for a table. */
    public static String text(@Nullable Object cell) {
        return cell instanceof String ? trim((String) cell) : String.join("; ", names(cell));
    }

    public static boolean isSpreadsheetError(String text) {
        return SPREADSHEET_ERRORS.contains(text);
    }

    /** Several names as one cell that {@link #names} reads back. */
    public static String list(List<String> names) {
        if (names.size() == 1) {
            return names.get(0);
        }
        return names.isEmpty()
                ? ""
                : names.stream()
                        .map(name -> {
                            if (name.contains("\"")) {
                                return "'" + name + "'";
                            }
                            return name.contains(",") || name.contains("'") ? '"' + name + '"' : name;
                        })
                        .collect(joining(", ", "[", "]"));
    }

    /**
     * The same for two names that differ only in letter case, or in the spaces, hyphens and underscores between words.
     */
    public static String key(String name) {
        return BETWEEN_WORDS.matcher(trim(name).toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
