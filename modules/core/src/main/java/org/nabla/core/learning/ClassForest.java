package org.nabla.core.learning;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Parallel;

/**
 * Extremely randomised trees, grown until their leaves are pure, that share a vote among several classes. Each row is
 * held out of one tree in four, so that it can be judged by trees that never saw it. Growing costs the trees times the
 * rows times their width times the depth.
 */
public final class ClassForest {
    public static final int FOLDS = 4;

    private final RandomTree[] trees;

    /** The rows hold ordered codes below {@link LinkCodes#CODES}. Each counts as often as {@code copies} says. */
    public ClassForest(byte[][] rows, int[] classOfRow, IntUnaryOperator copies, int count, long seed, Work work) {
        trees = new RandomTree[count];
        // Each split is the best of a quarter of the features.
        int splitsTried = rows[0].length / 4 + 1;
        Parallel.tasks(
                work,
                count,
                () -> tree -> trees[tree] = new RandomTree(
                        any -> true,
                        2,
                        splitsTried,
                        rows,
                        classOfRow,
                        IntStream.range(0, rows.length)
                                .filter(row -> sees(tree, row))
                                .flatMap(row -> IntStream.range(0, copies.applyAsInt(row))
                                        .map(copy -> row))
                                .toArray(),
                        new SplittableRandom(Sampling.mix(seed) + tree)));
    }

    private static boolean sees(int tree, int row) {
        return Math.floorMod(Sampling.mix(((long) (tree / FOLDS) << Integer.SIZE) + row) + tree, FOLDS) != 0;
    }

    /**
     * Adds each class's share of the votes. With a {@code heldOut} row that is not -1, only the trees without it vote.
     */
    public void vote(byte[] row, int heldOut, float[] shares) {
        float weight = (heldOut < 0 ? 1f : FOLDS) / trees.length;
        for (int tree = 0; tree < trees.length; tree++) {
            if (heldOut < 0 || !sees(tree, heldOut)) {
                trees[tree].addShares(row, weight, shares);
            }
        }
    }
}
