package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.evaluation.HiddenTypeTrial;
import org.nabla.core.graph.TypedNetwork;

class UnevenLabelsTest {
    private static final int RUNS = 3;

    /** Ways in which a curator may have chosen what to label. */
    enum Bias {
        FAME,
        STEEP_FAME,
        OBSCURITY,
        TYPE,
        WHOLE_SOURCES,
        WHOLE_TARGETS,
        SOME_NODES,
        REGION,
        FAME_AND_TYPE,
        REGION_AND_NODES
    }

    private static ToDoubleFunction<int[]> chance(Bias bias, Planted planted) {
        double[] coin = planted.random.doubles(planted.degree.length).toArray();
        int[] products = planted.edges.stream()
                .mapToInt(edge -> planted.degree[edge[0]] * planted.degree[edge[1]])
                .sorted()
                .toArray();
        ToDoubleFunction<int[]> fame =
                edge -> Arrays.binarySearch(products, planted.degree[edge[0]] * planted.degree[edge[1]])
                        / (double) products.length;
        Predicate<int[]> inRegion = edge -> edge[0] % Planted.DISTRICTS < 10 && edge[1] % Planted.DISTRICTS < 10;
        return edge -> {
            switch (bias) {
                case FAME:
                    return 0.1 + 0.8 * fame.applyAsDouble(edge);
                case STEEP_FAME:
                    return 0.04 + 0.9 * Math.pow(fame.applyAsDouble(edge), 2);
                case OBSCURITY:
                    return 0.8 - 0.65 * fame.applyAsDouble(edge);
                case TYPE:
                    return edge[2] == Planted.TO_HUBS ? 0.15 : 0.7;
                case WHOLE_SOURCES:
                    return coin[edge[0]] < 0.4 ? 1 : 0;
                case WHOLE_TARGETS:
                    return coin[edge[1]] < 0.6 ? 0.9 : 0;
                case SOME_NODES:
                    return coin[edge[0]] < 0.5 ? 0.85 : 0.15;
                case REGION:
                    return inRegion.test(edge) ? 0.8 : 0.1;
                case FAME_AND_TYPE:
                    return (0.3 + 0.7 * fame.applyAsDouble(edge)) * (edge[2] == Planted.TO_HUBS ? 0.9 : 0.5);
                default:
                    return (inRegion.test(edge) ? 0.9 : 0.3) * (coin[edge[0]] < 0.5 ? 1 : 0.4);
            }
        };
    }

    @ParameterizedTest
    @EnumSource(Bias.class)
    void theErrorRateHolds(Bias bias) {
        double falseShare = 0;
        double auc = 0;
        double recall = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Planted planted = new Planted(seed, 200, 0);
            Scores detection = Planted.detect(planted.network(planted.labels(chance(bias, planted)), true));
            Accuracy accuracy = Planted.grade(detection, planted::isHidden);
            recall += accuracy.recall() / RUNS;
            falseShare += accuracy.reported() == 0 ? 0 : (1 - accuracy.precision()) / RUNS;
            auc += accuracy.auc() / RUNS;
        }
        // The 10% is promised only for one chance in four. These two give a kind of known edge 4% and 15%, so that its
        // unlabelled edges are in part like a new type by construction. No bound is owed there; this one holds what the
        // weights mend.
        assertThat(falseShare).isLessThanOrEqualTo(bias == Bias.STEEP_FAME || bias == Bias.TYPE ? 0.25 : 0.1);
        assertThat(recall).isGreaterThan(0.3);
        assertThat(auc).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @EnumSource(Bias.class)
    void withNothingHiddenItSaysUnevenAndReportsNextToNothing(Bias bias) {
        Planted planted = new Planted(7, 0, 0);
        Scores detection = Planted.detect(planted.network(planted.labels(chance(bias, planted)), true));
        Accuracy accuracy = Planted.grade(detection, planted::isHidden);
        assertThat(accuracy.reported()).isLessThanOrEqualTo(accuracy.graded() / 100);
        assertThat(detection.noveltyScores().orElseThrow().labels().gap()).isPresent();
    }

    @Test
    void aPartWithoutLabelsCannotBeToldAndIsWhereToLabelNext() {
        Planted planted = new Planted(8, 0, 0);
        Scores detection = Planted.detect(planted.network(planted.labels(edge -> edge[0] % 2 == 0 ? 0.9 : 0), true));
        LabelCoverage labels = detection.noveltyScores().orElseThrow().labels();
        assertThat(Arrays.stream(detection.edges(labels::cannotTell))
                        .filter(edge -> planted.edges.get(edge)[0] % 2 == 1)
                        .count())
                .isGreaterThan(900);
        assertThat(Arrays.stream(labels.worthLabelling())).hasSize(30).allMatch(labels::cannotTell);
    }

    @Test
    void aTrialGradesOnlyEdgesThatHadALabel() {
        Planted planted = new Planted(9, 200, 0);
        int[] labels = planted.labels(chance(Bias.FAME, planted));
        TypedNetwork network = planted.network(labels, true);
        Grades grades = new HiddenTypeTrial(
                        network,
                        new DetectionOptions(false, false, true, Labelling.AUTO, 1),
                        Planted.detect(network).noveltyScores().orElseThrow())
                .hide(Planted.IN_DISTRICT, Work.unobserved())
                .orElseThrow();
        assertThat(grades.nabla().novel()).isEqualTo(network.seedCount(Planted.IN_DISTRICT));
        assertThat(grades.nabla().graded()).isLessThan(network.seedCount());
    }
}
