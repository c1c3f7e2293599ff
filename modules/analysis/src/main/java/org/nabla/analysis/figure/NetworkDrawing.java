package org.nabla.analysis.figure;

import static java.util.stream.Collectors.joining;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.Palette;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.io.network.Network;

/** Every node and edge of a small network, with as many names as fit without covering each other. */
final class NetworkDrawing {
    private static final int MOST_NAMES = 45;
    private static final double NAME_SIZE = 5;
    private static final double LONGEST_NAME = 70;

    /** Room for the names of the outermost nodes. */
    private static final double INSET = 12;

    private final Network data;
    private final Colouring colouring;
    private final double[][] places;
    private final int[] nodes;
    private final double[] interest;
    private final double radius;

    NetworkDrawing(Network data, Colouring colouring, Work work) {
        this.data = data;
        this.colouring = colouring;
        interest = new double[data.nodeCount()];
        for (int edge = 0; edge < data.edgeCount(); edge++) {
            double weight = entry(edge).stressed ? 1 : 1.0 / data.edgeCount();
            interest[data.source(edge)] += weight;
            interest[data.target(edge)] += weight;
        }
        nodes = Ranks.bestFirst(Indices.where(interest.length, node -> interest[node] > 0), node -> interest[node]);
        places = data.positions()
                .filter(given -> Arrays.stream(nodes).anyMatch(node -> !Arrays.equals(given[node], given[nodes[0]])))
                .orElseGet(() -> SpringLayout.of(data, nodes, Indices.below(data.edgeCount()), 1, work));
        radius = Math.max(0.6, Math.min(2, 14 / Math.sqrt(nodes.length)));
    }

    private Colouring.Entry entry(int edge) {
        return colouring.entries.get(colouring.entryOfEdge[edge]);
    }

    /** Adds it at the foot of the page, and returns its caption. */
    String addTo(Drawing drawing) {
        drawing.height += fit(drawing.height);
        double thin = Math.max(0.2, Math.min(0.7, 7 / Math.sqrt(data.edgeCount())));
        long stressed = IntStream.range(0, data.edgeCount())
                .filter(edge -> entry(edge).stressed)
                .count();
        double thick = Math.max(2 * thin, Math.min(1.2, 7 / Math.sqrt(stressed + 1.0)));
        Map<List<Integer>, Integer> drawn = new HashMap<>();
        for (int edge : Ranks.bestFirst(Indices.below(data.edgeCount()), any -> entry(any).stressed ? 0 : 1)) {
            int parallel = drawn.merge(List.of(data.source(edge), data.target(edge)), 1, Integer::sum);
            edge(drawing, edge, entry(edge).stressed ? thick : thin, parallel);
        }
        Arrays.stream(nodes)
                .forEach(node -> drawing.fill(
                        new Ellipse2D.Double(
                                places[node][0] - radius, places[node][1] - radius, 2 * radius, 2 * radius),
                        Palette.INK));
        int named = name(drawing);
        return Stream.of(
                        colouring.proposed.isEmpty() ? "" : say("NetworkDrawing.dashes"),
                        named == nodes.length ? "" : say("NetworkDrawing.someNames", named, nodes.length))
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    /** Scales the places to the page below {@code top}, and returns the height that they take. */
    private double fit(double top) {
        DoubleSummaryStatistics xs =
                Arrays.stream(nodes).mapToDouble(node -> places[node][0]).summaryStatistics();
        DoubleSummaryStatistics ys =
                Arrays.stream(nodes).mapToDouble(node -> places[node][1]).summaryStatistics();
        double scale = (Drawing.WIDTH - 2 * (Figure.MARGIN + INSET))
                / Math.max(1e-9, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        for (int node : nodes) {
            places[node] = new double[] {
                Drawing.WIDTH / 2 + scale * (places[node][0] - (xs.getMin() + xs.getMax()) / 2),
                top + INSET + scale * (ys.getMax() - places[node][1])
            };
        }
        return scale * (ys.getMax() - ys.getMin()) + 2 * INSET;
    }

    /** A slight bend keeps opposite and parallel edges apart. */
    private void edge(Drawing drawing, int edge, double width, int parallel) {
        double[] from = places[data.source(edge)];
        double[] to = places[data.target(edge)];
        Color colour = entry(edge).colour;
        boolean dashed = colouring.proposed.get(edge);
        if (Arrays.equals(from, to)) {
            double size = 2 * radius + 2 * parallel;
            drawing.stroke(new Ellipse2D.Double(from[0], from[1] - size / 2, size, size), colour, width, dashed);
            return;
        }
        double bend = 0.06 * (data.isDirected(edge) ? parallel : parallel - 1);
        double x = (from[0] + to[0]) / 2 + bend * (to[1] - from[1]);
        double y = (from[1] + to[1]) / 2 - bend * (to[0] - from[0]);
        drawing.stroke(new QuadCurve2D.Double(from[0], from[1], x, y, to[0], to[1]), colour, width, dashed);
        if (data.isDirected(edge)) {
            drawing.arrowhead(new Line2D.Double(x, y, to[0], to[1]), radius, 1.2 + 2.5 * width, colour);
        }
    }

    /** The ends of the stressed edges first, each above or below its node. Returns how many fitted. */
    private int name(Drawing drawing) {
        List<Rectangle2D> taken = new ArrayList<>();
        int most = Math.min(MOST_NAMES, Math.max(MOST_NAMES / 3, 5000 / nodes.length));
        for (int i = 0; i < nodes.length && taken.size() < most; i++) {
            double[] place = places[nodes[i]];
            Drawing.Text text = new Drawing.Text(data.nodeName(nodes[i]), NAME_SIZE, false).within(LONGEST_NAME);
            double width = text.width() + 1;
            double left = Math.max(1, Math.min(Drawing.WIDTH - width - 1, place[0] - width / 2));
            DoubleStream.of(place[1] - radius - NAME_SIZE - 1.5, place[1] + radius + 0.5)
                    .mapToObj(top -> new Rectangle2D.Double(left, top, width, NAME_SIZE + 1))
                    .filter(box -> taken.stream().noneMatch(box::intersects))
                    .findFirst()
                    .ifPresent(box -> {
                        taken.add(box);
                        drawing.fill(box, Color.WHITE);
                        drawing.write(text.at(box.getCenterX(), box.getMaxY() - 1.3, 0.5));
                    });
        }
        return taken.size();
    }
}
