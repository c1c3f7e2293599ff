package org.nabla.core.conflict;

import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Parallel;

/**
 * Counts conflicts one anchor node at a time, which suits graphs whose two-step neighbourhoods are small.
 *
 * <p>Anchored at a source a, it tallies for each node c the seeds c→d such that a is a 2-follower of d. The count of
 * a→b is then the sum of the tallies of b's 2-followers. Anchoring at targets is the same on the reversed graph.
 *
 * <p>The time is linear in the paths of two steps, and {@link #cost} estimates it beforehand.
 */
final class TallyCounter implements ConflictCounter {
    private static final long STORED_FOLLOWERS_PER_LINK = 32;
    private static final double CYCLES_PER_PATH = 25;
    private static final double CYCLES_PER_TALLY = 5;
    private static final double CYCLES_PER_SUM = 2;
    private static final int INTS_PER_LINE = 16;
    /** Beyond these, the processor notices a sequential read by itself. */
    private static final int LINES_FETCHED = 8;

    private final Adjacency ahead;
    private final Adjacency behind;
    private final Adjacency seedsBehind;
    private final Adjacency wanted;
    /** For the far end of a wanted link, an upper bound on its number of 2-followers; else 0. */
    private final int[] room;

    private double cost;
    private long stored;

    private TallyCounter(
            Adjacency ahead, Adjacency behind, Adjacency seedsBehind, Adjacency wanted, Adjacency wantedBehind) {
        this.ahead = ahead;
        this.behind = behind;
        this.seedsBehind = seedsBehind;
        this.wanted = wanted;
        room = new int[ahead.nodeCount()];
        for (int node = 0; node < room.length; node++) {
            estimate(node, wantedBehind.degree(node));
        }
    }

    static TallyCounter atSources(LinkGraph graph, int[] seeds, WantedLinks wanted) {
        return new TallyCounter(graph.out(), graph.in(), graph.byTarget(seeds), wanted.bySource, wanted.byTarget);
    }

    static TallyCounter atTargets(LinkGraph graph, int[] seeds, WantedLinks wanted) {
        return new TallyCounter(graph.in(), graph.out(), graph.bySource(seeds), wanted.byTarget, wanted.bySource);
    }

    /** A bound on the cost when every link is wanted, which is much quicker to find than the cost. */
    static double leastCost(LinkGraph graph) {
        double paths = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            paths += (double) graph.in().degree(node) * graph.out().degree(node);
        }
        return CYCLES_PER_PATH * paths;
    }

    /** Adds the cost of the node as the far end of wanted links, and as the middle of paths from anchors. */
    private void estimate(int node, int wantedLinks) {
        long paths = 0;
        long anchors = 0;
        for (int i = behind.begin(node); i < behind.end(node); i++) {
            paths += behind.degree(behind.node(i));
            anchors += Math.min(1, wanted.degree(behind.node(i)));
        }
        long seeds = 0;
        for (int i = ahead.begin(node); i < ahead.end(node); i++) {
            seeds += seedsBehind.degree(ahead.node(i));
        }
        cost += anchors * (CYCLES_PER_PATH * ahead.degree(node) + CYCLES_PER_TALLY * seeds);
        if (wantedLinks > 0) {
            room[node] = (int) Math.min(paths, room.length);
            stored += room[node];
            cost += CYCLES_PER_SUM * ((double) wantedLinks * room[node] + 2.0 * paths);
        }
    }

    @Override
    public double cost() {
        long limit = Math.min(Integer.MAX_VALUE - 8, STORED_FOLLOWERS_PER_LINK * ahead.size());
        return stored > limit ? Double.POSITIVE_INFINITY : cost;
    }

    @Override
    public int[] count(Work work) {
        int nodes = room.length;
        int[] begin = new int[nodes];
        int[] end = new int[nodes];
        for (int node = 1; node < nodes; node++) {
            begin[node] = begin[node - 1] + room[node - 1];
        }
        int[] followers = new int[(int) stored];
        Parallel.chunks(work.part(0, 0.2), nodes, () -> {
            TwoStepWalk walk = new TwoStepWalk(nodes);
            return node -> end[node] = room[node] == 0 ? begin[node] : walk.list(behind, node, followers, begin[node]);
        });
        int[] counts = new int[ahead.size()];
        Parallel.chunks(work.part(0.2, 1), nodes, () -> {
            Tally tally = new Tally();
            return anchor -> {
                if (wanted.degree(anchor) > 0 && tally.fill(anchor)) {
                    tally.fetch(anchor, followers, begin, end);
                    for (int i = wanted.begin(anchor); i < wanted.end(anchor); i++) {
                        counts[wanted.link(i)] = tally.sum(followers, begin[wanted.node(i)], end[wanted.node(i)]);
                    }
                    tally.clear();
                }
            };
        });
        return counts;
    }

    /** One thread's tallies for one anchor. */
    private final class Tally {
        private final TwoStepWalk walk = new TwoStepWalk(room.length);
        private final int[] followed = new int[room.length];
        private final int[] tallies = new int[room.length];
        private final int[] touched = new int[seedsBehind.size() + Adjacency.SPILL];
        private int touchedCount;
        /** Only there to keep the compiler from dropping the reads that fetch memory. */
        private int fetched;

        boolean fill(int anchor) {
            int reached = walk.list(ahead, anchor, followed, 0);
            fetched += seedsBehind.fetch(followed, 0, reached);
            int count = 0;
            for (int i = 0; i < reached; i++) {
                count = seedsBehind.copyRow(followed[i], touched, count);
            }
            for (int i = 0; i < count; i++) {
                tallies[touched[i]]++;
            }
            touchedCount = count;
            return count > 0;
        }

        /** Reads one entry from each cache line that the sums will need, so that the waits for memory overlap. */
        void fetch(int anchor, int[] followers, int[] begin, int[] end) {
            int seen = fetched;
            for (int i = wanted.begin(anchor); i < wanted.end(anchor); i++) {
                int first = begin[wanted.node(i)];
                int last = end[wanted.node(i)] - 1;
                for (int line = 0; last >= first && line < LINES_FETCHED; line++) {
                    seen += followers[first + Math.min(last - first, INTS_PER_LINE * line)];
                }
            }
            fetched = seen;
        }

        int sum(int[] nodes, int from, int to) {
            int sum = 0;
            for (int i = from; i < to; i++) {
                sum += tallies[nodes[i]];
            }
            return sum;
        }

        void clear() {
            for (int i = 0; i < touchedCount; i++) {
                tallies[touched[i]] = 0;
            }
        }
    }
}
