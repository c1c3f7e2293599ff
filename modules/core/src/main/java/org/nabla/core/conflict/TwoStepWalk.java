package org.nabla.core.conflict;

import java.util.Arrays;
import org.nabla.core.graph.Adjacency;

/** Lists the nodes at a distance of exactly two steps. Not thread-safe. */
final class TwoStepWalk {
    private final int[] visitedFrom;
    /** Only there to keep the compiler from dropping the reads that fetch memory. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    TwoStepWalk(int nodeCount) {
        visitedFrom = new int[nodeCount];
        Arrays.fill(visitedFrom, -1);
    }

    /** Writes the nodes from {@code offset} on and returns where they end. Call it once for an origin. */
    int list(Adjacency steps, int origin, int[] into, int offset) {
        int[] visited = visitedFrom;
        int end = steps.end(origin);
        visited[origin] = origin;
        fetched += steps.fetchBeyond(origin);
        for (int i = steps.begin(origin); i < end; i++) {
            visited[steps.node(i)] = origin;
        }
        int next = offset;
        for (int i = steps.begin(origin); i < end; i++) {
            int middle = steps.node(i);
            for (int j = steps.begin(middle), last = steps.end(middle); j < last; j++) {
                int node = steps.node(j);
                if (visited[node] != origin) {
                    visited[node] = origin;
                    into[next++] = node;
                }
            }
        }
        return next;
    }
}
