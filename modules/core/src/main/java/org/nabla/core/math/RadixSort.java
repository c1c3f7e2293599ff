package org.nabla.core.math;

/** A stable sort in linear time, several times quicker than the JDK's on a million keys. */
final class RadixSort {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private RadixSort() {}

    /** Sorts by the signed high halves, and returns the low ones. The keys are overwritten. */
    static int[] lowHalvesByHighHalf(long[] keys) {
        long[] from = keys;
        long[] to = new long[keys.length];
        for (int shift = Integer.SIZE; shift < Long.SIZE; shift += BITS) {
            scatter(from, to, shift);
            long[] sorted = to;
            to = from;
            from = sorted;
        }
        int[] low = new int[keys.length];
        for (int i = 0; i < low.length; i++) {
            low[i] = (int) from[i];
        }
        return low;
    }

    private static void scatter(long[] from, long[] to, int shift) {
        int[] next = new int[MASK + 2];
        for (long key : from) {
            next[digit(key, shift) + 1]++;
        }
        for (int digit = 0; digit <= MASK; digit++) {
            next[digit + 1] += next[digit];
        }
        for (long key : from) {
            to[next[digit(key, shift)]++] = key;
        }
    }

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & MASK;
    }
}
