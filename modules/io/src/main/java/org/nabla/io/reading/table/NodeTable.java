package org.nabla.io.reading.table;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;

/** Adds the columns of a table with one row for each node. Its id column is the one that names most of the nodes. */
public final class NodeTable {
    private NodeTable() {}

    private static long filled(Grid grid, int row) {
        return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Rows above the titles, such as NodeXL's bands, are mostly empty. */
    public static void join(Grid grid, Draft draft) {
        long fullest = IntStream.range(0, Math.min(grid.size(), Header.MOST_TITLE_ROWS))
                .filter(row -> !grid.isRemark(row))
                .mapToLong(row -> filled(grid, row))
                .max()
                .orElse(0);
        int first = Indices.find(grid.size(), 0, row -> 2 * filled(grid, row) > fullest && !grid.isRemark(row));
        boolean headerless = grid.size() > 0 && draft.hasNode(grid.cell(first, 0));
        join(
                grid,
                headerless ? -1 : first,
                IntStream.range(headerless ? first : first + 1, grid.size()).toArray(),
                draft);
        draft.notes.addAll(grid.notes());
    }

    static void join(Grid grid, int header, int[] rows, Draft draft) {
        int width = Arrays.stream(rows).map(grid::length).max().orElse(0);
        // R leaves the column of row names without a title.
        int shift = header >= 0 && grid.isDelimited() && width == grid.length(header) + 1 ? 1 : 0;
        IntFunction<String> title = column -> header < 0
                        || column < shift
                        || grid.cell(header, column - shift).isEmpty()
                ? "column " + (column + 1)
                : grid.cell(header, column - shift);
        long[] matches = IntStream.range(0, width)
                .mapToLong(column -> Arrays.stream(rows)
                        .mapToObj(row -> grid.cell(row, column))
                        .filter(draft::hasNode)
                        .distinct()
                        .count())
                .toArray();
        int id = IntStream.range(0, width)
                .filter(column -> matches[column] > 0)
                .boxed()
                .max(Comparator.<Integer>comparingLong(column -> matches[column])
                        .thenComparing(
                                column -> EndTitles.word(title.apply(column)).matches("(node)?id"))
                        .thenComparing(column -> -column))
                .orElseThrow(() -> unusable(
                        "NodeTable.noIdColumn",
                        draft.nodeIds().subList(0, Math.min(3, draft.nodeIds().size()))));
        long missing = draft.nodeIds().size() - matches[id];
        Set<String> seen = new HashSet<>();
        int[] distinct = Indices.where(rows, row -> !grid.cell(row, id).isEmpty() && seen.add(grid.cell(row, id)));
        int[] nodes = Arrays.stream(distinct)
                .map(row -> draft.node(grid.cell(row, id)))
                .toArray();
        for (int column : Indices.where(width, other -> other != id)) {
            if (Arrays.stream(distinct).anyMatch(row -> !grid.cell(row, column).isEmpty())) {
                // The second column of a multiplex's node list is its label.
                DraftColumn values = draft.nodeColumn(
                        EndTitles.word(title.apply(column)).matches("(node)?label") ? "label" : title.apply(column));
                IntStream.range(0, nodes.length)
                        .filter(i -> !grid.cell(distinct[i], column).isEmpty())
                        .forEach(i -> values.set(nodes[i], grid.cell(distinct[i], column)));
            }
        }
        if (missing > 0) {
            draft.notes.add(say("NodeTable.missingNodes", title.apply(id), missing));
        }
        if (distinct.length < rows.length) {
            draft.notes.add(say("NodeTable.skippedRows", (long) rows.length - distinct.length));
        }
    }
}
