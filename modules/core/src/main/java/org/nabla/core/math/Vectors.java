package org.nabla.core.math;

import java.util.Arrays;

/** Sums over rows of numbers. Each keeps four totals, so that one addition need not wait for the one before. */
public final class Vectors {
    private Vectors() {}

    public static float dot(float[] one, float[] other) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        int i = 0;
        for (; i + 4 <= one.length; i += 4) {
            a += one[i] * other[i];
            b += one[i + 1] * other[i + 1];
            c += one[i + 2] * other[i + 2];
            d += one[i + 3] * other[i + 3];
        }
        for (; i < one.length; i++) {
            a += one[i] * other[i];
        }
        return a + b + c + d;
    }

    public static void addScaled(float[] sums, float[] row, float factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * row[i];
        }
    }

    /** Takes the mean row from each of these, of which there has to be one, and returns it. */
    public static float[] centre(float[][] rows) {
        float[] mean = new float[rows[0].length];
        Arrays.stream(rows).forEach(row -> addScaled(mean, row, 1f / rows.length));
        Arrays.stream(rows).forEach(row -> addScaled(row, mean, -1));
        return mean;
    }
}
