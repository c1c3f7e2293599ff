package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.nabla.core.Work;
import org.nabla.core.calibration.Calibration;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.KMeans;
import org.nabla.core.math.Parallel;

/**
 * Sorts the thinly labelled links that do not stand out into a few groups by k-means. The most promising group, which
 * comes first, is the one whose wiring and columns are least like those of the labelled links. Linear in the links.
 */
public final class BlindSpots {
    private static final int MOST = 5;
    private static final int SAMPLE = 1000;
    private static final int ROUNDS = 20;

    /** Forty look-ups can settle only a few cards, so each has to stand for at least this many edges on average. */
    private static final int LINKS_FOR_A_CARD = 100;

    private static final int FEWEST_LINKS = 10;

    private BlindSpots() {}

    /** {@code thin} holds one link for each edge. */
    public static List<LinkGroup> of(
            LinkDescriptions described, TypeChances types, Calibration calibration, int[] thin, long seed, Work work) {
        if (thin.length < FEWEST_LINKS) {
            return List.of();
        }
        int[] sample = Sampling.spread(thin, SAMPLE);
        LinkSpace space = new LinkSpace(described, types, sample);
        double[][] points = Arrays.stream(sample).mapToObj(space::point).toArray(double[][]::new);
        double[] middle = LinkSpace.mean(points);
        double spread = Math.sqrt(Arrays.stream(points)
                .mapToDouble(point -> KMeans.distance(point, middle))
                .average()
                .orElse(0));
        // How unusual a link is counts as much as all that it is like, so that the promising links get cards of their
        // own.
        double[] promises =
                Arrays.stream(sample).mapToDouble(calibration::wiring).toArray();
        double scale = spread / Math.max(1, new StandardDeviation(false).evaluate(promises));
        IntFunction<double[]> place = link -> {
            double[] point = Arrays.copyOf(space.point(link), middle.length + 2);
            point[middle.length] = scale * calibration.wiring(link);
            point[middle.length + 1] = calibration.isUnstudied(link) ? 2 * spread : 0;
            return point;
        };
        double[][] centres = KMeans.centres(
                Arrays.stream(sample).mapToObj(place).toArray(double[][]::new),
                Math.max(1, Math.min(MOST, thin.length / LINKS_FOR_A_CARD)),
                ROUNDS,
                seed);
        int[] groupOf = new int[thin.length];
        Parallel.chunks(work, thin.length, () -> i -> groupOf[i] = KMeans.nearest(centres, place.apply(thin[i])));
        return LinkGroup.split(thin, groupOf)
                .filter(members -> members.length >= FEWEST_LINKS)
                .sorted(Comparator.comparingDouble(members -> -Arrays.stream(members)
                        .mapToDouble(calibration::wiring)
                        .average()
                        .orElse(0)))
                .map(members -> new LinkGroup(Lead.Kind.BLIND_SPOT, -1, members))
                .collect(toList());
    }
}
