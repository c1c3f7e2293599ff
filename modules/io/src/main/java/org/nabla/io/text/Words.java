package org.nabla.io.text;

import static java.util.stream.Collectors.joining;
import static org.nabla.io.text.Texts.say;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.zip.ZipException;

/** Numbers and lists in running text, the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Such as "1 edge" or "2 edges". The noun has to take an s in the plural. */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Three decimals, or "n/a" for a measure that is undefined. */
    public static String decimal(double value) {
        return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, "%.3f", value);
    }

    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    public static String shortened(String text) {
        return shortened(text, LONGEST_QUOTE);
    }

    public static String quote(String text) {
        return '"' + shortened(text) + '"';
    }

    public static String quote(Collection<?> texts) {
        return quote(texts, MOST_LISTED);
    }

    /** Why a file could not be read or written, without Java's class names. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return say("Words.missingFile");
        } else if (failure instanceof AccessDeniedException) {
            return say("Words.permissionDenied");
        } else if (failure instanceof EOFException || failure instanceof ZipException) {
            return say("Words.damagedArchive");
        }
        String reason = failure instanceof FileSystemException
                ? ((FileSystemException) failure).getReason()
                : failure.getMessage();
        return Objects.toString(reason, failure.getClass().getSimpleName()) + ".";
    }

    public static String outOfMemory() {
        return say("Words.outOfMemory", number(Runtime.getRuntime().maxMemory() >> 20));
    }

    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
    }

    public static String quote(Collection<?> texts, int most) {
        String listed =
                texts.stream().limit(most).map(text -> quote(text.toString())).collect(joining(", "));
        return texts.size() <= most ? listed : say("Words.andMore", listed, number(texts.size() - most));
    }

    public static String edges(long count) {
        return count(count, "edge");
    }

    /** A measured value with three significant digits, or all those of a whole number. */
    public static String value(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return (value % 1 == 0
                        ? BigDecimal.valueOf(value)
                        : BigDecimal.valueOf(value).round(new MathContext(3)))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String link(String source, boolean directed, String target) {
        return source + (directed ? " -> " : " -- ") + target;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** "a, b and c". */
    public static String series(List<String> parts) {
        return parts.size() < 2
                ? String.join("", parts)
                : say(
                        "Words.series",
                        String.join(", ", parts.subList(0, parts.size() - 1)),
                        parts.get(parts.size() - 1));
    }

    /** The first group that took part in a match, as of a value that may or may not be quoted. */
    public static String firstGroup(MatchResult match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        return match.group(group);
    }
}
