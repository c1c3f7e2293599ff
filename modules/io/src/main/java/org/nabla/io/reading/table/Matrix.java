package org.nabla.io.reading.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.math.Indices;
import org.nabla.io.text.Numbers;
import org.nabla.io.text.TypeValues;

/**
 * A table whose rows and columns are nodes. Every cell that is neither empty nor zero is an edge from its row to its
 * column.
 */
final class Matrix {
    private static final Pattern NOTHING = Pattern.compile("(?i)[-+]?[.,]?|false|no");
    /** The title of a row or column that sums up the others, or remarks on them. */
    private static final Pattern MARGIN =
            Pattern.compile("(?i)((grand|row|col(umn)?)[ _.]?)?(totals?|sums?)|remarks?|notes?|comments?");
    /** A smaller square of bare numbers may as well be a few edges. */
    private static final int SMALLEST_BARE = 5;
    /** Rows and columns that share this much of their names are the same nodes. */
    private static final double SAME_NODES = 0.8;
    /** Real networks leave at least this share of their pairs without an edge. */
    static final double EMPTY_SHARE = 0.25;

    private final Grid grid;
    private final int[] rows;
    /** Numbers only, without the names of rows or columns. */
    private final boolean bare;

    private final List<String> rowNames;
    private final List<String> columnNames;
    /** Where those columns are among all that have a title. */
    private final int[] places;

    private final int titleCount;

    Matrix(Grid grid) {
        this.grid = grid;
        int top = Indices.find(grid.size(), 0, row -> grid.length(row) > 1 && !grid.isRemark(row));
        int[] all = Indices.where(grid.size(), row -> row >= top && !grid.isRemark(row));
        bare = all.length == grid.width()
                && !countsUp(top)
                && Arrays.stream(all)
                        .allMatch(row -> grid.length(row) == all.length
                                && grid.row(row).stream().allMatch(Numbers::isNumber));
        rows = bare || all.length == 0
                ? all
                : Indices.where(
                        Arrays.copyOfRange(all, 1, all.length),
                        row -> !MARGIN.matcher(grid.cell(row, 0)).matches());
        rowNames = IntStream.range(0, rows.length)
                .mapToObj(i -> bare ? Integer.toString(i + 1) : grid.cell(rows[i], 0))
                .collect(toList());
        List<String> titles = bare || all.length == 0 ? rowNames : titles(grid.row(top));
        titleCount = titles.size();
        places = Indices.where(
                titleCount, column -> !MARGIN.matcher(titles.get(column)).matches());
        columnNames = asRows(Arrays.stream(places).mapToObj(titles::get).collect(toList()));
    }

    /** Nodes may be named 1, 2, 3 and so on, behind a corner of 0. */
    private boolean countsUp(int top) {
        return IntStream.range(1, grid.width()).allMatch(i -> grid.cell(top, i).equals(Integer.toString(i)));
    }

    /** R leaves out the corner. */
    private List<String> titles(List<String> top) {
        return top.subList(
                !top.get(0).isEmpty() && (top.size() < grid.width() || top.equals(rowNames)) ? 0 : 1, top.size());
    }

    /** R spells the columns "X12" and "Homo.sapiens" for the rows "12" and "Homo sapiens". */
    private List<String> asRows(List<String> names) {
        boolean respelt = names.size() == rowNames.size()
                && IntStream.range(0, names.size())
                        .allMatch(i -> EndTitles.word(names.get(i))
                                .replaceFirst("^[xv](?=\\d)", "")
                                .equals(EndTitles.word(rowNames.get(i))));
        return respelt ? rowNames : names;
    }

    static boolean isNothing(String cell) {
        return cell.isEmpty()
                || cell.equals("0")
                || Numbers.isZero(cell)
                || NOTHING.matcher(cell).matches()
                || TypeValues.isMissingMark(cell);
    }

    private String cell(int row, int column) {
        return grid.cell(rows[row], bare ? column : places[column] + 1);
    }

    private Stream<String> cells() {
        return IntStream.range(0, rows.length)
                .boxed()
                .flatMap(row -> IntStream.range(0, columnNames.size()).mapToObj(column -> cell(row, column)));
    }

    private boolean hasDistinctNames() {
        return rows.length > 1
                && columnNames.size() > 2
                && columnNames.stream().allMatch(new HashSet<>()::add)
                && rowNames.stream().allMatch(new HashSet<>()::add);
    }

    boolean isSquare() {
        return bare
                ? rows.length >= SMALLEST_BARE
                : hasDistinctNames()
                        && sharedNames() >= SAME_NODES * Math.max(rows.length, columnNames.size())
                        && !holdsNodes();
    }

    /** As the rows of an adjacency list do. */
    private boolean holdsNodes() {
        Set<String> nodes = new HashSet<>(rowNames);
        return hasWordsAsRows()
                && 2 * cells().filter(nodes::contains).count()
                        > cells().filter(cell -> !cell.isEmpty()).count();
    }

    private long sharedNames() {
        return columnNames.stream().filter(new HashSet<>(rowNames)::contains).count();
    }

    /** Each row has a name of its own, and nothing but numbers or crosses after it. */
    boolean couldBeTwoMode() {
        return !bare
                && hasDistinctNames()
                && cells().allMatch(cell -> isNothing(cell) || Numbers.isNumber(cell) || cell.equalsIgnoreCase("x"));
    }

    /** Two columns without a gap could be the ends of edges. */
    boolean isMostlyGaps() {
        return cells().filter(Matrix::isNothing).count() >= EMPTY_SHARE * rows.length * columnNames.size()
                && (hasWordsAsRows()
                        || Indices.count(rows.length, row -> isNothing(cell(row, 0))) >= EMPTY_SHARE * rows.length);
    }

    boolean hasWordsAsRows() {
        return rowNames.stream().noneMatch(Numbers::isNumber);
    }

    private boolean isSymmetric() {
        return rowNames.equals(columnNames)
                && everyPair((above, below) -> above.equals(below)
                        || (isNothing(above) && isNothing(below) && !(above + below).contains("?")));
    }

    /** One half is written out, zeros included, and the other is left blank. */
    private boolean isTriangle() {
        return rowNames.equals(columnNames)
                && (everyPair((above, below) -> above.isEmpty() && !below.isEmpty())
                        || everyPair((above, below) -> !above.isEmpty() && below.isEmpty()));
    }

    private boolean everyPair(BiPredicate<String, String> test) {
        return IntStream.range(0, rows.length)
                .allMatch(row -> IntStream.range(row + 1, rows.length)
                        .allMatch(column -> test.test(cell(row, column), cell(column, row))));
    }

    EdgeRows edges() {
        boolean symmetric = isSymmetric();
        boolean undirected = symmetric || isTriangle();
        // Rows 1, 2, 3 and columns 1, 2 are different things.
        String suffix =
                !isSquare() && !bare && !hasWordsAsRows() && sharedNames() > 0 ? say("Matrix.columnSuffix") : "";
        Map<String, Long> counts =
                cells().filter(cell -> !isNothing(cell)).collect(groupingBy(cell -> cell, counting()));
        // A few words among numbers are odd weights, and no reason to take every number for a type.
        boolean numbers = counts.entrySet().stream()
                        .mapToLong(cell -> Numbers.isNumber(cell.getKey()) ? cell.getValue() : -cell.getValue())
                        .sum()
                > 0;
        Set<String> values = counts.keySet().stream()
                .filter(cell -> !numbers || Numbers.isNumber(cell))
                .collect(toSet());
        boolean signed = numbers && values.stream().anyMatch(value -> value.startsWith("-"));
        boolean typed = numbers ? signed && values.size() == 2 : values.size() > 1 || cells().anyMatch("?"::equals);
        EdgeRows edges = new EdgeRows(List.of("type", "weight"));
        edges.nodes.addAll(rowNames);
        for (int row = 0; row < rows.length; row++) {
            if (rowNames.get(row).isEmpty() || grid.length(rows[row]) > titleCount + 1) {
                throw unusable("Matrix.unnamedCells", grid.place(rows[row]));
            }
            for (int column = symmetric ? row : 0; column < columnNames.size(); column++) {
                String cell = cell(row, column);
                String target = (columnNames.get(column) + " " + suffix).strip();
                if (!numbers && cell.equals("?")) {
                    edges.add(rowNames.get(row), target, List.of("", ""));
                } else if (!isNothing(cell)) {
                    boolean odd = !values.contains(cell);
                    String type = typed && !odd ? cell : "";
                    if (signed && !typed && !odd) {
                        type = cell.startsWith("-") ? "negative" : "positive";
                    }
                    edges.add(rowNames.get(row), target, List.of(type, odd || (numbers && !typed) ? cell : ""));
                }
            }
        }
        edges.undirected = undirected;
        if (undirected) {
            edges.grid.notes().add(say("Matrix.symmetric"));
        }
        return edges;
    }
}
