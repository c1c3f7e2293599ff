package org.nabla.core.learning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Ranks;

/**
 * Random trees that learn a yes or no. Each case belongs to a key, and is judged only by trees that never saw its key.
 */
public final class Forest {
    private static final int FEWEST_TO_SPLIT = 12;

    /** Most numbers of a row say nothing about most links. */
    private static final int SPLITS_TRIED = 30;

    private final RandomTree[] trees;

    /** The rows hold codes below {@link LinkCodes#CODES}, and the answers 0 or 1. There are at most 64 trees. */
    public Forest(byte[][] rows, int[] answers, long[] keys, int count) {
        trees = new RandomTree[count];
        Arrays.setAll(
                trees,
                tree -> new RandomTree(
                        any -> true,
                        FEWEST_TO_SPLIT,
                        SPLITS_TRIED,
                        rows,
                        answers,
                        Ranks.where(rows.length, row -> sees(tree, keys[row])),
                        new SplittableRandom(tree)));
    }

    private static boolean sees(int tree, long key) {
        return (Sampling.mix(key) >>> tree & 1) == 1;
    }

    public double chance(byte[] row, long key) {
        return IntStream.range(0, trees.length)
                .filter(tree -> !sees(tree, key))
                .mapToDouble(tree -> trees[tree].share(row))
                .average()
                .orElse(0);
    }
}
