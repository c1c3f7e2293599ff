package org.nabla.core.leads;

import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;
import org.nabla.core.math.Vectors;

/**
 * Cuts points into parts by bisecting k-means (Steinbach, Karypis and Kumar, 2000): one part after another is cut in
 * two, and in the end all borders settle together. The caller says when to stop.
 */
final class Partition {

    private static final int RESAMPLES = 4;

    private final float[][] points;
    private final double spread;
    private final List<float[][]> parts = new ArrayList<>();
    private final List<float[]> centres = new ArrayList<>();
    private final Map<Integer, Bisection> cuts = new HashMap<>();
    /** The share of the spread that the cuts so far do not explain. */
    private double left = 1;

    Partition(float[][] points) {
        this.points = points;
        float[][] centred = Arrays.stream(points).map(float[]::clone).toArray(float[][]::new);
        centres.add(Vectors.centre(centred));
        spread =
                Arrays.stream(centred).mapToDouble(row -> Vectors.dot(row, row)).sum() + 1e-9;
        parts.add(points);
    }

    int size() {
        return parts.size();
    }

    private Bisection cutOf(int part) {
        return cuts.computeIfAbsent(part, uncut -> Bisection.of(parts.get(part)));
    }

    private int bestPart() {
        return Ranks.bestFirst(Indices.below(size()), part -> cutOf(part).gain)[0];
    }

    /** The share of all the spread that the next cut explains; 0 if there is none. */
    double nextGain() {
        return cutOf(bestPart()).gain / spread;
    }

    /** The smaller side of the best cut becomes the last part. */
    void cut() {
        left -= nextGain();
        int part = bestPart();
        Centres sides = new Centres(cutOf(part).centres);
        int[] sizes = sides.sizes(parts.get(part));
        int larger = sizes[0] >= sizes[1] ? 0 : 1;
        Map<Boolean, List<float[]>> stays =
                Arrays.stream(parts.get(part)).collect(partitioningBy(point -> sides.nearest(point) == larger));
        parts.set(part, stays.getOrDefault(true, List.of()).toArray(new float[0][]));
        parts.add(stays.getOrDefault(false, List.of()).toArray(new float[0][]));
        centres.set(part, sides.points[larger]);
        centres.add(sides.points[1 - larger]);
        cuts.remove(part);
    }

    /**
     * Cuts until there are so many parts, or no cut explains more than this share of the spread that is left. Measured
     * against all of it, one far part would hide the differences between the others.
     */
    Partition cutInto(int most, double leastGain) {
        while (size() < most && nextGain() > leastGain * Math.max(0, left)) {
            cut();
        }
        return this;
    }

    Centres centres() {
        return new Centres(centres.toArray(new float[0][])).settled(points, Thresholds.ROUNDS);
    }

    int largest() {
        int[] sizes = centres().sizes(points);
        return Ranks.bestFirst(Indices.below(size()), part -> sizes[part])[0];
    }

    /**
     * For each part, how well it comes back when random halves of the points are cut into as many: the mean Jaccard
     * index with its best match (Hennig, Comput. Stat. Data Anal. 52, 2007).
     */
    double[] recurrence(Centres own) {
        int[] partOf = Arrays.stream(points).mapToInt(own::nearest).toArray();
        int[] sizes = own.sizes(points);
        double[] recurrence = new double[size()];
        for (int round = 0; round < RESAMPLES; round++) {
            int[] half = Sampling.subset(Indices.below(points.length), points.length / 2, new SplittableRandom(round));
            Centres other = new Partition(
                            Arrays.stream(half).mapToObj(i -> points[i]).toArray(float[][]::new))
                    .cutInto(size(), 0)
                    .centres();
            int[][] shared = new int[other.points.length][size()];
            IntStream.range(0, points.length).forEach(i -> shared[other.nearest(points[i])][partOf[i]]++);
            Arrays.setAll(
                    recurrence,
                    part -> recurrence[part]
                            + Arrays.stream(shared)
                                            .mapToDouble(with -> with[part]
                                                    / Math.max(
                                                            1.0,
                                                            sizes[part]
                                                                    + Arrays.stream(with)
                                                                            .sum()
                                                                    - with[part]))
                                            .max()
                                            .orElse(0)
                                    / RESAMPLES);
        }
        return recurrence;
    }
}
