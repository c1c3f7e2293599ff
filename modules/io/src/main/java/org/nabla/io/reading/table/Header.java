package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.Numbers;
import org.nabla.io.text.TypeValues;

/**
 * Where a table's titles are, if it has any, and where its data starts. Titles are told from data by not recurring
 * below.
 */
final class Header {
    static final int MOST_TITLE_ROWS = 100;
    private static final int SAMPLE = 20_000;
    /** A row whose values occur nowhere else proves to be a header only where such rows are this rare. */
    private static final double RARE = 0.05;

    /** -1 without a header. */
    final int row;

    final int firstData;
    /** One for each column. */
    final List<String> titles;

    final boolean doubtful;

    private final Grid grid;
    private final int[] sample;
    private final int usualLength;

    Header(Grid grid, @Nullable Boolean stated, List<String> namedColumns) {
        this.grid = grid;
        int[] all = Indices.below(grid.size());
        sample = Sampling.spread(all, SAMPLE);
        usualLength = Arrays.stream(sample)
                .map(grid::length)
                .sorted()
                .skip(sample.length / 2)
                .findFirst()
                .orElse(0);
        int[] top = Indices.first(MOST_TITLE_ROWS, all);
        int first = Indices.find(
                grid.size(),
                0,
                at -> !isComment(at)
                        && (grid.length(at) >= Math.max(2, usualLength - 1)
                                || (grid.length(at) > 1 && recurs(at, true))));
        int titled = Boolean.FALSE.equals(stated) ? -1 : titledRow(top, first, namedColumns);
        boolean unknown = grid.size() > 0 && titled < 0 && stated == null;
        boolean typed = unknown && isOfAnotherKind(first);
        boolean lone = unknown && !typed && !recurs(first, false);
        doubtful = lone
                && shareOfLoneRows() > RARE
                && cells(first).stream().map(EndTitles::word).noneMatch(TypeColumns::isTypeWord);
        if (titled >= 0) {
            row = titled;
        } else {
            row = grid.size() > 0 && (Boolean.TRUE.equals(stated) || typed || lone) ? first : -1;
        }
        firstData = row < 0 ? first : row + 1;
        titles = titles();
    }

    /** A hashtag in a row of full length is a name. */
    boolean isComment(int at) {
        String start = grid.cell(at, 0);
        return Grid.isMarked(start)
                && !TypeValues.isSpreadsheetError(start)
                && (grid.length(at) < Math.max(2, usualLength - 1) || Grid.isRemark(start));
    }

    private List<String> cells(int at) {
        List<String> cells = new ArrayList<>(grid.row(at));
        if (Grid.isMarked(grid.cell(at, 0))) {
            cells.set(0, cells.get(0).replaceFirst("^[#%/]+\\s*", ""));
            if (cells.get(0).isEmpty() && cells.size() > grid.length(grid.size() - 1)) {
                cells.remove(0);
            }
        }
        return cells;
    }

    /** The row that names the ends. None lies below a row of data, and among comments the last one counts. */
    private int titledRow(int[] top, int first, List<String> namedColumns) {
        int found = -1;
        for (int at : top) {
            List<String> cells = cells(at);
            boolean named = !namedColumns.isEmpty()
                    && cells.stream().map(EndTitles::word).collect(toSet()).containsAll(namedColumns);
            boolean fits = !isComment(at) || Math.abs(cells.size() - usualLength) <= 1 || cells.size() == grid.width();
            if (fits && (named || namesEnds(at, cells))) {
                found = at;
                if (!isComment(at)) {
                    break;
                }
            } else if (at >= first
                    && !isComment(at)
                    && (found >= 0 || (grid.length(at) >= usualLength && recurs(at, true)))) {
                break;
            }
        }
        return found;
    }

    /** Other titles may be values too, as a column "label" may hold the type "label". */
    private boolean namesEnds(int at, List<String> cells) {
        return EndTitles.pairs(cells).stream()
                .anyMatch(pair -> pair.isPlain()
                        ? (!recursIn(at, pair.source) && !recursIn(at, pair.target)) || titlesType(at, cells)
                        : !recurs(at, true));
    }

    /** A node may be named "head", but no type is named "relation" in only the first row. */
    private boolean titlesType(int at, List<String> cells) {
        return IntStream.range(0, cells.size())
                .anyMatch(i -> TypeColumns.isTypeWord(EndTitles.word(cells.get(i))) && !recursIn(at, i));
    }

    private boolean recursIn(int at, int column) {
        return !grid.cell(at, column).isEmpty()
                && Arrays.stream(sample)
                        .anyMatch(other -> grid.cell(other, column).equals(grid.cell(at, column))
                                && !grid.row(other).equals(grid.row(at)));
    }

    /**
     * Whether a value of the row is in another row too, in its own column or in any. A repeat of the whole row
     * does not count.
     */
    private boolean recurs(int at, boolean inOwnColumn) {
        List<String> cells = grid.row(at);
        Set<String> values = new HashSet<>(cells);
        for (int other : sample) {
            for (int i = 0; i < grid.length(other); i++) {
                String cell = grid.cell(other, i);
                if (!cell.isEmpty()
                        && (inOwnColumn ? cell.equals(grid.cell(at, i)) : values.contains(cell))
                        && !grid.row(other).equals(cells)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A word above numbers, or the column numbers that pandas writes above words. */
    private boolean isOfAnotherKind(int at) {
        int[] below = Indices.first(MOST_TITLE_ROWS, Indices.where(sample, other -> other > at));
        IntPredicate numeric =
                column -> Indices.count(below, other -> Numbers.isNumber(grid.cell(other, column))) == below.length;
        int length = grid.length(at);
        if (IntStream.range(0, length).allMatch(i -> grid.cell(at, i).equals(Integer.toString(i)))) {
            return !numeric.test(0);
        }
        return below.length > 1
                && IntStream.range(0, Math.min(2, length)).noneMatch(i -> Numbers.isNumber(grid.cell(at, i)))
                && IntStream.range(0, length)
                        .anyMatch(i -> numeric.test(i)
                                && !grid.cell(at, i).isEmpty()
                                && !TypeValues.isMissingMark(grid.cell(at, i)))
                && !recursIn(at, 0)
                && !recursIn(at, 1);
    }

    private double shareOfLoneRows() {
        Map<String, Integer> counts = new HashMap<>();
        Arrays.stream(sample)
                .forEach(at -> grid.row(at).stream().distinct().forEach(cell -> counts.merge(cell, 1, Integer::sum)));
        return (Indices.count(
                                sample,
                                at -> grid.row(at).stream()
                                        .allMatch(cell -> cell.isEmpty() || counts.getOrDefault(cell, 0) == 1))
                        - 1.0)
                / sample.length;
    }

    private List<String> titles() {
        List<String> names = row < 0 ? new ArrayList<>() : cells(row);
        int[] data = Indices.where(sample, at -> at >= firstData && !isComment(at));
        int widest = Arrays.stream(data).map(grid::length).max().orElse(0);
        // R leaves the column of row names without a title.
        if (row >= 0
                && grid.isDelimited()
                && widest == names.size() + 1
                && Arrays.stream(data).mapToObj(at -> grid.cell(at, 0)).allMatch(new HashSet<>()::add)
                && (Arrays.stream(data).allMatch(at -> grid.cell(at, 0).matches("\\d+"))
                        || (data.length > 2 && Arrays.stream(data).allMatch(at -> grid.length(at) == widest)))) {
            names.add(0, "");
        }
        int longest =
                Arrays.stream(dataRows(grid.size())).map(grid::length).max().orElse(0);
        int count = row >= 0 && grid.isDelimited() ? names.size() : Math.max(names.size(), longest);
        return IntStream.range(0, count)
                .mapToObj(i -> i < names.size() && !names.get(i).isEmpty() ? names.get(i) : "column " + (i + 1))
                .collect(toList());
    }

    /** The rows of data before row {@code end}. */
    int[] dataRows(int end) {
        return Indices.where(end, at -> at >= firstData && !isComment(at));
    }
}
