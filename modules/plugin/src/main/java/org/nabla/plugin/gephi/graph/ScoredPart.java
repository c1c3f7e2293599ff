package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.settings.DetectionSettings;

/** The part of the graph that the last run scored, so that it can be read again whatever is visible now. */
public final class ScoredPart {
    // These names and their types are the stored format. The first two are missing where the whole graph was scored.
    private static final String IDLE_NODES = "org.nabla.part.idleNodes";
    private static final String PERIOD = "org.nabla.part.period";
    private static final String FINGERPRINT = "org.nabla.part.fingerprint";

    private ScoredPart() {}

    static void remember(GraphModel model, Snapshot scored, DataColumn types) {
        Graph graph = model.getGraph();
        graph.setAttribute(FINGERPRINT, scored.fingerprint(types));
        Interval period = scored.period();
        if (period == null) {
            graph.removeAttribute(IDLE_NODES);
            graph.removeAttribute(PERIOD);
            return;
        }
        BitSet ends = new BitSet();
        IntStream.range(0, scored.edgeCount()).forEach(edge -> {
            ends.set(scored.source(edge));
            ends.set(scored.target(edge));
        });
        graph.setAttribute(
                IDLE_NODES,
                IntStream.range(0, scored.nodeCount())
                        .filter(node -> !ends.get(node))
                        .mapToObj(scored::nodeId)
                        .toArray(String[]::new));
        graph.setAttribute(PERIOD, new double[] {period.getLow(), period.getHigh()});
    }

    /** That part as it is now. After a run on the whole graph, edges that were added since belong to it too. */
    public static Snapshot of(GraphModel model) {
        Graph graph = model.getGraph();
        Object period = graph.getAttribute(PERIOD);
        Object idle = graph.getAttribute(IDLE_NODES);
        Column scored = ScoreColumns.in(model).get(ScoreColumn.NABLA);
        if (!(period instanceof double[] && idle instanceof String[]) || scored == null) {
            return new Snapshot(graph);
        }
        Set<String> idleIds = new HashSet<>(List.of((String[]) idle));
        Predicate<Edge> isScored = edge -> edge.getAttribute(scored) != null;
        Set<Node> ends = Arrays.stream(graph.getEdges().toArray())
                .filter(isScored)
                .flatMap(edge -> Stream.of(edge.getSource(), edge.getTarget()))
                .collect(toSet());
        return new Snapshot(
                graph,
                node -> ends.contains(node) || idleIds.contains(node.getId().toString()),
                isScored,
                new Interval(((double[]) period)[0], ((double[]) period)[1]));
    }

    public static boolean isKnown(GraphModel model) {
        return model.getGraph().getAttribute(FINGERPRINT) != null;
    }

    /**
     * Whether nodes, edges or types have changed since the run. Scores from a release that kept no fingerprint never
     * have.
     */
    public static boolean hasChanged(GraphModel model) {
        if (!isKnown(model)) {
            return false;
        }
        Snapshot now = of(model);
        return ScoreColumns.in(model)
                .lastRun()
                .map(DetectionSettings::typeColumn)
                .flatMap(id -> TypeColumns.find(now, id))
                .filter(types -> Long.valueOf(now.fingerprint(types))
                        .equals(model.getGraph().getAttribute(FINGERPRINT)))
                .isEmpty();
    }
}
