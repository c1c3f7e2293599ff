package org.nabla.core.conflict;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;

/**
 * Counts conflicts for 512 seeds at a time, which suits graphs with hubs at both ends of their links.
 *
 * <p>A seed c→d is one bit. It is set at every 2-follower of d in one table, and at every node of which c is a
 * 2-follower in another. A link's count is the number of bits that its source and its target have in common.
 *
 * <p>Each block of seeds costs a few passes over the links, so the time is the links times the seeds over 512.
 */
final class BitSetCounter implements ConflictCounter {
    /** Eight words are one cache line. The inner loops are unrolled for exactly this many. */
    private static final int WORDS = 8;

    private static final int BLOCK = WORDS * Long.SIZE;
    /** Renumbering costs about as much as it saves on this many blocks. */
    private static final int BLOCKS_WORTH_RENUMBERING = 64;

    private static final long SCRATCH_BYTES_PER_LINK = 160;
    private static final double CYCLES_PER_NODE = 20;
    private static final double CYCLES_PER_LINK = 8;

    private final LinkGraph graph;
    private final int[] seeds;
    private final int[] wanted;

    BitSetCounter(LinkGraph graph, int[] seeds, int[] wanted) {
        this.graph = graph;
        this.seeds = seeds;
        this.wanted = wanted;
    }

    @Override
    public double cost() {
        return blocks() * (CYCLES_PER_NODE * graph.nodeCount() + CYCLES_PER_LINK * (graph.linkCount() + wanted.length));
    }

    private int blocks() {
        return (seeds.length + BLOCK - 1) / BLOCK;
    }

    @Override
    public int[] count(Work work) {
        return blocks() < BLOCKS_WORTH_RENUMBERING ? countInPlace(work) : countRenumbered(work);
    }

    int[] countRenumbered(Work work) {
        HubsFirst hubs = new HubsFirst(graph);
        return hubs.inOriginalOrder(
                new BitSetCounter(hubs.graph, hubs.links(seeds), hubs.links(wanted)).countInPlace(work));
    }

    private int[] countInPlace(Work work) {
        int[] ordered = orderedByBusierEnd();
        // Each link is read from its end with the higher number, so that the row at a random place is a hub's.
        Adjacency fromSources = graph.bySource(Indices.where(wanted, link -> graph.source(link) >= graph.target(link)));
        Adjacency fromTargets = graph.byTarget(Indices.where(wanted, link -> graph.source(link) < graph.target(link)));
        long bytesPerThread = 3L * WORDS * Long.BYTES * graph.nodeCount() + (long) Integer.BYTES * graph.linkCount();
        long affordable = SCRATCH_BYTES_PER_LINK * Math.max(1 << 20, graph.linkCount()) / bytesPerThread;
        Queue<Tables> partial = new ConcurrentLinkedQueue<>();
        Parallel.tasks(work.withThreads((int) Math.min(work.threads(), affordable)), blocks(), () -> {
            Tables tables = new Tables(fromSources, fromTargets);
            partial.add(tables);
            return block -> tables.add(
                    Arrays.copyOfRange(ordered, block * BLOCK, Math.min(ordered.length, (block + 1) * BLOCK)));
        });
        int[] counts = new int[graph.linkCount()];
        for (Tables tables : partial) {
            addByLink(fromSources, tables.countsFromSources, counts);
            addByLink(fromTargets, tables.countsFromTargets, counts);
        }
        return counts;
    }

    private static void addByLink(Adjacency links, int[] byPosition, int[] counts) {
        for (int i = 0; i < byPosition.length; i++) {
            counts[links.link(i)] += byPosition[i];
        }
    }

    /**
     * Seeds that share a hub go into one block, so that the hub's neighbourhood is walked once and not in every block.
     */
    private int[] orderedByBusierEnd() {
        int[] ordered = new int[seeds.length];
        int[] others = new int[seeds.length];
        int atSources = 0;
        int atTargets = 0;
        // Links are numbered by source, so seeds that share one are together already.
        for (int seed : seeds) {
            if (graph.out().degree(graph.source(seed)) >= graph.in().degree(graph.target(seed))) {
                ordered[atSources++] = seed;
            } else {
                others[atTargets++] = seed;
            }
        }
        Adjacency byTarget = graph.byTarget(Arrays.copyOf(others, atTargets));
        for (int i = 0; i < atTargets; i++) {
            ordered[atSources + i] = byTarget.link(i);
        }
        return ordered;
    }

    /** One thread's bit tables, and its share of the counts. */
    private final class Tables {
        private final Adjacency fromSources;
        private final Adjacency fromTargets;
        private final int[] countsFromSources;
        private final int[] countsFromTargets;
        private final long[] atSource = new long[WORDS * graph.nodeCount()];
        private final long[] atTarget = new long[atSource.length];
        private final long[] oneStep = new long[atSource.length];
        private final boolean[] reached = new boolean[graph.nodeCount()];
        private final int[] frontier = new int[graph.nodeCount()];
        private int frontierSize;

        Tables(Adjacency fromSources, Adjacency fromTargets) {
            this.fromSources = fromSources;
            this.fromTargets = fromTargets;
            countsFromSources = new int[fromSources.size()];
            countsFromTargets = new int[fromTargets.size()];
        }

        /** Each loop has a method to itself, so that Java compiles it once and early. That matters on small graphs. */
        void add(int[] block) {
            spread(ends(block, false), graph.in(), atSource);
            spread(ends(block, true), graph.out(), atTarget);
            countAll(fromSources, atSource, atTarget, countsFromSources);
            countAll(fromTargets, atTarget, atSource, countsFromTargets);
        }

        private int[] ends(int[] block, boolean sources) {
            int[] ends = new int[block.length];
            for (int i = 0; i < block.length; i++) {
                ends[i] = sources ? graph.source(block[i]) : graph.target(block[i]);
            }
            return ends;
        }

        /** Sets bit i at the nodes that lie exactly two steps from {@code origins[i]}. */
        private void spread(int[] origins, Adjacency steps, long[] table) {
            Arrays.fill(table, 0);
            frontierSize = 0;
            firstSteps(origins, steps);
            secondSteps(steps, table);
            dropNeighbours(table);
            dropOrigins(origins, table);
        }

        private void firstSteps(int[] origins, Adjacency steps) {
            long bits = 0;
            for (int i = 0; i < origins.length; i++) {
                bits |= 1L << i;
                if (i + 1 == origins.length || origins[i + 1] != origins[i] || (i + 1) % Long.SIZE == 0) {
                    firstStep(origins[i], steps, i / Long.SIZE, bits);
                    bits = 0;
                }
            }
        }

        private void firstStep(int origin, Adjacency steps, int word, long bits) {
            for (int i = steps.begin(origin), end = steps.end(origin); i < end; i++) {
                int node = steps.node(i);
                oneStep[node * WORDS + word] |= bits;
                if (!reached[node]) {
                    reached[node] = true;
                    frontier[frontierSize++] = node;
                }
            }
        }

        private void secondSteps(Adjacency steps, long[] table) {
            for (int i = 0; i < frontierSize; i++) {
                secondStep(frontier[i], steps, table);
            }
        }

        private void secondStep(int middle, Adjacency steps, long[] table) {
            int row = middle * WORDS;
            long w0 = oneStep[row];
            long w1 = oneStep[row + 1];
            long w2 = oneStep[row + 2];
            long w3 = oneStep[row + 3];
            long w4 = oneStep[row + 4];
            long w5 = oneStep[row + 5];
            long w6 = oneStep[row + 6];
            long w7 = oneStep[row + 7];
            for (int i = steps.begin(middle), end = steps.end(middle); i < end; i++) {
                int at = steps.node(i) * WORDS;
                table[at] |= w0;
                table[at + 1] |= w1;
                table[at + 2] |= w2;
                table[at + 3] |= w3;
                table[at + 4] |= w4;
                table[at + 5] |= w5;
                table[at + 6] |= w6;
                table[at + 7] |= w7;
            }
        }

        private void dropNeighbours(long[] table) {
            for (int i = 0; i < frontierSize; i++) {
                int row = frontier[i] * WORDS;
                for (int word = 0; word < WORDS; word++) {
                    table[row + word] &= ~oneStep[row + word];
                    oneStep[row + word] = 0;
                }
                reached[frontier[i]] = false;
            }
        }

        private void dropOrigins(int[] origins, long[] table) {
            for (int i = 0; i < origins.length; i++) {
                table[origins[i] * WORDS + i / Long.SIZE] &= ~(1L << i);
            }
        }

        private void countAll(Adjacency links, long[] near, long[] far, int[] counts) {
            for (int node = 0; node < reached.length; node++) {
                countFrom(node, links, near, far, counts);
            }
        }

        private void countFrom(int node, Adjacency links, long[] near, long[] table, int[] counts) {
            int row = node * WORDS;
            long w0 = near[row];
            long w1 = near[row + 1];
            long w2 = near[row + 2];
            long w3 = near[row + 3];
            long w4 = near[row + 4];
            long w5 = near[row + 5];
            long w6 = near[row + 6];
            long w7 = near[row + 7];
            if ((w0 | w1 | w2 | w3 | w4 | w5 | w6 | w7) == 0) {
                return;
            }
            for (int i = links.begin(node), end = links.end(node); i < end; i++) {
                int at = links.node(i) * WORDS;
                counts[i] += Long.bitCount(w0 & table[at])
                        + Long.bitCount(w1 & table[at + 1])
                        + Long.bitCount(w2 & table[at + 2])
                        + Long.bitCount(w3 & table[at + 3])
                        + Long.bitCount(w4 & table[at + 4])
                        + Long.bitCount(w5 & table[at + 5])
                        + Long.bitCount(w6 & table[at + 6])
                        + Long.bitCount(w7 & table[at + 7]);
            }
        }
    }
}
