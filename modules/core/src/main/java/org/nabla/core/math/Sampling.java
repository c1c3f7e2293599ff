package org.nabla.core.math;

import gnu.trove.set.hash.TLongHashSet;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Uniform draws without replacement. */
public final class Sampling {
    /** A sample that is enough for the means and spreads of features. */
    public static final int SMALL = 2000;

    /** A sample that is enough to fit a model with few weights, or to rank. */
    public static final int MEDIUM = 4000;

    /** A sample that shows any effect which would change a score, however large the network is. */
    public static final int LARGE = 30_000;

    /** The examples that a learner sees at most, which bounds its time on a large network. */
    public static final int EXAMPLES = 12_000;

    /** The links that speak for a hub. They are spread evenly over all of its links. */
    public static final int AT_A_HUB = 48;

    private Sampling() {}

    /** A hash with all bits well mixed: the finaliser of SplitMix64. */
    public static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** All items, or this many at even steps. */
    public static int[] spread(int[] items, int most) {
        int[] chosen = new int[Math.min(most, items.length)];
        Arrays.setAll(chosen, i -> items[(int) ((long) i * items.length / chosen.length)]);
        return chosen;
    }

    public static int[] permutation(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    /** Distinct numbers below {@code bound}, in rising order (Floyd's algorithm). */
    public static long[] distinct(int count, long bound, SplittableRandom random) {
        TLongHashSet drawn = new TLongHashSet(count);
        for (long top = bound - count; top < bound; top++) {
            if (!drawn.add(random.nextLong(top + 1))) {
                drawn.add(top);
            }
        }
        long[] numbers = drawn.toArray();
        Arrays.sort(numbers);
        return numbers;
    }

    public static int[] subset(int[] items, int count, SplittableRandom random) {
        return Arrays.stream(distinct(count, items.length, random))
                .mapToInt(i -> items[(int) i])
                .toArray();
    }
}
