package org.nabla.analysis.figure;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.Network;

/** Where some edges are: on their own layout, or as a matrix where that would be too dense. */
final class PlacePanel {
    private static final int MOST_EDGES = 300;
    private static final int MOST_EDGES_A_NODE = 3;
    private static final double LEAST_MEAN_DEGREE = 1.5;
    private static final int MOST_NAMES = 7;
    private static final int MOST_ROWS = 6;
    private static final int MOST_GREY = 600;
    private static final double HEIGHT = 104;
    /** A card often falls into small pieces, which stiffer springs would draw as dots. */
    private static final double STIFFNESS = 0.1;

    private static final double LONGEST_NAME = 62;

    private final Network data;
    private final boolean confirmed;
    private final int[] edges;
    private final BitSet members = new BitSet();
    private final Color colour;
    private final Drawing drawing;

    PlacePanel(Network data, Color colour, boolean confirmed, int[] edges, Drawing drawing) {
        this.data = data;
        this.confirmed = confirmed;
        this.edges = edges;
        this.drawing = drawing;
        Arrays.stream(edges).forEach(members::set);
        this.colour = colour;
    }

    /** Edges that hardly meet would be drawn as loose dashes. A matrix may still show between which groups they run. */
    private boolean isLoose() {
        return 2L * edges.length < LEAST_MEAN_DEGREE * ends(edges).length;
    }

    boolean showsAnything() {
        return edges.length > 0
                && (!isLoose() || NodeGroups.explaining(data, edges).isPresent());
    }

    /** Returns the height that it ends at. */
    double draw(double left, double top, double width, Work work) {
        int[] nodes = ends(edges);
        boolean sparse = edges.length <= MOST_EDGES_A_NODE * nodes.length;
        Rectangle2D box = new Rectangle2D.Double(left + 3, top + 8, width - 6, HEIGHT);
        if (sparse && edges.length <= MOST_EDGES && !isLoose()) {
            return layout(edges, box, work);
        }
        NodeGroups groups = NodeGroups.explaining(data, edges).orElse(null);
        if (sparse && groups == null) {
            // A matrix of single nodes would be all but empty.
            int[] rank = new int[data.nodeCount()];
            IntStream.range(0, nodes.length).forEach(place -> rank[nodes[place]] = place);
            int[] shown = Arrays.copyOf(
                    Ranks.rising(edges, edge -> Math.min(rank[data.source(edge)], rank[data.target(edge)])),
                    MOST_EDGES / 2);
            return drawing.wrapped(
                    say("PlacePanel.part", shown.length), left, layout(shown, box, work), width, Figure.SMALL, false);
        }
        double end = groups == null
                ? matrix(node -> node, data.nodeCount(), data::nodeName, left, top, width)
                : matrix(node -> groups.groupOf[node], groups.names.size(), groups.names::get, left, top, width);
        return drawing.wrapped(
                (groups == null ? say("PlacePanel.busiest", nodes.length) : groups.meaning)
                        + (data.isDirected(edges[0]) ? " " + say("SummaryDrawing.directed") : ""),
                left,
                end + 1,
                width,
                Figure.SMALL,
                false);
    }

    private static int[] busiest(IntStream items, int bound) {
        int[] counts = new int[bound];
        items.forEach(item -> counts[item]++);
        return Ranks.bestFirst(Indices.where(bound, item -> counts[item] > 0), item -> counts[item]);
    }

    private int[] ends(int[] some) {
        return busiest(
                Arrays.stream(some).flatMap(edge -> IntStream.of(data.source(edge), data.target(edge))),
                data.nodeCount());
    }

    private double layout(int[] drawn, Rectangle2D box, Work work) {
        int[] nodes = ends(drawn);
        double[][] places = SpringLayout.of(data, nodes, drawn, STIFFNESS, work);
        for (int axis = 0; axis < 2; axis++) {
            int along = axis;
            DoubleSummaryStatistics range = Arrays.stream(nodes)
                    .mapToDouble(node -> places[node][along])
                    .summaryStatistics();
            for (int node : nodes) {
                double share = (places[node][axis] - range.getMin()) / Math.max(1e-9, range.getMax() - range.getMin());
                places[node][axis] =
                        axis == 0 ? box.getX() + share * box.getWidth() : box.getY() + share * box.getHeight();
            }
        }
        BitSet shown = new BitSet();
        Arrays.stream(nodes).forEach(shown::set);
        IntFunction<Line2D> line = edge -> new Line2D.Double(
                places[data.source(edge)][0],
                places[data.source(edge)][1],
                places[data.target(edge)][0],
                places[data.target(edge)][1]);
        Arrays.stream(Sampling.spread(
                        Indices.where(
                                data.edgeCount(),
                                edge -> !members.get(edge)
                                        && shown.get(data.source(edge))
                                        && shown.get(data.target(edge))),
                        MOST_GREY))
                .forEach(edge -> drawing.stroke(line.apply(edge), Drawing.tint(CardCharts.FAINT), 0.3, false));
        Arrays.stream(drawn).forEach(edge -> drawing.stroke(line.apply(edge), colour, 0.6, !confirmed));
        Arrays.stream(drawn)
                .filter(data::isDirected)
                .forEach(edge -> drawing.arrowhead(line.apply(edge), 1, 2.6, colour));
        Arrays.stream(nodes)
                .forEach(node -> drawing.fill(
                        new Ellipse2D.Double(places[node][0] - 0.8, places[node][1] - 0.8, 1.6, 1.6), colour));
        List<Rectangle2D> taken = new ArrayList<>();
        for (int i = 0; i < nodes.length && taken.size() < MOST_NAMES; i++) {
            Drawing.Text name = name(data.nodeName(nodes[i]));
            Rectangle2D label = new Rectangle2D.Double(
                    Math.max(
                            box.getX(), Math.min(box.getMaxX() - name.width(), places[nodes[i]][0] - name.width() / 2)),
                    places[nodes[i]][1] - Figure.SMALL - 2,
                    name.width(),
                    Figure.SMALL + 0.5);
            if (taken.stream().noneMatch(label::intersects)) {
                taken.add(label);
                drawing.fill(label, Color.WHITE);
                drawing.write(name.at(label.getX(), label.getMaxY() - 1.3, 0));
            }
        }
        return box.getMaxY() + 2;
    }

    private static Drawing.Text name(String name) {
        return new Drawing.Text(name, Figure.SMALL, false).within(LONGEST_NAME);
    }

    /** The groups with the most of the card's edges. A cell counts those, and is the darker the more it has. */
    private double matrix(
            IntUnaryOperator group, int groups, IntFunction<String> names, double left, double top, double width) {
        Map<List<Integer>, int[]> counts = new HashMap<>();
        List<int[]> own =
                Arrays.stream(edges).boxed().flatMap(edge -> cells(edge, group)).collect(toList());
        int[] rows = shown(own.stream().mapToInt(cell -> cell[0]), groups);
        int[] columns = shown(
                own.stream()
                        .filter(cell -> Arrays.stream(rows).anyMatch(row -> row == cell[0]))
                        .mapToInt(cell -> cell[1]),
                groups);
        Arrays.stream(rows)
                .forEach(row -> Arrays.stream(columns).forEach(column -> counts.put(List.of(row, column), new int[2])));
        IntStream.range(0, data.edgeCount())
                .forEach(edge -> cells(edge, group)
                        .forEach(cell -> counts.getOrDefault(List.of(cell[0], cell[1]), new int[2])[
                                members.get(edge) ? 0 : 1]++));
        double start = left
                + Arrays.stream(rows)
                        .mapToDouble(row -> name(names.apply(row)).width())
                        .max()
                        .orElse(0)
                + 3;
        double slant = Arrays.stream(columns)
                        .mapToDouble(column -> name(names.apply(column)).width())
                        .max()
                        .orElse(0)
                * Math.sqrt(0.5);
        double wide = Math.min(26, (left + width + 10 - start - slant) / (columns.length - 0.5));
        double high = 11;
        double most = counts.values().stream().mapToInt(count -> count[0]).max().orElse(1);
        double head = top + slant + Figure.SMALL + 3;
        for (int column = 0; column < columns.length; column++) {
            Drawing.Text above = name(names.apply(columns[column])).at(start + (column + 0.5) * wide, head - 3, 0);
            above.degrees = -45;
            drawing.write(above);
            for (int row = 0; row < rows.length; row++) {
                int[] count = counts.getOrDefault(List.of(rows[row], columns[column]), new int[2]);
                Rectangle2D box = new Rectangle2D.Double(start + column * wide, head + row * high, wide - 1, high - 1);
                double strength = (0.25 + 0.5 * Math.sqrt(count[0] / most)) * (confirmed ? 1 : 0.6);
                Color without = Drawing.tint(CardCharts.FAINT, count[1] > 0 ? 0.7 : 0.15);
                drawing.fill(box, count[0] > 0 ? Drawing.tint(colour, strength) : without);
                if (count[0] > 0) {
                    drawing.write(new Drawing.Text(
                                    count[0] < 10_000 ? Integer.toString(count[0]) : count[0] / 1000 + "k",
                                    Figure.SMALL,
                                    false)
                            .at(box.getCenterX(), box.getCenterY() + 2.2, 0.5));
                }
            }
        }
        IntStream.range(0, rows.length)
                .forEach(row ->
                        drawing.write(name(names.apply(rows[row])).at(start - 3, head + (row + 0.5) * high + 1.7, 1)));
        return head + rows.length * high;
    }

    /** Groups without any of the card's edges fill the places that are left, to show where it is not. */
    private static int[] shown(IntStream ends, int groups) {
        return IntStream.concat(Arrays.stream(busiest(ends, groups)), IntStream.range(0, Math.min(groups, MOST_ROWS)))
                .distinct()
                .limit(MOST_ROWS)
                .toArray();
    }

    /** An undirected edge counts both ways, unless its ends are in one group. */
    private Stream<int[]> cells(int edge, IntUnaryOperator group) {
        int from = group.applyAsInt(data.source(edge));
        int to = group.applyAsInt(data.target(edge));
        return Stream.of(new int[] {from, to}, new int[] {to, from}).limit(data.isDirected(edge) || from == to ? 1 : 2);
    }
}
