package org.nabla.core.leads;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.jspecify.annotations.Nullable;
import org.nabla.core.features.Facet;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ShapeFeatures;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.KMeans;
import org.nabla.core.math.Ranks;

/**
 * Places links as points, so that links of one type lie close. A point holds the link's shape, its chances of the known
 * types and its column values. Directions in which the links of one known type vary are shrunk, as in Mahalanobis'
 * distance, since they say little about the type. A point costs the square of its size.
 */
public final class LinkSpace {
    private static final int SAMPLE = 2000;
    private static final int MOST_FACETS = 20;
    private static final int VALUES_OF_A_FACET = 8;
    /**
     * These weights give a difference in a type's chance, a category or a number about the effect of one in shape.
     */
    private static final double TYPE_WEIGHT = 3;

    private static final double CATEGORY_WEIGHT = 1.4;
    private static final double NUMBER_WEIGHT = 0.7;
    /** All facets together weigh as much as the shape, but a single one no more than this. */
    private static final double HEAVIEST_FACET = 2;
    /** Keeps a feature that hardly varies from being blown up. */
    private static final double LEAST_DEVIATION = 0.05;

    private final LabelledLinks links;
    private final ShapeFeatures shape;
    private final List<IntToDoubleFunction> extras = new ArrayList<>();
    private final double[] scale;
    private final double[][] lower;

    /** The space resolves the column values that are common among the {@code focus} links. */
    public LinkSpace(LinkDescriptions described, @Nullable TypeChances types, int[] focus) {
        links = described.links();
        shape = described.shape();
        int[] labelled = Sampling.spread(Ranks.where(links.size(), links::isLabelled), SAMPLE);
        int[] both =
                IntStream.concat(Arrays.stream(focus), Arrays.stream(labelled)).toArray();
        scale = new double[shape.width()];
        Arrays.fill(scale, 1);
        double[][] shapes = Arrays.stream(both).mapToObj(this::raw).toArray(double[][]::new);
        Arrays.setAll(
                scale,
                i -> 1 / (LEAST_DEVIATION + deviation(Arrays.stream(shapes).mapToDouble(row -> row[i]))));
        if (types != null) {
            IntStream.range(0, types.classes())
                    .forEach(ofClass -> extras.add(link -> TYPE_WEIGHT * Math.sqrt(types.chance(link, ofClass))));
        }
        List<Facet> facets =
                described.columnFeatures().onTypes().stream().limit(MOST_FACETS).collect(toList());
        facets.forEach(facet ->
                add(facet, Math.min(HEAVIEST_FACET, Math.sqrt((double) scale.length / facets.size())), focus, both));
        lower = new CholeskyDecomposition(new Array2DRowRealMatrix(spreadWithinTypes(labelled), false))
                .getL()
                .getData();
    }

    private static double deviation(DoubleStream values) {
        return new StandardDeviation(false).evaluate(values.toArray());
    }

    private void add(Facet facet, double weight, int[] focus, int[] both) {
        if (facet.isOrdered()) {
            double step = weight
                    * NUMBER_WEIGHT
                    / (2 * LEAST_DEVIATION + deviation(Arrays.stream(both).mapToDouble(facet::classOf)));
            extras.add(link -> step * facet.classOf(link));
            return;
        }
        int[] counts = new int[facet.classes()];
        Arrays.stream(focus).forEach(link -> counts[facet.classOf(links.oriented(link))]++);
        Arrays.stream(Ranks.bestFirst(Ranks.where(counts.length, value -> counts[value] > 0), value -> counts[value]))
                .limit(VALUES_OF_A_FACET)
                .forEach(value -> extras.add(link -> facet.classOf(link) == value ? weight * CATEGORY_WEIGHT : 0));
    }

    /** The identity plus the covariance of the labelled links about their types' means. */
    private double[][] spreadWithinTypes(int[] labelled) {
        int size = scale.length + extras.size();
        double[][] spread = new double[size][size];
        for (List<Integer> ofType : Arrays.stream(labelled)
                .boxed()
                .collect(groupingBy(links::type, TreeMap::new, toList()))
                .values()) {
            double[][] rows = ofType.stream().map(this::raw).toArray(double[][]::new);
            double[] mean = mean(rows);
            for (double[] row : rows) {
                Arrays.setAll(row, i -> row[i] - mean[i]);
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        spread[i][j] += row[i] * row[j];
                    }
                }
            }
        }
        double share = 1 / Math.max(1.0, labelled.length);
        for (int i = 0; i < size; i++) {
            double[] row = spread[i];
            Arrays.setAll(row, j -> row[j] * share);
            row[i]++;
        }
        return spread;
    }

    static double[] mean(double[][] rows) {
        double[] mean = new double[rows[0].length];
        for (double[] row : rows) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += row[i] / rows.length;
            }
        }
        return mean;
    }

    private double[] raw(int either) {
        int link = links.oriented(either);
        float[] row = new float[scale.length];
        shape.describe(link, row, 0);
        double[] raw = new double[row.length + extras.size()];
        Arrays.setAll(
                raw,
                i -> i < row.length
                        ? row[i] * scale[i]
                        : extras.get(i - row.length).applyAsDouble(link));
        return raw;
    }

    double[] point(int link) {
        double[] point = raw(link);
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < i; j++) {
                point[i] -= lower[i][j] * point[j];
            }
            point[i] /= lower[i][i];
        }
        return point;
    }

    /** The candidates, from the one nearest to the middle of the given links outwards. */
    public int[] nearestFirst(int[] candidates, int... around) {
        double[] middle = mean(Arrays.stream(around).mapToObj(this::point).toArray(double[][]::new));
        return Ranks.bestFirst(candidates, link -> -KMeans.distance(point(link), middle));
    }
}
