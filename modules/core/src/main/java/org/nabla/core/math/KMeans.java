package org.nabla.core.math;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.random.MersenneTwister;

/** Commons Math's k-means++ on plain arrays. */
public final class KMeans {
    private KMeans() {}

    /** Fewer centres come back where there are fewer distinct points. */
    public static double[][] centres(double[][] points, int count, int rounds, long seed) {
        List<DoublePoint> all = Arrays.stream(points).map(DoublePoint::new).collect(toList());
        return new KMeansPlusPlusClusterer<DoublePoint>(
                        (int) all.stream().distinct().limit(count).count(),
                        rounds,
                        (one, other) -> Math.sqrt(distance(one, other)),
                        new MersenneTwister(seed),
                        KMeansPlusPlusClusterer.EmptyClusterStrategy.LARGEST_POINTS_NUMBER)
                .cluster(all).stream()
                        .map(cluster -> cluster.getCenter().getPoint())
                        .toArray(double[][]::new);
    }

    public static int nearest(double[][] centres, double[] point) {
        float[] closeness = new float[centres.length];
        for (int i = 0; i < centres.length; i++) {
            closeness[i] = (float) -distance(centres[i], point);
        }
        return Ranks.best(closeness);
    }

    /** Squared. */
    public static double distance(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += (one[i] - other[i]) * (one[i] - other[i]);
        }
        return sum;
    }
}
