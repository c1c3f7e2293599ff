package org.nabla.core.leads;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.KMeans;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * Which of some links resemble each other: each is tied to its nearest points at other nodes, and more weakly to the
 * links at its own ends. Nearest points at the same node are passed over, or every hub would be an island. It costs the
 * square of the number of links, so callers pass a bounded sample.
 */
final class Affinities {
    /**
     * Each link is tied to this share of the others, so that the result does not depend on the size of the sample.
     */
    private static final double NEIGHBOUR_SHARE = 0.05;

    private static final int FEWEST_NEIGHBOURS = 5;
    /** The weight of all links at one end, against 1 for all nearest points. */
    private static final double AT_AN_END = 0.1;

    final double[][] points;
    /** Every row has the same sum. */
    final float[][] weights;

    Affinities(LabelledLinks all, LinkSpace space, int[] links, Work work) {
        LinkGraph graph = all.graph();
        points = Arrays.stream(links).mapToObj(space::point).toArray(double[][]::new);
        int[] sources =
                Arrays.stream(links).map(all::oriented).map(graph::source).toArray();
        int[] targets =
                Arrays.stream(links).map(all::oriented).map(graph::target).toArray();
        weights = new float[links.length][links.length];
        Parallel.chunks(work, links.length, () -> i -> {
            int[] elsewhere = Ranks.where(links.length, j -> sources[j] != sources[i] && targets[j] != targets[i]);
            int[] nearest = Ranks.bestFirst(elsewhere, j -> -KMeans.distance(points[i], points[j]));
            int count = Math.min(nearest.length, Math.max(FEWEST_NEIGHBOURS, (int) (NEIGHBOUR_SHARE * links.length)));
            tie(i, count == 0 ? new int[] {i} : Arrays.copyOf(nearest, count), 1);
            tie(i, Ranks.where(links.length, j -> sources[j] == sources[i]), AT_AN_END);
            tie(i, Ranks.where(links.length, j -> targets[j] == targets[i]), AT_AN_END);
        });
    }

    private void tie(int link, int[] others, double weight) {
        for (int other : others) {
            weights[link][other] += (float) (weight / others.length);
        }
    }

    int size() {
        return points.length;
    }
}
