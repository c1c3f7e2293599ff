package org.nabla.core.leads;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.nabla.core.math.Vectors;

/**
 * The direction in which a measure rises among some points: least squares by steepest descent, stopped before it fits
 * the noise. Each step costs two passes over the points.
 */
final class Trend {
    private static final int STEPS = 3;

    /** A measure that varies less than this says little, and is not blown up. */
    private static final double LEAST_DEVIATION = 0.5;

    private Trend() {}

    /** Weights under which the points have about this standard deviation. It overwrites the points. */
    static float[] of(float[][] points, double[] measure, double deviation) {
        Vectors.centre(points);
        float[] weights = new float[points[0].length];
        for (int step = 0; step < STEPS; step++) {
            float[] slope = new float[weights.length];
            for (int i = 0; i < points.length; i++) {
                Vectors.addScaled(slope, points[i], (float) measure[i] - Vectors.dot(points[i], weights));
            }
            Vectors.addScaled(
                    weights, slope, (float) (Vectors.dot(slope, slope) / (squaresAlong(slope, points) + 1e-9)));
        }
        double own = Math.sqrt(squaresAlong(weights, points) / points.length);
        float[] scaled = new float[weights.length];
        Vectors.addScaled(scaled, weights, (float) (deviation / Math.max(LEAST_DEVIATION, own)));
        return scaled;
    }

    private static double squaresAlong(float[] direction, float[][] points) {
        return StatUtils.sumSq(Arrays.stream(points)
                .mapToDouble(point -> Vectors.dot(point, direction))
                .toArray());
    }
}
