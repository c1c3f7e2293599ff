package org.nabla.core.learning;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;

/**
 * Extremely randomised trees that sort rows of codes into classes (Geurts, Ernst and Wehenkel, Machine Learning 63,
 * 2006). Each tree grows on its own bag of the rows, so that a row can be judged by the trees that never saw it.
 * Growing costs the trees times the rows times the depth times the splits tried.
 */
public final class Forest {
    /** More trees than this no longer change a vote. */
    public static final int MOST_TREES = 64;

    /** How the trees grow. The names are those of the paper. */
    public static final class Growth {
        /** The fewest rows that a node needs to be split (n min). */
        final int fewestToSplit;
        /** The random splits among which the best is taken (K). */
        final int splitsTried;
        /** Whether the codes of a feature stand for rising values, and not for categories. */
        final IntPredicate isOrdered;

        public Growth(int fewestToSplit, int splitsTried, IntPredicate isOrdered) {
            this.fewestToSplit = fewestToSplit;
            this.splitsTried = splitsTried;
            this.isOrdered = isOrdered;
        }
    }

    final RandomTree[] trees;

    /**
     * The rows hold codes below {@link LinkCodes#CODES}. {@code bag} gives a tree's rows, with repeats for those that
     * count more.
     */
    public Forest(
            byte[][] rows,
            int[] classOfRow,
            Growth growth,
            int treeCount,
            IntFunction<int[]> bag,
            long seed,
            Work work) {
        // A split reads one feature of many rows, so each feature's codes lie together.
        byte[][] columns = new byte[rows[0].length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int feature = 0; feature < columns.length; feature++) {
                columns[feature][row] = rows[row][feature];
            }
        }
        trees = new RandomTree[treeCount];
        Parallel.tasks(
                work,
                treeCount,
                () -> tree -> trees[tree] = new RandomTree(
                        growth, columns, classOfRow, bag.apply(tree), new SplittableRandom(seed + tree)));
    }

    /** Each class's share of the votes of the trees that are {@code voting}; all zeros if none is. */
    public float[] shares(byte[] row, int classes, IntPredicate voting) {
        float[] shares = new float[classes];
        int[] voters = Indices.where(trees.length, voting);
        for (int tree : voters) {
            trees[tree].addShares(row, 1f / voters.length, shares);
        }
        return shares;
    }
}
