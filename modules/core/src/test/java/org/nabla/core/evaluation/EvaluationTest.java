package org.nabla.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.model.Trajectory;

class EvaluationTest {
    @Test
    void aTieCountsHalfAndAnEmptyReportHasNoPrecision() {
        double[] scores = {3, 1, 1, 0};
        Accuracy accuracy = new Accuracy(new int[] {0, 1, 2, 3}, link -> link < 2, link -> scores[link], link -> false);
        assertThat(accuracy.auc()).isEqualTo(3.5 / 4);
        assertThat(accuracy.precision()).isNaN();
        assertThat(accuracy.chance()).isEqualTo(0.5);
    }

    @Test
    void thePapersPrecisionIsOneAtBothLimitsAndLowBetween() {
        PaperExperiment experiment = new PaperExperiment(0.1, 12, 1, Work.unobserved());
        for (SeedCount count : SeedCount.values()) {
            assertThat(experiment
                            .at(count, PaperExperiment.Measure.PRECISION, 0)
                            .value())
                    .isEqualTo(1);
            assertThat(experiment
                            .at(count, PaperExperiment.Measure.PRECISION, 10)
                            .value())
                    .isEqualTo(1);
            assertThat(experiment
                            .at(count, PaperExperiment.Measure.PRECISION, 5)
                            .value())
                    .isLessThan(0.3);
        }
    }

    @Test
    void theExperimentsScoreAsDetectionDoes() {
        SplittableRandom random = new SplittableRandom(2);
        for (int run = 0; run < 20; run++) {
            Trajectory trajectory = Trajectory.paper(20, 100, 0.2, random);
            TypedNetwork network =
                    trajectory.at(random.nextDouble(), Work.unobserved()).asNetwork(trajectory.attractiveness());
            NablaScores scores =
                    new NablaScores(network.withSeeds(new int[][] {network.seeds(0)}), true, Work.unobserved());
            Accuracy expected = new Accuracy(
                    network.graph().allLinks(),
                    link -> Arrays.binarySearch(network.seeds(1), link) >= 0,
                    scores::nabla,
                    scores::inDTop);
            Mean precision = new Mean();
            Mean auc = new Mean();
            new SeedSubsets(network).grade(SeedCount.ALL, random, precision, auc);
            assertThat(new double[] {precision.value(), auc.value()})
                    .isEqualTo(new double[] {expected.precision(), expected.auc()});
        }
    }
}
