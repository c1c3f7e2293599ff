package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nabla.core.math.Indices;
import org.nabla.io.text.Numbers;

/**
 * A row for each pair of nodes. Every cell of a relation's column that is neither empty nor zero is an edge of that
 * type.
 */
final class RelationColumns {
    private static final Pattern TICK = Pattern.compile("(?i)1(\\.0*)?|true|yes|x");

    private final TableLayout layout;
    private final Grid grid;
    private final int[] rows;
    private final int[] others;
    private final int[] relations;

    /** Unless the user has stated the shape, a relation must be missing for a good part of the pairs. */
    RelationColumns(TableLayout layout, boolean stated) {
        this.layout = layout;
        grid = layout.grid;
        rows = layout.header.dataRows(layout.end);
        others =
                Indices.where(layout.titles().size(), column -> column != layout.source() && column != layout.target());
        relations = Indices.where(
                others,
                column -> holdsAmounts(column)
                        && !layout.titles().get(column).matches("(?i)id|weight|(is_?)?(un)?directed")
                        && (stated
                                || Indices.count(rows, row -> !has(row, column)) >= Matrix.EMPTY_SHARE * rows.length));
    }

    private boolean has(int row, int column) {
        return !Matrix.isNothing(grid.cell(row, column));
    }

    private boolean holdsAmounts(int column) {
        return Arrays.stream(rows)
                .mapToObj(row -> grid.cell(row, column))
                .allMatch(cell -> Matrix.isNothing(cell)
                        || Numbers.isNumber(cell)
                        || TICK.matcher(cell).matches());
    }

    /** Several columns look like relations, and none could hold the types. */
    boolean isPlausible() {
        return Indices.count(relations, column -> Arrays.stream(rows).anyMatch(row -> has(row, column))) > 1
                && Arrays.stream(others).allMatch(this::holdsAmounts);
    }

    /** Measurements of edges are neither all ticks, nor all missing for a pair. */
    boolean isEvident() {
        return Arrays.stream(rows).anyMatch(row -> Arrays.stream(relations).noneMatch(column -> has(row, column)))
                || Arrays.stream(rows)
                        .allMatch(row -> Arrays.stream(relations)
                                .allMatch(column -> !has(row, column)
                                        || TICK.matcher(grid.cell(row, column)).matches()));
    }

    EdgeRows edges() {
        if (relations.length == 0) {
            throw unusable("RelationColumns.noRelation");
        }
        List<String> titles = layout.titles();
        int[] kept = Indices.where(others, column -> Arrays.binarySearch(relations, column) < 0);
        EdgeRows edges = new EdgeRows(
                Stream.concat(Stream.of("type", "weight"), Arrays.stream(kept).mapToObj(titles::get))
                        .collect(toList()));
        for (int row : rows) {
            List<String> ends = List.of(grid.cell(row, layout.source()), grid.cell(row, layout.target()));
            edges.nodes.addAll(ends);
            for (int column : Indices.where(relations, relation -> has(row, relation))) {
                String amount = grid.cell(row, column);
                edges.add(
                        ends.get(0),
                        ends.get(1),
                        Stream.concat(
                                        Stream.of(titles.get(column), Numbers.isNumber(amount) ? amount : "1"),
                                        Arrays.stream(kept).mapToObj(other -> grid.cell(row, other)))
                                .collect(toList()));
            }
        }
        edges.grid
                .notes()
                .add(say(
                        "RelationColumns.taken",
                        Arrays.stream(relations).mapToObj(titles::get).collect(toList())));
        return edges;
    }
}
