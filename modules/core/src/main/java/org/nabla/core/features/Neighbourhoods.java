package org.nabla.core.features;

import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;

/**
 * Counts the neighbours that a link's two ends share, and estimates for any two nodes how alike their neighbours are by
 * SimHash (Charikar, STOC 2002). A link costs the degree of its quieter end.
 */
final class Neighbourhoods {
    /** For a link a→b and a neighbour x: a→x→b, b→x→a, a→x←b and a←x→b. */
    static final int KINDS = 4;

    private static final int OUT = 1;
    private static final int IN = 2;

    private static final float[] LIKENESS = new float[2 * Long.SIZE + 1];

    static {
        for (int i = 0; i < LIKENESS.length; i++) {
            LIKENESS[i] = (float) Math.min(4, Logistic.exp((i - 90) / 8.0));
        }
    }

    private final LinkGraph graph;
    private final char[] common;
    private final long[] signature;

    Neighbourhoods(LinkGraph graph, Work work) {
        this.graph = graph;
        common = new char[KINDS * graph.linkCount()];
        signature = new long[2 * graph.nodeCount()];
        Parallel.chunks(work, graph.nodeCount(), () -> {
            byte[] marks = new byte[graph.nodeCount()];
            return node -> {
                countAt(node, marks);
                signature[2 * node] = sign(graph.out(), node);
                signature[2 * node + 1] = sign(graph.in(), node);
            };
        });
    }

    /** Each link is counted at its busier end, so that only the shorter lists are read for it. */
    private void countAt(int node, byte[] marks) {
        Adjacency out = graph.out();
        Adjacency in = graph.in();
        mark(out, node, marks, OUT);
        mark(in, node, marks, IN);
        marks[node] = 0;
        for (int i = out.begin(node); i < out.end(node); i++) {
            if (graph.degree(out.node(i)) <= graph.degree(node)) {
                store(out.link(i), marked(in, out.node(i), marks), marked(out, out.node(i), marks), true);
            }
        }
        for (int i = in.begin(node); i < in.end(node); i++) {
            if (graph.degree(in.node(i)) < graph.degree(node)) {
                store(in.link(i), marked(in, in.node(i), marks), marked(out, in.node(i), marks), false);
            }
        }
        mark(out, node, marks, 0);
        mark(in, node, marks, 0);
    }

    private static void mark(Adjacency list, int node, byte[] marks, int bit) {
        for (int i = list.begin(node); i < list.end(node); i++) {
            marks[list.node(i)] = (byte) (bit == 0 ? 0 : marks[list.node(i)] | bit);
        }
    }

    /** The counts of neighbours marked OUT and IN, in the low and the high half. */
    private static long marked(Adjacency list, int node, byte[] marks) {
        long counts = 0;
        for (int i = list.begin(node), end = list.end(node); i < end; i++) {
            int other = list.node(i);
            long mark = other == node ? 0 : marks[other];
            counts += (mark & OUT) | ((mark & IN) << (Integer.SIZE - 1));
        }
        return counts;
    }

    private void store(int link, long amongIn, long amongOut, boolean markedAtSource) {
        common[KINDS * link + (markedAtSource ? 0 : 1)] = capped((int) amongIn);
        common[KINDS * link + (markedAtSource ? 1 : 0)] = capped((int) (amongOut >> Integer.SIZE));
        common[KINDS * link + 2] = capped((int) amongOut);
        common[KINDS * link + 3] = capped((int) (amongIn >> Integer.SIZE));
    }

    private static char capped(int count) {
        return (char) Math.min(count, Character.MAX_VALUE);
    }

    /** SimHash of the node and its neighbours: nodes with similar neighbours get similar bits. */
    private static long sign(Adjacency list, int node) {
        // The 64 counters are kept bit by bit: level k holds bit k of each, so that one addition serves them all.
        int voters = list.degree(node) + 1;
        long[] levels = new long[Integer.SIZE - Integer.numberOfLeadingZeros(voters)];
        for (int i = list.begin(node) - 1; i < list.end(node); i++) {
            long carry = Sampling.mix(i < list.begin(node) ? node : list.node(i));
            for (int level = 0; level < levels.length; level++) {
                long next = levels[level] & carry;
                levels[level] ^= carry;
                carry = next;
            }
        }
        long above = 0;
        long equal = -1;
        for (int level = levels.length - 1; level >= 0; level--) {
            long half = -((voters >> (level + 1)) & 1L);
            above |= equal & levels[level] & ~half;
            equal &= ~(levels[level] ^ half);
        }
        return voters % 2 == 0 ? above | (equal & Sampling.mix(~node)) : above;
    }

    int common(int link, int kind) {
        return common[KINDS * link + kind];
    }

    float likeness(int first, int second) {
        return LIKENESS[similarity(first, second)];
    }

    /** From 0 to 128; about 64 for nodes that share no neighbour. */
    int similarity(int first, int second) {
        return Long.bitCount(~(signature[2 * first] ^ signature[2 * second]))
                + Long.bitCount(~(signature[2 * first + 1] ^ signature[2 * second + 1]));
    }
}
