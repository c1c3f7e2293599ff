package org.nabla.core.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Arrays of small whole numbers, such as links or edges. Streams do the same, but are too slow on a million of them.
 */
public final class Indices {
    private Indices() {}

    /** The numbers from 0 to {@code bound - 1}. */
    public static int[] below(int bound) {
        int[] numbers = new int[bound];
        for (int i = 0; i < bound; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** The numbers below {@code bound} that pass the test. */
    public static int[] where(int bound, IntPredicate test) {
        int[] passed = new int[bound];
        int count = 0;
        for (int i = 0; i < bound; i++) {
            passed[count] = i;
            count += test.test(i) ? 1 : 0;
        }
        return Arrays.copyOf(passed, count);
    }

    public static int[] where(int[] items, IntPredicate test) {
        int[] passed = new int[items.length];
        int count = 0;
        for (int item : items) {
            passed[count] = item;
            count += test.test(item) ? 1 : 0;
        }
        return Arrays.copyOf(passed, count);
    }

    public static int count(int bound, IntPredicate test) {
        return where(bound, test).length;
    }

    public static int count(int[] items, IntPredicate test) {
        return where(items, test).length;
    }

    public static BitSet setOf(IntStream items) {
        BitSet set = new BitSet();
        items.forEach(set::set);
        return set;
    }

    /** The first few, or all if there are no more. */
    public static int[] first(int most, int[] items) {
        return Arrays.copyOf(items, Math.min(most, items.length));
    }

    /** The least number below {@code bound} that passes the test, or {@code otherwise}. */
    public static int find(int bound, int otherwise, IntPredicate test) {
        return IntStream.range(0, bound).filter(test).findFirst().orElse(otherwise);
    }
}
