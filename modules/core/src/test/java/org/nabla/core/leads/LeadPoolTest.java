package org.nabla.core.leads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;

class LeadPoolTest {
    /** The corners of a square, far from the origin. Each coordinate has a standard deviation of 1. */
    private static float[][] square() {
        return new float[][] {{9, 4}, {9, 6}, {11, 4}, {11, 6}};
    }

    @Test
    void aTrendFollowsTheMeasureAndHasTheWantedDeviation() {
        assertThat(Trend.of(square(), new double[] {0, 8, 6, 14}, 10))
                .containsExactly(new float[] {6, 8}, within(1e-3f));
    }

    @Test
    void aFaintTrendIsNotBlownUpAndNoTrendWeighsNothing() {
        assertThat(Trend.of(square(), new double[] {0, 0, 0.2, 0.2}, 10))
                .containsExactly(new float[] {2, 0}, within(1e-3f));
        assertThat(Trend.of(square(), new double[] {1, 0, 0, 1}, 10)).containsOnly(0);
    }

    @Test
    void aNoisyMeasureSteersTheCutButItsNoiseDoesNot() {
        SplittableRandom random = new SplittableRandom(1);
        EdgeList edges = new EdgeList(300);
        Arrays.stream(Sampling.distinct(1800, 300 * 300, random))
                .forEach(pair -> edges.add((int) (pair / 300), (int) (pair % 300), true, 0));
        LinkDescriptions described = new LinkDescriptions(TypedNetwork.of(edges, 1), List.of(), Work.unobserved());
        LinkGraph graph = described.links().graph();
        IntToDoubleFunction degree = link -> graph.in().degree(graph.target(link));
        double[] noise = random.doubles(graph.linkCount(), -8, 8).toArray();

        int[] exact = upperPart(described, degree, degree);
        int[] noisy = upperPart(described, link -> degree.applyAsDouble(link) + noise[link], degree);

        assertThat(Arrays.stream(exact).mapToDouble(degree).average().orElseThrow())
                .isGreaterThan(8.5);
        int shared = Indices.count(exact, link -> Arrays.binarySearch(noisy, link) >= 0);
        assertThat(shared / (double) (exact.length + noisy.length - shared)).isGreaterThan(0.8);
    }

    private static int[] upperPart(LinkDescriptions described, IntToDoubleFunction measure, IntToDoubleFunction by) {
        LeadPool pool = new LeadPool(described, described.links().graph().allLinks(), List.of(measure));
        pool.partition.cutInto(2, 0);
        List<int[]> parts = pool.parts(0, Work.unobserved());
        return parts.get(
                Ranks.bestFirst(
                        Indices.below(2),
                        part -> Arrays.stream(parts.get(part))
                                .mapToDouble(by)
                                .average()
                                .orElseThrow())[0]);
    }
}
