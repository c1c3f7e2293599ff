package org.nabla.core.novelty;

import java.util.stream.IntStream;

/** Rows to learn from, each feature scaled to mean 0 and variance 1. */
final class Examples {
    private static final float MOST_DEVIATIONS = 4;

    final float[][] rows;
    final boolean[] labelled;
    final int width;
    private final float[] mean;
    private final float[] scale;

    /** Scales the rows in place. */
    Examples(float[][] rows, boolean[] labelled, int width) {
        this.rows = rows;
        this.labelled = labelled;
        this.width = width;
        mean = new float[width];
        scale = new float[width];
        double[] sums = new double[width];
        double[] squares = new double[width];
        for (float[] row : rows) {
            for (int i = 0; i < width; i++) {
                sums[i] += row[i];
                squares[i] += (double) row[i] * row[i];
            }
        }
        for (int i = 0; i < width; i++) {
            double average = sums[i] / Math.max(1, rows.length);
            double variance = squares[i] / Math.max(1, rows.length) - average * average;
            mean[i] = (float) average;
            scale[i] = variance > 1e-8 ? (float) (1 / Math.sqrt(variance)) : 0;
        }
        for (float[] row : rows) {
            standardise(row);
        }
    }

    void standardise(float[] row) {
        for (int i = 0; i < width; i++) {
            float value = (row[i] - mean[i]) * scale[i];
            row[i] = value > MOST_DEVIATIONS ? MOST_DEVIATIONS : value < -MOST_DEVIATIONS ? -MOST_DEVIATIONS : value;
        }
    }

    int size() {
        return rows.length;
    }

    double labelledShare() {
        return (IntStream.range(0, size()).filter(i -> labelled[i]).count() + 0.5) / (size() + 1);
    }
}
