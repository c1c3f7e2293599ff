package org.nabla.core.features;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;

/**
 * A {@link LinkProfile} scaled so that distances between some links mean something. Shares and yes-or-no numbers keep
 * their size, others get a like spread, and each counts more the better it tells the known types apart.
 */
public final class ProfileSpace {

    /** So many standard deviations of a count, or of a column's rank, weigh as much as a yes against a no. */
    private static final double COUNT_DEVIATIONS = 3;

    private static final double COLUMN_DEVIATIONS = 2;
    private static final double LEAST_SPREAD = 0.1;

    /** A number that tells no known types apart may still mark a new one. */
    private static final double LEAST_RELEVANCE = 0.3;

    private final LabelledLinks links;
    private final LinkProfile profile;
    private final int[] sample;
    private final float[] scale;
    private double meanSquare;

    /** The space resolves what varies among the {@code focus} links. */
    public ProfileSpace(LinkDescriptions described, int[] focus) {
        links = described.links();
        sample = Arrays.stream(Sampling.spread(focus, Sampling.SMALL))
                .map(links::oriented)
                .toArray();
        profile = new LinkProfile(described, sample);
        float[][] rows = profile.rows(sample);
        double[] relevance =
                relevance(Arrays.stream(Sampling.spread(Indices.where(links.size(), links::isLabelled), Sampling.SMALL))
                        .map(links::oriented)
                        .toArray());
        double[] variance = variances(rows);
        scale = new float[profile.width()];
        for (int at = 0; at < scale.length; at++) {
            double spread;
            if (LinkProfile.isUnbounded(rows, at)) {
                spread = LEAST_SPREAD
                        + Math.sqrt(variance[at]) * (profile.isOfColumn(at) ? COLUMN_DEVIATIONS : COUNT_DEVIATIONS);
            } else {
                spread = 1;
            }
            scale[at] = (float) (Math.sqrt(LEAST_RELEVANCE + relevance[at]) / spread);
            meanSquare += variance[at] * scale[at] * scale[at];
        }
    }

    private double[] variances(float[][] rows) {
        double[] sums = new double[profile.width()];
        double[] squares = new double[sums.length];
        for (float[] row : rows) {
            for (int at = 0; at < sums.length; at++) {
                sums[at] += row[at];
                squares[at] += (double) row[at] * row[at];
            }
        }
        int count = Math.max(1, rows.length);
        Arrays.setAll(squares, at -> Math.max(0, squares[at] - sums[at] * sums[at] / count) / count);
        return squares;
    }

    /** The share of each number's variance that lies between the known types, less what chance would put there. */
    private double[] relevance(int[] labelled) {
        float[][] rows = profile.rows(labelled);
        double[] total = variances(rows);
        double[] within = new double[total.length];
        Map<Integer, List<float[]>> byType = IntStream.range(0, rows.length)
                .boxed()
                .collect(groupingBy(i -> links.type(labelled[i]), TreeMap::new, mapping(i -> rows[i], toList())));
        for (List<float[]> ofType : byType.values()) {
            double[] own = variances(ofType.toArray(new float[0][]));
            Arrays.setAll(
                    within, at -> within[at] + own[at] * ofType.size() / Math.max(1, rows.length - byType.size()));
        }
        Arrays.setAll(within, at -> total[at] < 1e-9 ? 0 : Math.max(0, 1 - within[at] / total[at]));
        return within;
    }

    public LinkProfile profile() {
        return profile;
    }

    /** An even spread of the focus links. */
    public int[] sample() {
        return sample.clone();
    }

    /** The mean squared distance of the focus links from their middle. */
    public double spread() {
        return meanSquare;
    }

    public int width() {
        return scale.length;
    }

    /** Overwrites the row, and returns it. An undirected edge is seen from its busier end. */
    public float[] point(int link, float[] row) {
        profile.describe(links.oriented(link), row);
        for (int at = 0; at < scale.length; at++) {
            row[at] *= scale[at];
        }
        return row;
    }

    public float[][] points(int[] chosen) {
        return Arrays.stream(chosen)
                .mapToObj(link -> point(link, new float[width()]))
                .toArray(float[][]::new);
    }
}
