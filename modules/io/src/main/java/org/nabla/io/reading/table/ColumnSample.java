package org.nabla.io.reading.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.math.Thresholds;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.text.Dates;
import org.nabla.io.text.Numbers;
import org.nabla.io.text.TypeValues;

/** What one column of a table holds, on a sample of its rows. */
final class ColumnSample {

    private static final Pattern NUMBERS = Pattern.compile("\\d[\\d;|, ]*+");
    private static final Pattern WHOLE = Pattern.compile("\\d++");
    private static final Pattern TIME = Pattern.compile("(1[5-9]|20)\\d\\d([-/]\\d\\d?([-/]\\d\\d?)?([ T].*)?)?|"
            + "\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}( .*)?|\\d\\d?:\\d\\d(:\\d\\d)?");
    private static final Pattern TRUTH = Pattern.compile("(?i)true|false|yes|no");
    /** Sentences are no node names. */
    private static final int LONGEST_NAME = 150;

    final String[] cells;
    final Set<String> values = new HashSet<>();
    final int filled;
    final boolean numeric;
    /** Years, dates, measurements and flags: values that are no nodes whatever their titles say. */
    final boolean measured;

    final boolean counter;
    private final boolean nearlyNumeric;

    /** Dates, or Unix times. The latter may as well be long ids. */
    boolean holdsTimes() {
        return !values.isEmpty()
                && values.stream()
                        .allMatch(value -> Numbers.isNumber(value)
                                ? !Double.isNaN(Dates.ofUnix(DraftColumn.number(value)))
                                : Dates.isDate(value));
    }

    /** Numbers that never fall, and grow beyond those of any layers, as the clock in a log of contacts does. */
    boolean runsLikeClock() {
        return all(WHOLE)
                && filled == cells.length
                && !counter
                && Double.parseDouble(cells[cells.length - 1]) > TypeColumns.MOST_TYPES
                && IntStream.range(1, cells.length)
                        .allMatch(i -> Double.parseDouble(cells[i]) >= Double.parseDouble(cells[i - 1]));
    }

    /** A column that is known to hold the {@code time} is no end. */
    ColumnSample(Grid grid, int[] rows, int column, boolean time) {
        cells = Arrays.stream(rows).mapToObj(row -> grid.cell(row, column)).toArray(String[]::new);
        Predicate<String> present = cell -> !cell.isEmpty() && !TypeValues.isMissingMark(cell);
        Arrays.stream(cells).filter(present).forEach(values::add);
        filled = (int) Arrays.stream(cells).filter(present).count();
        // Lists of numbers are references to papers.
        numeric = (!values.isEmpty() && values.stream().allMatch(Numbers::isNumber)) || all(NUMBERS);
        nearlyNumeric = Arrays.stream(cells).filter(Numbers::isNumber).count() >= Thresholds.NEARLY_ALL * filled;
        measured = !values.isEmpty()
                && ((numeric && !values.stream().allMatch(value -> value.matches("\\d+(\\.0)?")))
                        || time
                        || all(TIME)
                        || all(TRUTH)
                        || values.stream().mapToInt(String::length).average().orElse(0) > LONGEST_NAME);
        counter = all(WHOLE)
                && values.size() == cells.length
                && cells.length > 2
                && IntStream.range(1, cells.length)
                        .allMatch(i -> Double.parseDouble(cells[i]) > Double.parseDouble(cells[i - 1]));
    }

    private boolean all(Pattern pattern) {
        return !values.isEmpty() && values.stream().allMatch(pattern.asMatchPredicate());
    }

    boolean couldBeEnd() {
        return !measured && 2 * filled > cells.length;
    }

    /**
     * The share of the smaller set of values that is in the other too. Numbers among names coincide by accident, and do
     * not count.
     */
    double overlap(ColumnSample other) {
        boolean alike = nearlyNumeric == other.nearlyNumeric;
        Set<String> shared = new HashSet<>(values);
        shared.removeIf(value -> !other.values.contains(value) || (!alike && Numbers.isNumber(value)));
        return shared.size() / Math.max(1.0, Math.min(values.size(), other.values.size()));
    }

    int distinctPairs(ColumnSample other) {
        return (int) IntStream.range(0, cells.length)
                .mapToObj(i -> List.of(cells[i], other.cells[i]))
                .distinct()
                .count();
    }

    /** Whether the two columns nearly always name the same things, such as an id and a symbol. */
    boolean standsFor(ColumnSample other) {
        return distinctPairs(other) <= 1.1 * Math.max(values.size(), other.values.size()) + 1
                && Math.min(values.size(), other.values.size()) >= 0.7 * Math.max(values.size(), other.values.size());
    }

    /** Whether one value here goes with several there, as an epithet does with genera. */
    boolean isPartOfNameWith(ColumnSample other) {
        return !other.numeric && other.filled > 0 && distinctPairs(other) > 1.1 * values.size() + 1;
    }
}
