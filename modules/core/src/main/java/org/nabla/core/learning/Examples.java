package org.nabla.core.learning;

import org.nabla.core.math.Indices;

/** Rows to learn from, each feature scaled to mean 0 and variance 1. */
final class Examples {
    /** Outliers are clipped, or one hub would steer the perceptron. */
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
            add(row, sums, squares);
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

    private static void add(float[] row, double[] sums, double[] squares) {
        for (int i = 0; i < row.length; i++) {
            sums[i] += row[i];
            squares[i] += (double) row[i] * row[i];
        }
    }

    void standardise(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.max(-MOST_DEVIATIONS, Math.min(MOST_DEVIATIONS, (row[i] - mean[i]) * scale[i]));
        }
    }

    int size() {
        return rows.length;
    }

    /** The share of the examples that are of known types, if those have their labels with the given chance. */
    double knownShare(float ceiling) {
        return (Indices.count(rows.length, i -> labelled[i]) + 0.5) / (ceiling * (rows.length + 1));
    }
}
