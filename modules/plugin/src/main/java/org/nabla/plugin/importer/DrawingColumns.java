package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.layout.Positions;

/**
 * The columns that Gephi keeps as built-in properties: label, weight, position, size and colour. One is taken out of
 * the draft only if the property holds all that it says.
 */
final class DrawingColumns {
    /** Gephi draws an edge or a label of this colour in the colour of its node. */
    static final Color INHERITED = new Color(0, 0, 0, 0);

    private final List<DraftColumn> columns;

    DrawingColumns(List<DraftColumn> columns) {
        this.columns = columns;
    }

    private @Nullable DraftColumn numbers(String title) {
        return columns.stream()
                .filter(column -> column.isTitled(title) && column.isNumeric())
                .findFirst()
                .orElse(null);
    }

    private void takeIfExact(DraftColumn column) {
        if (column.values()
                .mapToDouble(DraftColumn::number)
                .allMatch(value -> Double.parseDouble(Float.toString((float) value)) == value)) {
            columns.remove(column);
        }
    }

    void label(Element[] elements) {
        DraftColumn labels = columns.stream()
                .filter(column ->
                        column.isTitled("label") && column.values().findAny().isPresent())
                .findFirst()
                .orElse(null);
        columns.remove(labels);
        columns.removeIf(
                column -> column.isTitled("label") && column.values().findAny().isEmpty());
        for (int row = 0; row < elements.length; row++) {
            elements[row].getTextProperties().setColor(INHERITED);
            if (labels != null) {
                elements[row].setLabel(labels.get(row));
            }
        }
    }

    void weigh(Edge[] edges) {
        DraftColumn weights = numbers("weight");
        if (weights != null) {
            columns.remove(weights);
            IntStream.range(0, edges.length).forEach(edge -> edges[edge].setWeight(weights.number(edge, 1)));
        }
    }

    void resize(Node[] nodes) {
        DraftColumn found = numbers("size");
        // A column of that name may also hold a population or a gene's length.
        DraftColumn sizes = found != null
                        && found.values().mapToDouble(DraftColumn::number).allMatch(size -> size > 0 && size <= 500)
                ? found
                : null;
        IntStream.range(0, nodes.length)
                .forEach(node -> nodes[node].setSize(
                        sizes == null
                                ? Positions.nodeSize(nodes.length)
                                : (float) sizes.number(node, Positions.nodeSize(nodes.length))));
        if (sizes != null) {
            takeIfExact(sizes);
        }
    }

    void colour(Element[] elements, Color otherwise) {
        List<DraftColumn> channels = Stream.of("r", "g", "b", "a")
                .map(this::numbers)
                .takeWhile(column -> column != null
                        && column.values()
                                .mapToDouble(DraftColumn::number)
                                .allMatch(value -> value >= 0 && value <= 255 && value % 1 == 0))
                .collect(toList());
        for (int row = 0; row < elements.length; row++) {
            int[] values = {0, 0, 0, 255};
            boolean coloured = channels.size() >= 3 && channels.get(0).get(row) != null;
            for (int i = 0; coloured && i < channels.size(); i++) {
                values[i] = (int) channels.get(i).number(row, values[i]);
            }
            elements[row].setColor(coloured ? new Color(values[0], values[1], values[2], values[3]) : otherwise);
        }
        if (channels.size() >= 3) {
            columns.removeAll(channels);
        }
    }

    void place(Node[] nodes, boolean fitToView, GraphModel model) {
        Positions.spread(nodes);
        DraftColumn x = numbers("x");
        DraftColumn y = numbers("y");
        if (x == null || y == null) {
            Positions.markInvented(model, nodes);
            return;
        }
        DraftColumn z = numbers("z");
        for (int i = 0; i < nodes.length; i++) {
            nodes[i].setPosition(
                    (float) x.number(i, nodes[i].x()),
                    (float) y.number(i, nodes[i].y()),
                    z == null ? 0 : (float) z.number(i, 0));
        }
        if (fitToView && !Positions.suitGephi(nodes)) {
            Positions.fit(
                    nodes,
                    node -> x.number(node, nodes[node].x()),
                    node -> y.number(node, nodes[node].y()),
                    Positions.usualSpan(nodes.length));
        } else {
            Stream.of(x, y, z).filter(Objects::nonNull).forEach(this::takeIfExact);
        }
    }
}
