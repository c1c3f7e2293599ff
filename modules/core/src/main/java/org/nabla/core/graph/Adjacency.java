package org.nabla.core.graph;

import java.util.Arrays;

/** Links grouped by one of their ends. The positions from {@code begin(v)} up to {@code end(v)} belong to node v. */
public final class Adjacency {
    /** How far {@link #copyRow} may write beyond a row. */
    public static final int SPILL = 8;

    private final int[] start;
    private final int[] nodes;
    private final int[] links;

    /** A stable counting sort of the chosen links by {@code near}. */
    Adjacency(int nodeCount, int[] chosen, int[] near, int[] far) {
        start = starts(nodeCount, chosen, near);
        links = scatter(start.clone(), chosen, near);
        nodes = gather(far, links);
    }

    private static int[] starts(int nodeCount, int[] chosen, int[] near) {
        int[] start = new int[nodeCount + 1];
        for (int link : chosen) {
            start[near[link] + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            start[node + 1] += start[node];
        }
        return start;
    }

    private static int[] scatter(int[] next, int[] chosen, int[] near) {
        int[] sorted = new int[chosen.length];
        for (int link : chosen) {
            sorted[next[near[link]]++] = link;
        }
        return sorted;
    }

    private static int[] gather(int[] values, int[] indexes) {
        int[] gathered = new int[indexes.length + SPILL];
        for (int i = 0; i < indexes.length; i++) {
            gathered[i] = values[indexes[i]];
        }
        return gathered;
    }

    static int[] sort(int nodeCount, int[] chosen, int[] key) {
        return scatter(starts(nodeCount, chosen, key), chosen, key);
    }

    public int nodeCount() {
        return start.length - 1;
    }

    public int size() {
        return links.length;
    }

    public int begin(int node) {
        return start[node];
    }

    public int end(int node) {
        return start[node + 1];
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** The node at the far end of the link at this position. */
    public int node(int position) {
        return nodes[position];
    }

    public int link(int position) {
        return links[position];
    }

    /**
     * Appends a node's far ends and returns the new end. All short rows cost the same, so no branch is mispredicted.
     */
    public int copyRow(int node, int[] into, int offset) {
        int first = start[node];
        int length = start[node + 1] - first;
        System.arraycopy(nodes, first, into, offset, Math.max(SPILL, length));
        return offset + length;
    }

    /** Brings these nodes' rows into the cache all at once. The caller must keep the meaningless result. */
    public int fetch(int[] rows, int from, int to) {
        int seen = 0;
        for (int i = from; i < to; i++) {
            seen += nodes[start[rows[i]]];
        }
        return seen;
    }

    /** Fetches the rows of a node's neighbours. */
    public int fetchBeyond(int node) {
        return fetch(nodes, start[node], start[node + 1]);
    }

    /** The link between two nodes, or -1. Needs rows sorted by their far end, as a graph's own are. */
    int find(int near, int far) {
        int position = Arrays.binarySearch(nodes, start[near], start[near + 1], far);
        return position < 0 ? -1 : links[position];
    }
}
