package org.nabla.core.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nabla.core.math.Vectors;

/** The best cut of some points in two by a plane: 2-means, started from each of the first principal components. */
final class Bisection {
    private static final int STARTS = 3;
    private static final int ROUNDS = 8;
    private static final int FEWEST_POINTS = 8;

    /** The sum of squares that the cut explains; 0 if there is no cut with enough points on both sides. */
    final double gain;

    private final float[] normal;
    private final double offset;

    private Bisection(double gain, float[] normal, double offset) {
        this.gain = gain;
        this.normal = normal;
        this.offset = offset;
    }

    static Bisection of(float[][] points, SplittableRandom random) {
        if (points.length < 2 * FEWEST_POINTS) {
            return new Bisection(0, new float[0], 0);
        }
        float[][] rows = Arrays.stream(points).map(float[]::clone).toArray(float[][]::new);
        float[] mean = Vectors.centre(rows);
        List<float[]> axes = new ArrayList<>();
        Bisection best = new Bisection(0, mean, 0);
        while (axes.size() < STARTS) {
            axes.add(nextAxis(rows, axes, random));
            Bisection cut = new Bisection(0, axes.get(axes.size() - 1), 0);
            for (int round = 0; round < ROUNDS; round++) {
                cut = cut.improved(rows);
            }
            best = cut.gain > best.gain ? cut : best;
        }
        return new Bisection(best.gain, best.normal, best.offset + Vectors.dot(best.normal, mean));
    }

    /** Power iteration, at right angles to the earlier axes. */
    private static float[] nextAxis(float[][] rows, List<float[]> earlier, SplittableRandom random) {
        float[] axis = new float[rows[0].length];
        for (int i = 0; i < axis.length; i++) {
            axis[i] = (float) (random.nextDouble() - 0.5);
        }
        for (int round = 0; round < ROUNDS; round++) {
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

    /** The plane halfway between the means of this one's sides. The rows are centred, so one mean gives the other. */
    private Bisection improved(float[][] rows) {
        float[] sum = new float[normal.length];
        int beyond = 0;
        for (float[] row : rows) {
            if (isBeyond(row)) {
                Vectors.addScaled(sum, row, 1);
                beyond++;
            }
        }
        int others = rows.length - beyond;
        if (Math.min(beyond, others) < FEWEST_POINTS) {
            return new Bisection(0, normal, offset);
        }
        double square = Vectors.dot(sum, sum);
        float[] towardsSmaller = new float[sum.length];
        Vectors.addScaled(towardsSmaller, sum, beyond <= others ? 1 : -1);
        return new Bisection(
                square * (1.0 / beyond + 1.0 / others),
                towardsSmaller,
                square * Math.abs(1.0 / beyond - 1.0 / others) / 2);
    }

    /** Whether the point lies on the side that holds fewer of them. */
    boolean isBeyond(float[] point) {
        return Vectors.dot(normal, point) > offset;
    }
}
