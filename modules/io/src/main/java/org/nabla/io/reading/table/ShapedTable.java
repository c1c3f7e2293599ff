package org.nabla.io.reading.table;

import static org.nabla.io.text.Texts.say;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;

/** A table with its shape decided, by the rules of docs/formats.md in their order, and laid out as rows of edges. */
public final class ShapedTable {
    private final Shape shape;
    private final boolean doubtful;
    private final TableLayout layout;
    private final @Nullable EdgeRows rewritten;

    private ShapedTable(TableLayout layout) {
        shape = Shape.EDGES;
        doubtful = false;
        rewritten = null;
        this.layout = layout;
    }

    private ShapedTable(Shape shape, boolean doubtful, EdgeRows rows, Grid original, ReadOptions options) {
        this.shape = shape;
        this.doubtful = doubtful;
        rewritten = rows;
        rows.grid.notes().addAll(original.notes());
        ReadOptions plain = ReadOptions.NONE.with(ReadOption.TYPE_COLUMN, options.typeColumn());
        layout = new TableLayout(
                rows.grid, plain.switched(ReadOption.HEADER, true).ends("#1", "#2"));
    }

    public static ShapedTable of(Grid grid, ReadOptions options) {
        Shape stated = options.shape().orElse(null);
        if (stated != null) {
            return stated == Shape.EDGES
                    ? new ShapedTable(new TableLayout(grid, options))
                    : new ShapedTable(stated, false, rewrite(stated, grid, options), grid, options);
        }
        if (options.namesAnEnd()) {
            return pairs(grid, options);
        }
        Matrix nearlySquare = grid.size() <= 2 * grid.width() + Header.MOST_TITLE_ROWS ? new Matrix(grid) : null;
        if (nearlySquare != null && nearlySquare.isSquare()) {
            return new ShapedTable(Shape.MATRIX, false, nearlySquare.edges(), grid, options);
        }
        if (namesEnds(grid)) {
            return pairs(grid, options);
        }
        AdjacencyList list = new AdjacencyList(grid, options.isOn(ReadOption.HEADER));
        if (list.isPlausible()) {
            return new ShapedTable(Shape.ADJACENCY, !list.isEvident(), list.edges(), grid, options);
        }
        Matrix matrix = nearlySquare == null ? new Matrix(grid) : nearlySquare;
        return matrix.couldBeTwoMode() && (matrix.isMostlyGaps() || matrix.hasWordsAsRows())
                ? new ShapedTable(Shape.MATRIX, !matrix.isMostlyGaps(), matrix.edges(), grid, options)
                : pairs(grid, options);
    }

    private static EdgeRows rewrite(Shape shape, Grid grid, ReadOptions options) {
        if (shape == Shape.MATRIX) {
            return new Matrix(grid).edges();
        }
        return shape == Shape.ADJACENCY
                ? new AdjacencyList(grid, options.isOn(ReadOption.HEADER)).edges()
                : new RelationColumns(new TableLayout(grid, options), true).edges();
    }

    /** Numbered titles such as "friend 1" and "friend 2" head lists of neighbours too, so they do not count. */
    private static boolean namesEnds(Grid grid) {
        return IntStream.range(0, Math.min(grid.size(), Header.MOST_TITLE_ROWS))
                .filter(row -> grid.length(row) > 1 && !grid.isRemark(row))
                .limit(2)
                .anyMatch(row -> EndTitles.pairs(grid.row(row)).stream().anyMatch(EndTitles.Pair::isPlain));
    }

    private static ShapedTable pairs(Grid grid, ReadOptions options) {
        TableLayout layout = new TableLayout(grid, options);
        boolean open = layout.hasHeader()
                && !options.hasAny(ReadOption.TYPE_COLUMN)
                && layout.question().isEmpty()
                && layout.export.equals(DatabaseFormat.NONE)
                && !layout.namesType();
        RelationColumns columns = open ? new RelationColumns(layout, false) : null;
        return columns != null && columns.isPlausible()
                ? new ShapedTable(Shape.RELATIONS, !columns.isEvident(), columns.edges(), grid, options)
                : new ShapedTable(layout);
    }

    public Shape shape() {
        return shape;
    }

    public TableLayout layout() {
        return layout;
    }

    /** What the user has to settle before the table can be read. */
    public Optional<String> question() {
        return doubtful
                ? Optional.of(say("ShapedTable.ambiguous", shape.description(), shape.word()))
                : layout.question();
    }

    public Draft read(Work work) {
        question().ifPresent(question -> {
            throw new UnusableInputException(question);
        });
        Draft draft = new Draft();
        if (rewritten == null) {
            return EdgeTable.read(layout, draft, work);
        }
        rewritten.nodes.stream().filter(node -> !node.isEmpty()).forEach(draft::node);
        EdgeTable.read(layout, draft, work);
        draft.edgeColumns.removeIf(DraftColumn::isEmpty);
        draft.endColumns.clear();
        draft.undirected.set(0, draft.edgeCount(), rewritten.undirected);
        draft.shape = shape;
        draft.notes.add(0, say("ShapedTable.taken", shape.description()));
        return draft;
    }
}
