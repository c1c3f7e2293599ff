package org.nabla.core.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Orders and quantiles. */
public final class Ranks {
    private Ranks() {}

    /** The items by falling score. Scores are compared as floats, and ties keep their order. */
    public static int[] bestFirst(int[] items, IntToDoubleFunction score) {
        return rising(items, item -> {
            int bits = Float.floatToIntBits((float) (0.0 - score.applyAsDouble(item)));
            return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
        });
    }

    /** The items by rising key, which is asked once for each, in their order. Ties keep that order. */
    public static int[] rising(int[] items, IntUnaryOperator key) {
        long[] keys = new long[items.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = ((long) key.applyAsInt(items[i]) << Integer.SIZE) | Integer.toUnsignedLong(items[i]);
        }
        return RadixSort.lowHalvesByHighHalf(keys);
    }

    /** The value that this share of the items lies below; NaN if there is no item. */
    public static double quantile(int[] items, IntToDoubleFunction value, double share) {
        double[] sorted = Arrays.stream(items).mapToDouble(value).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    /** The place of the largest value; the first of equals. */
    public static int best(float[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** The chance that a value of {@code high} is above one of {@code low}, a tie counting half. It sorts both. */
    public static double auc(double[] high, double[] low) {
        Arrays.sort(high);
        Arrays.sort(low);
        long twiceWins = 0;
        int below = 0;
        int notAbove = 0;
        for (double score : high) {
            while (below < low.length && low[below] < score) {
                below++;
            }
            while (notAbove < low.length && low[notAbove] <= score) {
                notAbove++;
            }
            twiceWins += below + notAbove;
        }
        return twiceWins / (2.0 * high.length * low.length);
    }
}
