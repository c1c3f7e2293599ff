package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.io.text.Numbers;
import org.nabla.io.text.TypeValues;

/**
 * A row for each node: its name, then its neighbours. Titles such as "friend 1", "friend 2" and "rival 1" give the
 * types.
 */
final class AdjacencyList {
    /** This share of the neighbours must have rows of their own. */
    private static final double LISTED = 0.6;

    private final Grid grid;
    private final int[] rows;
    private final List<String> titles;
    private final Set<String> nodes;

    AdjacencyList(Grid grid, @Nullable Boolean header) {
        this.grid = grid;
        int[] all = Indices.where(grid.size(), row -> !grid.isRemark(row));
        nodes = Arrays.stream(all).mapToObj(row -> grid.cell(row, 0)).collect(toSet());
        boolean titled = all.length > 1
                && (header != null
                        ? header
                        : grid.length(all[0]) == grid.width()
                                && grid.row(all[0]).stream().noneMatch(Numbers::isNumber)
                                && grid.row(all[0]).stream().skip(1).noneMatch(nodes::contains));
        titles = titled ? grid.row(all[0]) : List.of();
        rows = titled ? Arrays.copyOfRange(all, 1, all.length) : all;
    }

    /** No node has two rows, and the cells after the second name nodes too, none of them twice in a row. */
    boolean isPlausible() {
        if (grid.width() < 3 || nodes.size() < rows.length || Indices.count(rows, row -> grid.length(row) > 2) < 2) {
            return false;
        }
        return isEvident()
                || (nodes.stream().noneMatch(Numbers::isNumber) && (listsNodes() || (titles.isEmpty() && isRagged())));
    }

    boolean isEvident() {
        return isRagged() && listsNodes();
    }

    private boolean listsNodes() {
        return namesNodes(1, 2) && namesNodes(2, grid.width());
    }

    private boolean namesNodes(int from, int to) {
        return Arrays.stream(rows)
                        .boxed()
                        .flatMap(row -> grid.row(row).stream().limit(to).skip(from))
                        .filter(cell -> !cell.isEmpty())
                        .mapToInt(cell -> nodes.contains(cell) ? 1 : 0)
                        .average()
                        .orElse(0)
                >= LISTED;
    }

    /** Rows of edges have one or two lengths. */
    private boolean isRagged() {
        return Arrays.stream(rows).map(grid::length).distinct().count() > 2;
    }

    EdgeRows edges() {
        EdgeRows edges = new EdgeRows(List.of("type"));
        List<String> types = titles.stream()
                .map(title -> title.replaceFirst("[\\W_]*\\d+$", ""))
                .collect(toList());
        for (int row : rows) {
            String node = grid.cell(row, 0).replaceFirst(":$", "");
            edges.nodes.add(node);
            for (int column = 1; column < grid.length(row); column++) {
                String neighbour = grid.cell(row, column);
                if (!neighbour.isEmpty() && !TypeValues.isMissingMark(neighbour)) {
                    edges.add(node, neighbour, List.of(column < types.size() ? types.get(column) : ""));
                }
            }
        }
        return edges;
    }
}
