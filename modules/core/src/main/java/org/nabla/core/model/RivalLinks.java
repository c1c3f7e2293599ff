package org.nabla.core.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Links of one source that may not share a target: those of one layer or, in the paper setting, all of them.
 *
 * <p>They lie sorted along one layer's ranks, together with the source itself, which blocks its own rank. Each link
 * pulls towards one end of that axis, so its legal moves are the free ranks on that side.
 */
final class RivalLinks {
    private static final int FIXED = 0;

    private final int source;
    private final int axis;
    private final int ranks;
    /** Three times each entry's rank plus its pull plus one, so that one sorted array holds both. */
    private final int[] entries;

    /** A link's pull is -1 towards rank 0 of the axis, or 1 away from it. */
    RivalLinks(int source, int axis, Attractiveness attractiveness, int[] targets, int[] pulls) {
        this.source = source;
        this.axis = axis;
        ranks = attractiveness.nodeCount();
        entries = new int[targets.length + 1];
        for (int i = 0; i < targets.length; i++) {
            entries[i] = entry(attractiveness.rank(axis, targets[i]), pulls[i]);
        }
        entries[targets.length] = entry(attractiveness.rank(axis, source), FIXED);
        Arrays.sort(entries);
    }

    private static int entry(int rank, int pull) {
        return 3 * rank + pull + 1;
    }

    private int rank(int i) {
        return entries[i] / 3;
    }

    private int pull(int i) {
        return entries[i] % 3 - 1;
    }

    int source() {
        return source;
    }

    int axis() {
        return axis;
    }

    /** The ranks of the links with this pull, in rising order. */
    int[] ranksPulling(int pull) {
        int[] found = new int[entries.length];
        int count = 0;
        for (int i = 0; i < entries.length; i++) {
            if (pull(i) == pull) {
                found[count++] = rank(i);
            }
        }
        return Arrays.copyOf(found, count);
    }

    private int moves(int i) {
        int freeBelow = rank(i) - i;
        if (pull(i) == FIXED) {
            return 0;
        }
        return pull(i) < 0 ? freeBelow : ranks - entries.length - freeBelow;
    }

    long moves() {
        long moves = 0;
        for (int i = 0; i < entries.length; i++) {
            moves += moves(i);
        }
        return moves;
    }

    /**
     * Makes the move with this number, unless it would go {@code limit} ranks or more. Returns the ranks gone, or 0.
     */
    long move(long number, long limit) {
        int mover = 0;
        long left = number;
        while (left >= moves(mover)) {
            left -= moves(mover++);
        }
        int pull = pull(mover);
        int rank = (int) left + (pull < 0 ? 0 : rank(mover) - mover);
        int below = 0;
        while (below < entries.length && rank(below) <= rank) {
            rank++;
            below++;
        }
        int distance = Math.abs(rank - rank(mover));
        if (distance >= limit) {
            return 0;
        }
        if (pull < 0) {
            System.arraycopy(entries, below, entries, below + 1, mover - below);
            entries[below] = entry(rank, pull);
        } else {
            System.arraycopy(entries, mover + 1, entries, mover, below - 1 - mover);
            entries[below - 1] = entry(rank, pull);
        }
        return distance;
    }

    /** The number of pairs of links that would both gain by trading targets. */
    long swaps() {
        long swaps = 0;
        int rising = 0;
        for (int i = 0; i < entries.length; i++) {
            rising += pull(i) > 0 ? 1 : 0;
            swaps += pull(i) < 0 ? rising : 0;
        }
        return swaps;
    }

    /** Like {@link #move}, for the swap with this number. */
    long swap(long number, long limit) {
        int[] rising =
                IntStream.range(0, entries.length).filter(i -> pull(i) > 0).toArray();
        long left = number;
        int risingBelow = 0;
        int upper = 0;
        for (; pull(upper) >= 0 || left >= risingBelow; upper++) {
            left -= pull(upper) < 0 ? risingBelow : 0;
            risingBelow += pull(upper) > 0 ? 1 : 0;
        }
        int lower = rising[(int) left];
        long distance = 2L * (rank(upper) - rank(lower));
        if (distance >= limit) {
            return 0;
        }
        entries[lower] = entry(rank(lower), -1);
        entries[upper] = entry(rank(upper), 1);
        return distance;
    }

    /** The ranks that the links have left to go, in all. */
    long distanceToLimit() {
        return pulledRankSum(atLimit()) - pulledRankSum(entries);
    }

    void jumpToLimit() {
        System.arraycopy(atLimit(), 0, entries, 0, entries.length);
    }

    private static long pulledRankSum(int[] state) {
        long sum = 0;
        for (int entry : state) {
            sum += (long) (entry % 3 - 1) * (entry / 3);
        }
        return sum;
    }

    /** The only state without a move or a swap: the links are packed against the ends of the axis. */
    private int[] atLimit() {
        int own = ranksPulling(FIXED)[0];
        int[] limit = new int[entries.length];
        int low = 0;
        int high = ranks - 1;
        for (int i = 0; i < entries.length; i++) {
            low += low == own ? 1 : 0;
            high -= high == own ? 1 : 0;
            if (pull(i) == FIXED) {
                limit[i] = entry(own, FIXED);
            } else {
                limit[i] = entry(pull(i) < 0 ? low++ : high--, pull(i));
            }
        }
        Arrays.sort(limit);
        return limit;
    }
}
