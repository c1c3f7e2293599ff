package org.nabla.core.learning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * One extremely randomised tree that sorts rows into classes (Geurts, Ernst and Wehenkel, Machine Learning 63, 2006).
 * Each split is the best of a few random ones by Gini's index. Growing costs the rows times the depth.
 */
final class RandomTree {

    private static final int DEEPEST = 40;
    private static final long PURE = 1;

    private final IntPredicate ordered;
    private final int fewestToSplit;
    private final int splitsTried;
    private final byte[][] rows;
    private final int[] classOfRow;
    private final int[] order;
    /** For each class and side of a split, its rows. It is all zeros between splits. */
    private final int[] counts;

    /** For an inner node, its feature and its first child. For a leaf, -1 and its range in {@link #order}. */
    private final int[] nodes;
    /** For an inner node, the codes that lead to the second child. For a leaf of one class, {@link #PURE}. */
    private final long[] second;

    private int size = 1;

    /** Grows on the chosen rows, whose array it keeps and reorders. */
    RandomTree(
            IntPredicate ordered,
            int fewestToSplit,
            int splitsTried,
            byte[][] rows,
            int[] classOfRow,
            int[] chosen,
            SplittableRandom random) {
        this.ordered = ordered;
        this.fewestToSplit = fewestToSplit;
        this.splitsTried = splitsTried;
        this.rows = rows;
        this.classOfRow = classOfRow;
        order = chosen;
        counts = new int[2 * Arrays.stream(classOfRow).max().orElse(0) + 2];
        second = new long[2 * chosen.length + 1];
        nodes = new int[3 * second.length];
        grow(0, 0, chosen.length, 0, random);
    }

    private void grow(int node, int from, int to, int depth, SplittableRandom random) {
        int feature = -1;
        boolean pure = isPure(from, to);
        if (!pure && to - from >= fewestToSplit && depth < DEEPEST) {
            double best = 0;
            for (int tried = 0; tried < splitsTried; tried++) {
                int candidate = random.nextInt(rows[0].length);
                long set = randomSet(candidate, from, to, random);
                double purity = purity(candidate, set, from, to);
                if (purity > best) {
                    best = purity;
                    feature = candidate;
                    second[node] = set;
                }
            }
        }
        nodes[3 * node] = feature;
        if (feature < 0) {
            second[node] = pure ? PURE : 0;
            nodes[3 * node + 1] = from;
            nodes[3 * node + 2] = to;
            return;
        }
        int middle = partition(feature, second[node], from, to);
        int first = size;
        size += 2;
        nodes[3 * node + 1] = first;
        grow(first, from, middle, depth + 1, random);
        grow(first + 1, middle, to, depth + 1, random);
    }

    private boolean isPure(int from, int to) {
        int same = from;
        while (same < to && classOfRow[order[same]] == classOfRow[order[from]]) {
            same++;
        }
        return same == to;
    }

    /** A threshold between two random rows, or a random set of categories. */
    private long randomSet(int feature, int from, int to, SplittableRandom random) {
        int one = rows[order[random.nextInt(from, to)]][feature];
        int other = rows[order[random.nextInt(from, to)]][feature];
        if (!ordered.test(feature)) {
            return random.nextBoolean() ? 1L << one : random.nextLong();
        }
        return -1L << (Math.min(one, other) + 1 + random.nextInt(Math.max(1, Math.abs(one - other))));
    }

    /** Rises as Gini's impurity of the two sides falls; 0 if a side is empty. */
    private double purity(int feature, long set, int from, int to) {

        long[] squares = new long[2];
        int inSecond = 0;
        for (int i = from; i < to; i++) {
            int side = (int) (set >>> rows[order[i]][feature]) & 1;
            squares[side] += 2L * counts[2 * classOfRow[order[i]] + side]++ + 1;
            inSecond += side;
        }
        if (counts.length < to - from) {
            Arrays.fill(counts, 0);
        } else {
            for (int i = from; i < to; i++) {
                counts[2 * classOfRow[order[i]]] = 0;
                counts[2 * classOfRow[order[i]] + 1] = 0;
            }
        }
        return inSecond == 0 || inSecond == to - from
                ? 0
                : (double) squares[0] / (to - from - inSecond) + (double) squares[1] / inSecond;
    }

    private int partition(int feature, long set, int from, int to) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = order[i];
            if ((set >>> rows[row][feature] & 1) == 0) {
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

    /** Adds one vote, shared among the classes in the row's leaf. */
    void vote(byte[] row, Ballot ballot, int kind, float weight) {
        int leaf = leaf(row);
        int from = nodes[3 * leaf + 1];
        int voters = Math.min(nodes[3 * leaf + 2] - from, 2 * fewestToSplit);
        for (int i = from; i < from + voters; i++) {
            ballot.add(kind, classOfRow[order[i]], weight / voters);
        }
    }

    /** The share of the rows in this row's leaf that are of class 1, where there are two classes. */
    double share(byte[] row) {
        int leaf = leaf(row);
        int ones = 0;
        for (int i = nodes[3 * leaf + 1]; i < nodes[3 * leaf + 2]; i++) {
            ones += classOfRow[order[i]];
        }
        return ones / Math.max(1.0, nodes[3 * leaf + 2] - nodes[3 * leaf + 1]);
    }

    /** Adds the weight to the classes, by their shares in the row's leaf. */
    void addShares(byte[] row, float weight, float[] shares) {
        int leaf = leaf(row);
        int from = nodes[3 * leaf + 1];
        int size = nodes[3 * leaf + 2] - from;
        int voters = second[leaf] == PURE ? Math.min(1, size) : size;
        for (int i = from; i < from + voters; i++) {
            shares[classOfRow[order[i]]] += weight / voters;
        }
    }
}
