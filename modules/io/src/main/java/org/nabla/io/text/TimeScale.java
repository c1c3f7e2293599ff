package org.nabla.io.text;

import static org.nabla.io.text.Texts.say;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.nabla.core.UnusableInputException;

/** How fine the times of a network are. Ticks and years are plain numbers, and the others milliseconds since 1970. */
public enum TimeScale {
    TICKS,
    YEARS,
    MONTHS,
    DAYS,
    MOMENTS;

    /** The coarsest scale that loses nothing. */
    public static TimeScale of(boolean dates, DoubleStream times) {
        DoubleStream finite = times.filter(Double::isFinite);
        if (dates) {
            return finite.mapToObj(TimeScale::ofDate)
                    .max(Comparator.naturalOrder())
                    .orElse(DAYS);
        }
        return finite.allMatch(Dates::isYear) ? YEARS : TICKS;
    }

    private static TimeScale ofDate(double millis) {
        if (millis % Dates.DAY != 0) {
            return MOMENTS;
        }
        return LocalDate.ofEpochDay((long) (millis / Dates.DAY)).getDayOfMonth() > 1 ? DAYS : MONTHS;
    }

    public boolean isOfDates() {
        return compareTo(MONTHS) >= 0;
    }

    /** ISO 8601, or a number. */
    public String text(double time) {
        if (!isOfDates() || !Double.isFinite(time)) {
            return time == (double) (long) time ? Long.toString((long) time) : Double.toString(time);
        }
        LocalDate day = Dates.moment(time).toLocalDate();
        if (this == MOMENTS) {
            return Instant.ofEpochMilli((long) time).toString();
        }
        return this == DAYS ? day.toString() : YearMonth.from(day).toString();
    }

    /** The same for a time whatever other times the network has. */
    public String lastingText(double time) {
        TimeScale ofDate = time % Dates.DAY == 0 ? DAYS : MOMENTS;
        return (isOfDates() ? ofDate : this).text(time);
    }

    /** Such as "September 2014", and finer only where the {@code span} of all times is short. */
    public String words(double time, double span) {
        if (!isOfDates()) {
            // A period that is dragged on the timeline ends at any fraction.
            return text(span < 1 || time % 1 == 0 ? time : Math.rint(1000 * time) / 1000);
        }
        String day = this == DAYS || span > 4.0 * Dates.DAY ? "d MMMM uuuu" : "d MMMM uuuu HH:mm";
        String pattern = this == MONTHS || span > 120.0 * Dates.DAY ? "MMMM uuuu" : day;
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(Dates.moment(time));
    }

    /**
     * The first and the last time that the user's text covers. A year, a month or a day stands for all of it, and an
     * edge that is dated by its month or year counts for all of that.
     */
    public double[] period(String text) {
        double number = text.matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isNaN(number) && !(isOfDates() && Dates.isYear(number))) {
            double time = isOfDates() && !Double.isNaN(Dates.ofUnix(number)) ? Dates.ofUnix(number) : number;
            return new double[] {time, time};
        }
        String date = Double.isNaN(number) ? text : (int) number + "-01";
        double first = Dates.parse(date, true);
        if (this == TICKS || first != Dates.parse(date, false)) {
            throw new UnusableInputException(
                    this == TICKS ? say("TimeScale.noNumber", text) : say("TimeScale.noDate", text));
        }
        LocalDateTime start = Dates.moment(first);
        if (this == YEARS) {
            return new double[] {start.getYear(), start.getYear()};
        }
        boolean month = text.matches("\\d{4}[-/]\\d\\d?|\\d\\d?/\\d{4}|\\p{L}+\\W*\\d{4}");
        ChronoUnit unit = month ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
        LocalDateTime end = start.plus(1, Double.isNaN(number) ? unit : ChronoUnit.YEARS);
        double last = text.contains(":") ? first : Dates.millis(end) - 1;
        LocalDateTime midnight = start.toLocalDate().atStartOfDay();
        double rounded = Dates.millis(this == DAYS ? midnight : midnight.withDayOfMonth(1));
        return new double[] {this == MOMENTS ? first : rounded, last};
    }
}
