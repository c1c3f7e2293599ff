package org.nabla.core.model;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Sampling;

/** Theorem 1: in a stationary network, only a link of a type that is not known can conflict with every known type. */
class TheoremTest {
    private static final Work WORK = Work.unobserved();

    private static boolean checkAndTellIfAnythingScores(Trajectory trajectory, int known, SplittableRandom random) {
        TypedNetwork network = trajectory.at(random.nextInt(2), WORK).asNetwork(trajectory.attractiveness());
        int[][] seeds = new int[known][];
        Arrays.setAll(
                seeds,
                type -> Sampling.subset(network.seeds(type), 1 + random.nextInt(network.seedCount(type)), random));
        TypedNetwork observed = network.withSeeds(seeds);
        NablaScores scores = new NablaScores(observed, true, WORK);
        Set<Integer> novel = IntStream.range(known, network.typeCount())
                .flatMap(type -> Arrays.stream(network.seeds(type)))
                .boxed()
                .collect(toSet());
        Set<Integer> positive = Arrays.stream(network.graph().allLinks())
                .filter(link -> scores.nabla(link) > 0)
                .boxed()
                .collect(toSet());
        assertThat(positive).isSubsetOf(novel);
        assertThat(new Guarantee(observed, scores, true, WORK).canApply()).isTrue();
        return !positive.isEmpty();
    }

    @Test
    void inThePaperSettingEveryPositiveScoreIsC2() {
        SplittableRandom random = new SplittableRandom(1);
        long found = IntStream.range(0, 600)
                .filter(run -> checkAndTellIfAnythingScores(
                        Trajectory.paper(
                                14 + random.nextInt(16),
                                60 + random.nextInt(110),
                                0.1 + 0.4 * random.nextDouble(),
                                random),
                        1,
                        random))
                .count();
        assertThat(found).isGreaterThan(200);
    }

    @Test
    void withSeveralKnownTypesEveryPositiveScoreHasAnotherType() {
        SplittableRandom random = new SplittableRandom(2);
        int found = 0;
        for (int run = 0; run < 400; run++) {
            int layers = 3 + random.nextInt(3);
            Attractiveness order = random.nextBoolean()
                    ? Attractiveness.random(30, layers, random)
                    : Attractiveness.opposite(30, layers);
            Trajectory trajectory = Trajectory.general(
                    LayeredLinks.random(30, random.ints(layers, 30, 70).toArray(), random), order, random);
            found += checkAndTellIfAnythingScores(trajectory, 2 + random.nextInt(layers - 2), random) ? 1 : 0;
        }
        assertThat(found).isGreaterThan(200);
    }
}
