package org.nabla.core.conflict;

import java.util.Arrays;
import org.nabla.core.graph.LinkGraph;

/** The paper's definitions word for word, on a distance matrix. Slow and obvious. */
final class LiteralPeeling {
    private final LinkGraph graph;
    private final int[][] distance;

    LiteralPeeling(LinkGraph graph) {
        this.graph = graph;
        int nodes = graph.nodeCount();
        distance = new int[nodes][nodes];
        for (int[] row : distance) {
            Arrays.fill(row, nodes + 2);
        }
        for (int link : graph.allLinks()) {
            distance[graph.source(link)][graph.target(link)] = 1;
        }
        for (int via = 0; via < nodes; via++) {
            distance[via][via] = 0;
            for (int from = 0; from < nodes; from++) {
                for (int to = 0; to < nodes; to++) {
                    distance[from][to] = Math.min(distance[from][to], distance[from][via] + distance[via][to]);
                }
            }
        }
    }

    int[] residue(int... links) {
        for (int link : links) {
            int target = graph.target(link);
            if (Arrays.stream(links).noneMatch(other -> distance[graph.source(other)][target] == 2)) {
                return residue(Arrays.stream(links)
                        .filter(other -> graph.target(other) != target)
                        .toArray());
            }
        }
        return links;
    }

    int conflicts(int link, int[] seeds) {
        return (int) Arrays.stream(seeds)
                .filter(seed -> residue(link, seed).length > 0)
                .count();
    }
}
