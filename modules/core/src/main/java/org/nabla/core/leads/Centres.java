package org.nabla.core.leads;

import java.util.Arrays;
import org.nabla.core.math.Vectors;

/** Points that each stand for the part of a space that is nearest to them. */
final class Centres {

    final float[][] points;
    final double[] squares;

    Centres(float[][] points) {
        this.points = points;
        squares = Arrays.stream(points)
                .mapToDouble(point -> Vectors.dot(point, point))
                .toArray();
    }

    int nearest(float[] point) {
        int best = 0;
        double closest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.length; i++) {
            double closeness = 2 * Vectors.dot(points[i], point) - squares[i];
            best = closeness > closest ? i : best;
            closest = Math.max(closest, closeness);
        }
        return best;
    }

    int[] sizes(float[][] rows) {
        int[] sizes = new int[points.length];
        for (float[] row : rows) {
            sizes[nearest(row)]++;
        }
        return sizes;
    }

    /** Lloyd's k-means: each centre moves to the mean of its rows, until none does or the rounds are up. */
    Centres settled(float[][] rows, int rounds) {
        float[][] sums = new float[points.length][points[0].length];
        int[] sizes = new int[points.length];
        for (float[] row : rows) {
            int nearest = nearest(row);
            sizes[nearest]++;
            Vectors.addScaled(sums[nearest], row, 1);
        }
        float[][] means = new float[points.length][points[0].length];
        for (int i = 0; i < means.length; i++) {
            Vectors.addScaled(means[i], sizes[i] == 0 ? points[i] : sums[i], 1f / Math.max(1, sizes[i]));
        }
        return rounds == 1 || Arrays.deepEquals(means, points)
                ? new Centres(means)
                : new Centres(means).settled(rows, rounds - 1);
    }
}
