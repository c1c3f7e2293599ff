package org.nabla.core.learning;

import java.util.SplittableRandom;
import org.nabla.core.Work;
import org.nabla.core.math.Logistic;

/**
 * Predicts whether a link is of a known type by gradient-boosted trees on histograms (Friedman, Annals of Statistics
 * 29, 2001). All nodes of one level of a tree share their split, which resists noise.
 *
 * <p>Training costs the trees times their depth times the features tried times the examples.
 */
final class BoostedTrees {
    private static final int TREES = 20;
    private static final int DEPTH = 4;
    private static final int FEATURES_TRIED = 12;
    private static final int BINS = 32;
    private static final float BINS_PER_DEVIATION = 5;
    private static final float LEARNING_RATE = 0.35f;

    private final int[] features = new int[TREES * DEPTH];
    private final float[] thresholds = new float[TREES * DEPTH];
    private final float[][] leaves = new float[TREES][];
    private final float start;

    BoostedTrees(Examples examples, float ceiling, SplittableRandom random, Work work) {
        start = Logistic.logit(Math.min(0.9, examples.knownShare(ceiling)));
        Training training = new Training(examples);
        for (int tree = 0; tree < TREES; tree++) {
            work.checkCancelled();
            training.beginTree(start, ceiling);
            for (int level = 0; level < DEPTH; level++) {
                training.split(tree * DEPTH + level, 1 << level, random);
            }
            leaves[tree] = training.endTree();
        }
    }

    float margin(float[] row) {
        float margin = start;
        int at = 0;
        for (float[] values : leaves) {
            int leaf = 0;
            for (int level = 0; level < DEPTH; level++, at++) {
                // The sign bit, since a branch here would be mispredicted half of the time.
                leaf = 2 * leaf
                        + (~Float.floatToRawIntBits(row[features[at]] - thresholds[at] + 0f) >>> (Integer.SIZE - 1));
            }
            margin += values[leaf];
        }
        return margin;
    }

    /** Where each example stands while the trees grow. */
    private final class Training {
        private final Examples examples;
        private final byte[][] bins;
        private final float[] margins;
        private final float[] slopes;
        private final float[] curvatures;
        private final int[] leaf;

        Training(Examples examples) {
            int size = examples.size();
            this.examples = examples;
            margins = new float[size];
            slopes = new float[size];
            curvatures = new float[size];
            leaf = new int[size];
            bins = new byte[examples.width][size];
            for (int i = 0; i < size; i++) {
                for (int feature = 0; feature < bins.length; feature++) {
                    int bin = (int) (examples.rows[i][feature] * BINS_PER_DEVIATION + BINS / 2f);
                    bins[feature][i] = (byte) Math.max(0, Math.min(BINS - 1, bin));
                }
            }
        }

        void beginTree(float offset, float ceiling) {
            for (int i = 0; i < leaf.length; i++) {
                float known = Logistic.sigmoid(offset + margins[i]);
                slopes[i] = LabelChance.slope(known, ceiling, examples.labelled[i]);
                curvatures[i] = LabelChance.curvature(known, ceiling);
                leaf[i] = 0;
            }
        }

        void split(int at, int leafCount, SplittableRandom random) {
            float best = -1;
            int bestBin = 0;
            for (int attempt = 0; attempt < FEATURES_TRIED; attempt++) {
                int feature = random.nextInt(bins.length);
                float[] gains = gains(histogram(bins[feature], leafCount));
                for (int bin = 0; bin < gains.length; bin++) {
                    if (gains[bin] > best) {
                        best = gains[bin];
                        bestBin = bin;
                        features[at] = feature;
                    }
                }
            }
            thresholds[at] = (bestBin + 1 - BINS / 2f) / BINS_PER_DEVIATION;
            descend(bins[features[at]], bestBin);
        }

        private void descend(byte[] column, int lastLowerBin) {
            for (int i = 0; i < leaf.length; i++) {
                leaf[i] = 2 * leaf[i] + ((lastLowerBin - column[i]) >>> (Integer.SIZE - 1));
            }
        }

        /** The sums of slopes and of curvatures, side by side, for each leaf and bin. */
        private float[] histogram(byte[] column, int leafCount) {
            float[] sums = new float[2 * BINS * leafCount];
            for (int i = 0; i < column.length; i++) {
                int cell = 2 * (leaf[i] * BINS + column[i]);
                sums[cell] += slopes[i];
                sums[cell + 1] += curvatures[i];
            }
            return sums;
        }

        /** What a split above each bin would gain, over all leaves. */
        private float[] gains(float[] sums) {
            float[] gains = new float[BINS - 1];
            for (int first = 0; first < sums.length; first += 2 * BINS) {
                int last = first + 2 * (BINS - 1);
                for (int cell = first + 2; cell <= last + 1; cell++) {
                    sums[cell] += sums[cell - 2];
                }
                for (int bin = 0; bin < gains.length; bin++) {
                    float slope = sums[first + 2 * bin];
                    float curvature = sums[first + 2 * bin + 1];
                    float slopeAbove = sums[last] - slope;
                    gains[bin] += slope * slope / (curvature + LabelChance.RIDGE)
                            + slopeAbove * slopeAbove / (sums[last + 1] - curvature + LabelChance.RIDGE);
                }
            }
            return gains;
        }

        /** One damped Newton step for each leaf. */
        float[] endTree() {
            float[] values = new float[1 << DEPTH];
            float[] weights = new float[values.length];
            for (int i = 0; i < leaf.length; i++) {
                values[leaf[i]] += slopes[i];
                weights[leaf[i]] += curvatures[i];
            }
            for (int i = 0; i < values.length; i++) {
                values[i] = LEARNING_RATE * values[i] / (weights[i] + LabelChance.RIDGE);
            }
            for (int i = 0; i < leaf.length; i++) {
                margins[i] += values[leaf[i]];
            }
            return values;
        }
    }
}
