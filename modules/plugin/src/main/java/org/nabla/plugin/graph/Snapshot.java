package org.nabla.plugin.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

/** The edges of a graph at one moment, in their order, with the nodes numbered from 0. It holds no lock. */
public final class Snapshot {
    private final Edge[] edges;
    private final Node[] nodes;
    private final int[] sources;
    private final int[] targets;
    private final boolean[] directed;
    private final int[] nodeKeys;
    private final @Nullable Interval period;

    public Snapshot(Graph graph) {
        this(graph, edge -> true);
    }

    public Snapshot(Graph graph, Predicate<Edge> wanted) {
        graph.readLock();
        try {
            nodes = graph.getNodes().toArray();
            edges = Arrays.stream(graph.getEdges().toArray()).filter(wanted).toArray(Edge[]::new);
            // Store ids have gaps wherever nodes were deleted.
            int[] numbers = new int[graph.getModel().getMaxNodeStoreId() + 1];
            for (int node = 0; node < nodes.length; node++) {
                numbers[nodes[node].getStoreId()] = node;
            }
            nodeKeys = Arrays.stream(nodes)
                    .mapToInt(node -> node.getId().toString().hashCode())
                    .toArray();
            sources = new int[edges.length];
            targets = new int[edges.length];
            directed = new boolean[edges.length];
            for (int edge = 0; edge < edges.length; edge++) {
                sources[edge] = numbers[edges[edge].getSource().getStoreId()];
                targets[edge] = numbers[edges[edge].getTarget().getStoreId()];
                directed[edge] = edges[edge].isDirected();
            }
            period = graph.getView().isMainView() ? null : graph.getView().getTimeInterval();
        } finally {
            graph.readUnlock();
        }
    }

    public Snapshot requireEdges() {
        if (edges.length == 0) {
            throw new UnusableInputException(
                    period == null
                            ? "The network has no edges, so there is nothing to score."
                            : "No edges are visible, so there is nothing to score. Switch off the filter, "
                                    + "or choose another moment or the whole graph.");
        }
        return this;
    }

    public int size() {
        return edges.length;
    }

    public Edge edge(int edge) {
        return edges[edge];
    }

    public Edge[] edges() {
        return edges.clone();
    }

    public int nodeCount() {
        return nodes.length;
    }

    public Node node(int node) {
        return nodes[node];
    }

    /** The period of the view that was copied; null for the whole graph. */
    public @Nullable Interval period() {
        return period;
    }

    public TypedNetwork network(IntFunction<int[]> typesOfEdge, int typeCount) {
        EdgeList list = new EdgeList(nodeKeys, edges.length);
        for (int edge = 0; edge < edges.length; edge++) {
            list.add(sources[edge], targets[edge], directed[edge], typesOfEdge.apply(edge));
        }
        return TypedNetwork.of(list, typeCount);
    }
}
