package org.nabla.io.text;

import static org.nabla.io.text.Texts.say;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.math.Indices;

/**
 * Reads dates as people write them, into milliseconds since 1970. One without a zone is taken as UTC.
 *
 * <p>A pattern that the user gives goes to java.time, which also checks every day and clock time. The usual forms are
 * told apart by regular expressions, since most cells that are tried are no dates, and a formatter throws on each.
 */
public final class Dates {
    public static final long DAY = 86_400_000;

    private static final String CLOCK =
            "(?:[T ,]++(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d++)?))?"
                    + " ?(?<half>[AP]M)? ?(?:Z|UTC|GMT)?(?<zone>[-+]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern YEAR_FIRST =
            form("(?<year>\\d{4})(?:[-/]|\\.(?=\\d\\d?\\.))(?<one>\\d\\d?)(?:[-/.](?<other>\\d\\d?))?");
    private static final Pattern YEAR_LAST = form("(?<one>\\d\\d?)([-/.])(?<other>\\d\\d?)\\2(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAMED =
            form("(?:[a-z]{3,9},? (?=\\d\\d? |[a-z]))?(?:(?<one>\\d\\d?)(?:st|nd|rd|th)?\\.?[- ]?)?"
                    + "(?<month>[a-z]{3,9})\\.?[- ]?"
                    + "(?:(?<other>\\d\\d?)(?:st|nd|rd|th)?,? )?(?<year>\\d{4}|(?<=-)\\d\\d)");
    private static final Pattern NUMBERED_MONTH = form("(?<one>\\d\\d?)/(?<year>\\d{4})");
    private static final int LONGEST = 60;
    public static final String DAY_FIRST = "day-first";
    public static final String MONTH_FIRST = "month-first";

    private Dates() {}

    private static Pattern form(String date) {
        return Pattern.compile(date + CLOCK, Pattern.CASE_INSENSITIVE);
    }

    /**
     * The start of the month, day or moment; NaN if the text is none. {@code dayFirst} only settles forms such as
     * 3/4/2020.
     */
    public static double parse(String text, boolean dayFirst) {
        for (Pattern form :
                text.length() > LONGEST ? List.<Pattern>of() : List.of(YEAR_FIRST, YEAR_LAST, NAMED, NUMBERED_MONTH)) {
            Matcher date = form.matcher(text);
            if (date.matches()) {
                try {
                    return day(date, dayFirst).toEpochDay() * (double) DAY + timeOfDay(date);
                } catch (DateTimeException e) {
                    return Double.NaN;
                }
            }
        }
        return Double.NaN;
    }

    /** A year of two digits is not in the future. */
    private static int earliestShortYear() {
        return Year.now(ZoneOffset.UTC).getValue() - 99;
    }

    /** Reads dates as the user says: {@link #DAY_FIRST}, {@link #MONTH_FIRST}, or by a pattern of java.time. */
    public static ToDoubleFunction<String> reader(String format) {
        if (format.equals(DAY_FIRST) || format.equals(MONTH_FIRST)) {
            return text -> parse(text, format.equals(DAY_FIRST));
        }
        DateTimeFormatter formatter;
        try {
            formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .parseLenient()
                    .appendPattern(format)
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw new UnusableInputException(say("Dates.badFormat", format), e);
        }
        boolean shortYear = !format.matches(".*[yu]{3}.*") && format.matches(".*[yu]{2}.*");
        return text -> {
            try {
                TemporalAccessor read = formatter.parse(text);
                LocalDateTime moment = (read.isSupported(ChronoField.DAY_OF_MONTH)
                                ? LocalDate.from(read)
                                : YearMonth.from(read).atDay(1))
                        .atTime(Objects.requireNonNullElse(
                                read.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT));
                return millis(moment.minusYears(shortYear && moment.getYear() > earliestShortYear() + 99 ? 100 : 0))
                        - 1000.0
                                * Objects.requireNonNullElse(read.query(TemporalQueries.offset()), ZoneOffset.UTC)
                                        .getTotalSeconds();
            } catch (DateTimeException e) {
                return Double.NaN;
            }
        };
    }

    public static boolean isDate(String text) {
        return !Double.isNaN(parse(text, true)) || !Double.isNaN(parse(text, false));
    }

    private static LocalDate day(Matcher date, boolean dayFirst) {
        int year = number(date.group("year"), 0);
        year = date.group("year").length() > 2
                ? year
                : earliestShortYear() + Math.floorMod(year - earliestShortYear(), 100);
        int one = number(date.group("one"), 1);
        int other = date.pattern().equals(NUMBERED_MONTH) ? 1 : number(date.group("other"), 1);
        if (date.pattern().equals(NAMED)) {
            String name = date.group("month").toUpperCase(Locale.ROOT);
            int month = 1 + Indices.find(12, -1, i -> Month.of(i + 1).name().startsWith(name));
            return LocalDate.of(year, month, Math.max(one, other));
        }
        return dayFirst && date.pattern().equals(YEAR_LAST)
                ? LocalDate.of(year, other, one)
                : LocalDate.of(year, one, other);
    }

    private static long timeOfDay(Matcher date) {
        String half = date.group("half");
        int hour = number(date.group("hour"), 0);
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        int offset = date.group("zone") == null
                ? 0
                : ZoneOffset.of(date.group("zone")).getTotalSeconds();
        return 1000L * (LocalTime.of(hour, number(date.group("minute"), 0)).toSecondOfDay() - offset)
                + Math.round(1000 * Double.parseDouble(Objects.toString(date.group("second"), "0")));
    }

    private static int number(@Nullable String digits, int otherwise) {
        return digits == null ? otherwise : Integer.parseInt(digits);
    }

    /** Seconds or milliseconds since 1970 as the latter, if they fall between 1985 and 2040; else NaN. */
    public static double ofUnix(double number) {
        double millis = number < 1e10 ? 1000 * number : number;
        return millis > 4.7e11 && millis < 2.2e12 ? Math.rint(millis) : Double.NaN;
    }

    public static boolean isYear(double number) {
        return number >= 1000 && number <= 2100 && number % 1 == 0;
    }

    public static LocalDateTime moment(double millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) millis), ZoneOffset.UTC);
    }

    public static double millis(LocalDateTime moment) {
        return (double) moment.toInstant(ZoneOffset.UTC).toEpochMilli();
    }
}
