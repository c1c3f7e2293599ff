package org.nabla.core.learning;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nabla.core.Work;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Sampling;

/**
 * Predicts whether a link is of a known type by a small neural network: one hidden layer beside a linear part, trained
 * by Adam (Kingma and Ba, arXiv:1412.6980). It also learns the ceiling of {@link LabelChance}, which is the chance that
 * a link of a known type has its label.
 *
 * <p>Each example, in training or in scoring, costs the features times the hidden units.
 */
final class Perceptron {
    private static final int HIDDEN_UNITS = 31;
    private static final int BATCH_SIZE = 64;
    private static final int LEAST_STEPS = 75;
    private static final int EPOCHS = 2;
    private static final float LEARNING_RATE = 0.02f;

    /** How slowly Adam's estimates of the slope and of its square forget. */
    private static final float BETA_1 = 0.9f;

    private static final float BETA_2 = 0.99f;

    /** Far above the paper's value, so that a weight with tiny slopes takes tiny steps. */
    private static final float EPSILON = 1e-2f;

    /** The L2 penalty on the weights. */
    private static final float RIDGE = 8f;

    private final int width;
    /**
     * A row for each feature, then the biases, each with a last place for the linear part. The last row holds the
     * output weights and then the logit of the ceiling.
     */
    private final float[][] weights;

    Perceptron(Examples examples, SplittableRandom random, Work work) {
        width = examples.width;
        weights = new float[width + 2][HIDDEN_UNITS + 1];
        for (int row = 0; row < width + 2; row++) {
            for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
                weights[row][unit] =
                        (float) ((random.nextDouble() - 0.5) * (row >= width ? 0.6 : 2 / Math.sqrt(width)));
            }
        }
        weights[width][HIDDEN_UNITS] = 1;
        weights[width + 1][HIDDEN_UNITS] = Logistic.logit(Math.min(0.99, examples.knownShare(0.75f)));
        train(examples, random, work);
    }

    private void train(Examples examples, SplittableRandom random, Work work) {
        float[][] slopes = new float[width + 2][HIDDEN_UNITS + 1];
        float[][] firstMoment = new float[width + 2][HIDDEN_UNITS + 1];
        float[][] secondMoment = new float[width + 2][HIDDEN_UNITS + 1];
        float[][] errors = new float[BATCH_SIZE][HIDDEN_UNITS + 1];
        float[][] inputs = new float[width + 1][BATCH_SIZE];
        Arrays.fill(inputs[width], 1);
        int size = examples.size();
        int steps = size == 0 ? 0 : Math.max(LEAST_STEPS, EPOCHS * size / BATCH_SIZE);
        int[] order = Sampling.permutation(size, random);
        for (int step = 0, next = 0; step < steps; step++) {
            work.checkCancelled();
            for (int i = 0; i < BATCH_SIZE; i++, next = (next + 1) % size) {
                learn(examples, order[next], errors[i], slopes[width + 1]);
                for (int feature = 0; feature < width; feature++) {
                    inputs[feature][i] = examples.rows[order[next]][feature];
                }
            }
            for (int feature = 0; feature <= width; feature++) {
                addScaled(slopes[feature], errors, inputs[feature], BATCH_SIZE);
            }
            float rate = LEARNING_RATE * (1 - (float) step / steps);
            // In place of the paper's correction of bias, the first steps take a plain mean.
            float beta2 = Math.min(BETA_2, step / (step + 1f));
            float ridge = RIDGE * BATCH_SIZE / size;
            // Neither the biases nor the ceiling are pulled towards zero.
            slopes[width + 1][HIDDEN_UNITS] += ridge * weights[width + 1][HIDDEN_UNITS];
            for (int row = 0; row < weights.length; row++) {
                adam(
                        weights[row],
                        slopes[row],
                        firstMoment[row],
                        secondMoment[row],
                        rate,
                        beta2,
                        row == width ? 0 : ridge);
            }
        }
    }

    /** Leaves each unit's share of the error in {@code units}, and adds to the slopes of the output weights. */
    private void learn(Examples examples, int example, float[] units, float[] outputSlopes) {
        float[] row = examples.rows[example];
        boolean labelled = examples.labelled[example];
        float known = Logistic.sigmoid(margin(row, units));
        float ceiling = ceiling();
        float slope = LabelChance.slope(known, ceiling, labelled);
        float[] output = weights[width + 1];
        outputSlopes[HIDDEN_UNITS] += LabelChance.slope(ceiling, known, labelled);
        for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
            outputSlopes[unit] += slope * Math.max(0, units[unit]);
            units[unit] = units[unit] > 0 ? slope * output[unit] : 0;
        }
        units[HIDDEN_UNITS] = slope;
    }

    private static void adam(
            float[] values,
            float[] slopes,
            float[] firstMoment,
            float[] secondMoment,
            float rate,
            float beta2,
            float ridge) {
        for (int i = 0; i < values.length; i++) {
            // The tiny term keeps idle weights from decaying into subnormal numbers, which are very slow.
            float slope = slopes[i] - ridge * values[i] + 1e-9f;
            slopes[i] = 0;
            firstMoment[i] = BETA_1 * firstMoment[i] + (1 - BETA_1) * slope;
            secondMoment[i] = beta2 * secondMoment[i] + (1 - beta2) * (slope * slope + 1e-8f);
            values[i] += rate * firstMoment[i] / ((float) Math.sqrt(secondMoment[i]) + EPSILON);
        }
    }

    /**
     * Adds the first rows, each times its factor. Rows are too short for a loop of their own to pay, so four share
     * one.
     */
    private static void addScaled(float[] sums, float[][] rows, float[] factors, int count) {
        int row = 0;
        for (; row + 4 <= count; row += 4) {
            addFour(sums, rows, factors, row);
        }
        for (; row < count; row++) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += factors[row] * rows[row][i];
            }
        }
    }

    private static void addFour(float[] sums, float[][] rows, float[] factors, int from) {
        float[] first = rows[from];
        float[] second = rows[from + 1];
        float[] third = rows[from + 2];
        float[] fourth = rows[from + 3];
        float a = factors[from];
        float b = factors[from + 1];
        float c = factors[from + 2];
        float d = factors[from + 3];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i] + a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    float[] scratch() {
        return new float[HIDDEN_UNITS + 1];
    }

    float margin(float[] row, float[] units) {
        System.arraycopy(weights[width], 0, units, 0, units.length);
        addScaled(units, weights, row, width);
        float margin = units[HIDDEN_UNITS];
        float[] output = weights[width + 1];
        for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
            margin += output[unit] * Math.max(0, units[unit]);
        }
        return margin;
    }

    float ceiling() {
        return Math.min(0.995f, Logistic.sigmoid(weights[width + 1][HIDDEN_UNITS]));
    }
}
