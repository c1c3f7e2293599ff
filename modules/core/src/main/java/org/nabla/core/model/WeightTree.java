package org.nabla.core.model;

import java.util.SplittableRandom;

/** A Fenwick tree: changes a weight, or draws an index in proportion to its weight, in logarithmic time. */
final class WeightTree {
    private final long[] sums;
    private final long[] weights;
    private long total;

    WeightTree(int size) {
        sums = new long[size + 1];
        weights = new long[size];
    }

    long total() {
        return total;
    }

    long weight(int index) {
        return weights[index];
    }

    void set(int index, long weight) {
        long change = weight - weights[index];
        weights[index] = weight;
        total += change;
        for (int i = index + 1; i < sums.length; i += i & -i) {
            sums[i] += change;
        }
    }

    int draw(SplittableRandom random) {
        long left = random.nextLong(total);
        int index = 0;
        for (int step = Integer.highestOneBit(weights.length); step > 0; step >>= 1) {
            if (index + step < sums.length && sums[index + step] <= left) {
                index += step;
                left -= sums[index];
            }
        }
        return index;
    }
}
