package org.nabla.plugin.desktop.explain;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.Snapshot;

/** The way back from links and node numbers to the user's edges and names. */
final class LinkEdges {
    private final Snapshot snapshot;
    private final LinkGraph graph;
    private final int[] edgeOfLink;

    /** Of parallel edges, a preferred one stands for the link. */
    LinkEdges(Snapshot snapshot, TypedNetwork network, IntPredicate preferred) {
        this.snapshot = snapshot;
        graph = network.graph();
        edgeOfLink = new int[graph.linkCount()];
        IntStream.concat(
                        IntStream.range(0, snapshot.edgeCount()),
                        IntStream.range(0, snapshot.edgeCount()).filter(preferred))
                .forEach(edge -> {
                    edgeOfLink[network.forward(edge)] = edge;
                    edgeOfLink[network.backward(edge)] = edge;
                });
    }

    Edge edge(int link) {
        return snapshot.edge(edgeOfLink[link]);
    }

    String path(int... nodes) {
        return Arrays.stream(nodes)
                .mapToObj(node -> Names.of(snapshot.node(node)))
                .collect(joining(" -> "));
    }

    void addPath(Map<Edge, Explanation.Role> roles, int... nodes) {
        for (int i = 1; i < nodes.length; i++) {
            roles.putIfAbsent(edge(graph.link(nodes[i - 1], nodes[i])), Explanation.Role.PATH);
        }
    }
}
