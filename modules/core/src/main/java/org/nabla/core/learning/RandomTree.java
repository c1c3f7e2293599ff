package org.nabla.core.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * One tree of a {@link Forest}. Each split is the best of a few random ones by Gini's index. Growing costs the rows
 * times the depth times the splits tried, and a vote costs the depth.
 */
final class RandomTree {
    private static final int MOST_DEPTH = 40;

    private final Forest.Growth growth;
    private final byte[][] columns;
    private final int[] classOfRow;
    /** The tree's rows, sorted so that those of each node lie together. */
    private final int[] order;
    /** For each class and side of a split, the number of its rows. It is all zeros between splits. */
    private final int[] counts;
    /** Three numbers a node: its feature and its first child or, for a leaf, -1 and its range in {@link #order}. */
    private final int[] nodes;
    /** For an inner node, the set of codes that lead to the second child. */
    private final long[] second;
    /** The leaves whose rows are all of one class. */
    private final BitSet pureLeaves = new BitSet();

    private int size = 1;

    /** Grows on the rows of the bag, whose array it keeps and reorders. */
    RandomTree(Forest.Growth growth, byte[][] columns, int[] classOfRow, int[] bag, SplittableRandom random) {
        this.growth = growth;
        this.columns = columns;
        this.classOfRow = classOfRow;
        order = bag;
        counts = new int[2 * Arrays.stream(classOfRow).max().orElse(0) + 2];
        second = new long[2 * bag.length + 1];
        nodes = new int[3 * second.length];
        grow(0, 0, bag.length, 0, random);
    }

    private void grow(int node, int from, int to, int depth, SplittableRandom random) {
        boolean pure = isPure(from, to);
        int feature = pure || to - from < growth.fewestToSplit || depth == MOST_DEPTH
                ? -1
                : chooseSplit(node, from, to, random);
        nodes[3 * node] = feature;
        if (feature < 0) {
            pureLeaves.set(node, pure);
            nodes[3 * node + 1] = from;
            nodes[3 * node + 2] = to;
            return;
        }
        int middle = partition(columns[feature], second[node], from, to);
        int first = size;
        size += 2;
        nodes[3 * node + 1] = first;
        grow(first, from, middle, depth + 1, random);
        grow(first + 1, middle, to, depth + 1, random);
    }

    /** Returns the best split's feature, or -1 if no split had rows on both sides. */
    private int chooseSplit(int node, int from, int to, SplittableRandom random) {
        int feature = -1;
        double best = 0;
        for (int tried = 0; tried < growth.splitsTried; tried++) {
            int candidate = random.nextInt(columns.length);
            long set = randomSet(candidate, from, to, random);
            double purity = counts.length <= 4
                    ? purityOfTwo(columns[candidate], set, from, to)
                    : purity(columns[candidate], set, from, to);
            if (purity > best) {
                best = purity;
                feature = candidate;
                second[node] = set;
            }
        }
        return feature;
    }

    private boolean isPure(int from, int to) {
        int same = from;
        while (same < to && classOfRow[order[same]] == classOfRow[order[from]]) {
            same++;
        }
        return same == to;
    }

    /** The codes above a threshold between two random rows, or a random set of categories. */
    private long randomSet(int feature, int from, int to, SplittableRandom random) {
        int one = columns[feature][order[random.nextInt(from, to)]];
        int other = columns[feature][order[random.nextInt(from, to)]];
        if (!growth.isOrdered.test(feature)) {
            return random.nextBoolean() ? 1L << one : random.nextLong();
        }
        return -1L << (Math.min(one, other) + 1 + random.nextInt(Math.max(1, Math.abs(one - other))));
    }

    /** Rises as Gini's impurity of the two sides falls; 0 if a side is empty. */
    private double purity(byte[] column, long set, int from, int to) {
        int inSecond = 0;
        for (int i = from; i < to; i++) {
            int side = (int) (set >>> column[order[i]]) & 1;
            counts[2 * classOfRow[order[i]] + side]++;
            inSecond += side;
        }
        long firstSquares = 0;
        long secondSquares = 0;
        // Visit every class or every row, whichever are fewer.
        boolean byClass = counts.length < 2 * (to - from);
        for (int i = 0; i < (byClass ? counts.length / 2 : to - from); i++) {
            int at = 2 * (byClass ? i : classOfRow[order[from + i]]);
            firstSquares += (long) counts[at] * counts[at];
            secondSquares += (long) counts[at + 1] * counts[at + 1];
            counts[at] = 0;
            counts[at + 1] = 0;
        }
        return purity(firstSquares, to - from - inSecond, secondSquares, inSecond);
    }

    /** The same for two classes, whose counts can stay in registers. */
    private double purityOfTwo(byte[] column, long set, int from, int to) {
        long inSecond = 0;
        long ones = 0;
        long onesInSecond = 0;
        for (int i = from; i < to; i++) {
            long side = set >>> column[order[i]] & 1;
            inSecond += side;
            ones += classOfRow[order[i]];
            onesInSecond += side & classOfRow[order[i]];
        }
        long inFirst = to - from - inSecond;
        return purity(squares(ones - onesInSecond, inFirst), inFirst, squares(onesInSecond, inSecond), inSecond);
    }

    private static long squares(long ones, long rows) {
        return ones * ones + (rows - ones) * (rows - ones);
    }

    private static double purity(long firstSquares, long inFirst, long secondSquares, long inSecond) {
        return inFirst == 0 || inSecond == 0 ? 0 : (double) firstSquares / inFirst + (double) secondSquares / inSecond;
    }

    private int partition(byte[] column, long set, int from, int to) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = order[i];
            if ((set >>> column[row] & 1) == 0) {
                order[i] = order[middle];
                order[middle++] = row;
            }
        }
        return middle;
    }

    private int leaf(byte[] row) {
        int node = 0;
        while (nodes[3 * node] >= 0) {
            node = nodes[3 * node + 1] + ((int) (second[node] >>> row[nodes[3 * node]]) & 1);
        }
        return node;
    }

    /** Adds one vote, shared among the classes of the first few rows in this row's leaf. */
    void vote(byte[] row, Ballot ballot, int kindOfVote, float weight) {
        int leaf = leaf(row);
        int from = nodes[3 * leaf + 1];
        int voters = Math.min(nodes[3 * leaf + 2] - from, pureLeaves.get(leaf) ? 1 : 2 * growth.fewestToSplit);
        for (int i = from; i < from + voters; i++) {
            ballot.add(kindOfVote, classOfRow[order[i]], weight / voters);
        }
    }

    /** Adds the weight to the classes, by their shares in this row's leaf. */
    void addShares(byte[] row, float weight, float[] shares) {
        int leaf = leaf(row);
        int from = nodes[3 * leaf + 1];
        int voters = Math.min(nodes[3 * leaf + 2] - from, pureLeaves.get(leaf) ? 1 : order.length);
        for (int i = from; i < from + voters; i++) {
            shares[classOfRow[order[i]]] += weight / voters;
        }
    }
}
