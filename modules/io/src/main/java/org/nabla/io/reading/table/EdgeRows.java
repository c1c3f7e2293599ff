package org.nabla.io.reading.table;

import java.util.ArrayList;
import java.util.List;

/** A table of another shape, rewritten with a row for each edge. */
final class EdgeRows {
    final Grid grid = new Grid("Edge");
    /** Nodes that the table names, with or without edges. */
    final List<String> nodes = new ArrayList<>();

    boolean undirected;

    EdgeRows(List<String> furtherTitles) {
        add("source", "target", furtherTitles);
    }

    void add(String source, String target, List<String> further) {
        List<String> cells = new ArrayList<>(List.of(source, target));
        cells.addAll(further);
        grid.add(grid.size(), cells);
    }
}
