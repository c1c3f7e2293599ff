package org.nabla.plugin.gephi.graph;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Where nodes stand when a file gives no positions, or none that can be shown. */
public final class Positions {

    private static final String INVENTED = "org.nabla.inventedPositions";
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    /** Gephi's Overview ends at about this distance from the origin. */
    private static final double REACH = 5000;

    private Positions() {}

    /** Fits Gephi's Overview at its first zoom. */
    public static double usualSpan(int nodes) {
        return Math.min(2400, 1200 + 40 * Math.sqrt(nodes));
    }

    /** Small enough that the nodes leave their edges in sight. */
    public static float nodeSize(int nodes) {
        return rounded(Math.max(1, Math.min(10, 250 / Math.sqrt(nodes))));
    }

    /** Fills a disc evenly, the same way every time. */
    public static void spread(Node[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            double radius = usualSpan(nodes.length) / 2 * Math.sqrt((i + 0.5) / nodes.length);
            nodes[i].setPosition(
                    rounded(radius * StrictMath.cos(i * GOLDEN_ANGLE)),
                    rounded(radius * StrictMath.sin(i * GOLDEN_ANGLE)));
        }
    }

    public static void circle(Node[] nodes) {
        double radius = usualSpan(nodes.length) / 2;
        for (int i = 0; i < nodes.length; i++) {
            double angle = 2 * Math.PI * i / nodes.length;
            nodes[i].setPosition(rounded(-radius * StrictMath.cos(angle)), rounded(radius * StrictMath.sin(angle)));
        }
    }

    public static float rounded(double coordinate) {
        return (float) (Math.rint(coordinate * 100) / 100);
    }

    /** Records that these positions say nothing, for as long as nobody moves the nodes. */
    public static void markInvented(GraphModel model, Node[] nodes) {
        model.getGraph().setAttribute(INVENTED, fingerprint(nodes));
    }

    public static boolean areInvented(GraphModel model) {
        Node[] nodes = model.getGraph().getNodes().toArray();
        return span(nodes) == 0
                || Long.valueOf(fingerprint(nodes)).equals(model.getGraph().getAttribute(INVENTED));
    }

    private static long fingerprint(Node[] nodes) {
        return Arrays.stream(nodes)
                .mapToLong(node -> 31L * Float.floatToIntBits(node.x()) + Float.floatToIntBits(node.y()))
                .sum();
    }

    public static boolean suitGephi(Node[] nodes) {
        return span(nodes) >= 50
                && Arrays.stream(nodes).allMatch(node -> Math.abs(node.x()) <= REACH && Math.abs(node.y()) <= REACH);
    }

    private static double span(Node[] nodes) {
        return Math.max(
                span(range(nodes.length, node -> nodes[node].x())), span(range(nodes.length, node -> nodes[node].y())));
    }

    /** Centres the given coordinates on the origin, and scales their longer side to {@code span}. */
    public static void fit(Node[] nodes, IntToDoubleFunction x, IntToDoubleFunction y, double span) {
        DoubleSummaryStatistics xs = range(nodes.length, x);
        DoubleSummaryStatistics ys = range(nodes.length, y);
        double longer = Math.max(span(xs), span(ys));
        double scale = longer > 0 ? span / longer : 1;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i].setPosition(
                    rounded(scale * (x.applyAsDouble(i) - xs.getMin() - span(xs) / 2)),
                    rounded(scale * (y.applyAsDouble(i) - ys.getMin() - span(ys) / 2)));
        }
    }

    private static DoubleSummaryStatistics range(int nodes, IntToDoubleFunction coordinate) {
        return IntStream.range(0, nodes).mapToDouble(coordinate).summaryStatistics();
    }

    private static double span(DoubleSummaryStatistics range) {
        return Math.max(0, range.getMax() - range.getMin());
    }
}
