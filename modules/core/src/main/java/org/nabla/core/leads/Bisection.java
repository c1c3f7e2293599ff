package org.nabla.core.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;
import org.nabla.core.math.Vectors;

/**
 * The best cut of some points in two: 2-means, started from each of the first principal components (Boley, Data Mining
 * and Knowledge Discovery 2, 1998). It costs a few dozen passes over the points.
 */
final class Bisection {
    private static final int STARTS = 3;

    /** The sum of squares that the cut explains; 0 if there is no cut with enough points on both sides. */
    final double gain;
    /** The means of the two sides. */
    final float[][] centres;

    private Bisection(double gain, float[][] centres) {
        this.gain = gain;
        this.centres = centres;
    }

    /** Nothing in it is random, so a cut changes only with the points. */
    static Bisection of(float[][] points) {
        Bisection best = new Bisection(0, new float[0][]);
        if (points.length < 2 * Thresholds.FEWEST_ON_A_SIDE) {
            return best;
        }
        float[][] rows = Arrays.stream(points).map(float[]::clone).toArray(float[][]::new);
        float[] mean = Vectors.centre(rows);
        List<float[]> axes = new ArrayList<>();
        while (axes.size() < STARTS) {
            float[] axis = nextAxis(rows, axes);
            axes.add(axis);
            float[] opposite = new float[axis.length];
            Vectors.addScaled(opposite, axis, -1);
            Centres sides = new Centres(new float[][] {axis, opposite}).settled(rows, Thresholds.ROUNDS);
            int[] sizes = sides.sizes(rows);
            double gain = Math.min(sizes[0], sizes[1]) < Thresholds.FEWEST_ON_A_SIDE
                    ? 0
                    : sizes[0] * sides.squares[0] + sizes[1] * sides.squares[1];
            best = gain > best.gain ? new Bisection(gain, sides.points) : best;
        }
        Arrays.stream(best.centres).forEach(centre -> Vectors.addScaled(centre, mean, 1));
        return best;
    }

    /** Power iteration, at right angles to the earlier axes. */
    private static float[] nextAxis(float[][] rows, List<float[]> earlier) {
        float[] axis = new float[rows[0].length];
        for (int i = 0; i < axis.length; i++) {
            axis[i] = Sampling.mix((long) earlier.size() * axis.length + i) < 0 ? -1 : 1;
        }
        for (int round = 0; round < Thresholds.ROUNDS; round++) {
            float[] next = new float[axis.length];
            for (float[] row : rows) {
                Vectors.addScaled(next, row, Vectors.dot(row, axis));
            }
            earlier.forEach(other -> Vectors.addScaled(next, other, -Vectors.dot(next, other)));
            axis = new float[next.length];
            Vectors.addScaled(axis, next, (float) (1 / Math.sqrt(Vectors.dot(next, next) + 1e-12)));
        }
        return axis;
    }
}
