package org.nabla.analysis.columns;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.graph.Attribute;
import org.nabla.io.network.Cells;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.text.Dates;
import org.nabla.io.text.Numbers;
import org.nabla.io.text.TypeValues;

/** Reads a column as numbers, dates, categories or lists, whatever type it was stored with. */
final class ColumnValues {

    private static final Pattern BOUND = Pattern.compile("^[<>≤≥~]=?\\s*|\\s*%$");
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");

    /** A column of numbers or dates may hold this share of other texts. */
    private static final double MOST_ODD = 0.1;

    private static final int SAMPLE = 20_000;

    private static final Pattern LIST_SEPARATOR = Pattern.compile("[;|]");

    private ColumnValues() {}

    static Attribute read(String title, boolean ofNodes, Cells cells, int rows) {
        UnaryOperator<String> plain = Numbers.plain(cells.distinct().stream()
                .filter(String.class::isInstance)
                .limit(SAMPLE)
                .map(ColumnValues::bare));
        Optional<double[]> numbers = parsed(cells, rows, cell -> number(cell, plain));
        if (numbers.isPresent()) {
            return Attribute.ofNumbers(title, ofNodes, false, numbers.get());
        }
        for (boolean dayFirst : new boolean[] {true, false}) {
            Optional<double[]> days =
                    parsed(cells, rows, cell -> Math.floor(Dates.parse(TypeValues.text(cell), dayFirst) / Dates.DAY));
            if (days.isPresent()) {
                return Attribute.ofNumbers(title, ofNodes, true, days.get());
            }
        }
        return Attribute.ofNames(
                title,
                ofNodes,
                cells.distinct().stream().map(ColumnValues::items).collect(toList()),
                cells.ofRows());
    }

    static boolean isGap(Object cell) {
        return cell instanceof Number
                ? !Double.isFinite(((Number) cell).doubleValue())
                : items(cell).isEmpty();
    }

    private static List<String> items(Object cell) {
        return TypeValues.names(cell).stream()
                .filter(name -> !TypeValues.isMissingMark(name))
                .flatMap(LIST_SEPARATOR::splitAsStream)
                .map(TypeValues::trim)
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(toList());
    }

    /** Empty unless nearly all cells are gaps or can be parsed. The odd ones among them become gaps. */
    private static Optional<double[]> parsed(Cells cells, int rows, ToDoubleFunction<Object> parser) {
        double[] ofCell = new double[cells.distinct().size()];
        int[] counts = cells.counts();
        int odd = 0;
        int read = 0;
        for (int i = 0; i < ofCell.length && odd <= MOST_ODD * rows; i++) {
            Object cell = cells.distinct().get(i);
            ofCell[i] = parser.applyAsDouble(cell);
            if (!Double.isNaN(ofCell[i])) {
                read += counts[i];
            } else if (!isGap(cell) && !cell.equals("-")) {
                odd += counts[i];
            }
        }
        return odd > MOST_ODD * (odd + read)
                ? Optional.empty()
                : Optional.of(IntStream.range(0, rows)
                        .mapToDouble(row -> ofCell[cells.of(row)])
                        .toArray());
    }

    /** A limit of detection is taken for its bound, since only the order of values is used. */
    private static String bare(Object cell) {
        return BOUND.matcher(TypeValues.text(cell)).replaceAll("");
    }

    private static double number(Object cell, UnaryOperator<String> plain) {
        if (cell instanceof Number) {
            return ((Number) cell).doubleValue();
        }
        String text = plain.apply(bare(cell));
        if (INFINITY.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return DraftColumn.number(text);
    }
}
