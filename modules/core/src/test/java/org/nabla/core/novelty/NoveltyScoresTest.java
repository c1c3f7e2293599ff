package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.leads.Lead;

class NoveltyScoresTest {
    private static final Work WORK = Work.unobserved();

    @Test
    void aPlantedTypeIsFoundAndEvenLabelsAreCalledEven() {
        Planted planted = new Planted(1, 150, 0);
        Scores detection = planted.detectWithEvenLabels();
        Accuracy accuracy = Planted.grade(detection, planted::isHidden);
        assertThat(accuracy.auc()).isGreaterThan(0.95);
        assertThat(accuracy.recall()).isGreaterThan(0.8);
        assertThat(accuracy.precision()).isGreaterThan(0.85);
        assertThat(detection.noveltyScores().orElseThrow().labels().gap()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nextToNothingIsReportedWhenNothingIsHidden(boolean directed) {
        int reported = 0;
        for (int seed = 0; seed < 4; seed++) {
            Planted planted = new Planted(seed, 0, 0);
            reported += Planted.grade(
                            Planted.detect(planted.network(planted.labels(edge -> 0.5), directed)), planted::isHidden)
                    .reported();
        }
        assertThat(reported).isLessThan(40);
    }

    @Test
    void neitherEdgeOrderNorThreadsChangeAScoreOrANumber() {
        Planted planted = new Planted(3, 100, 150);
        int[] labels = planted.labels(edge -> 0.5);
        DetectionOptions options = new DetectionOptions(false, false, true, Labelling.AUTO, 1);
        Scores first = new Scores(planted.network(labels, true), options, WORK.withThreads(1));
        Collections.reverse(planted.edges);
        int last = labels.length - 1;
        Scores second = new Scores(
                planted.network(
                        IntStream.rangeClosed(0, last)
                                .map(edge -> labels[last - edge])
                                .toArray(),
                        true),
                options,
                WORK.withThreads(4));
        assertThat(IntStream.rangeClosed(0, last))
                .allMatch(edge -> first.novelty(edge) == second.novelty(last - edge)
                        && Double.compare(first.q(edge), second.q(last - edge)) == 0
                        && first.leads().number(Lead.Kind.CANDIDATE_TYPE, edge)
                                == second.leads().number(Lead.Kind.CANDIDATE_TYPE, last - edge));
    }

    @Test
    void amongMixedEdgesExactlyThoseThatStandOutHaveACandidateType() {
        Planted planted = new Planted(4, 0, 250);
        int[] labels = planted.labels(edge -> 0.5);
        EdgeList list = new EdgeList(planted.degree.length);
        for (int edge = 0; edge < labels.length; edge++) {
            int[] ends = planted.edges.get(edge);
            list.add(ends[0], ends[1], edge % 3 > 0, labels[edge] < 0 ? new int[0] : new int[] {labels[edge]});
            if (edge % 10 == 0) {
                list.add(ends[1], ends[0], edge % 20 == 0);
            }
        }
        Scores detection = Planted.detect(TypedNetwork.of(list, 2));
        assertThat(detection.edges(detection::standsOut))
                .isNotEmpty()
                .isEqualTo(detection.edges(edge -> detection.leads().number(Lead.Kind.CANDIDATE_TYPE, edge) > 0));
    }

    @ParameterizedTest
    @EnumSource(Labelling.class)
    void aTinyNetworkGetsFiniteScoresAndNoDiscovery(Labelling labelling) {
        EdgeList edges = new EdgeList(2);
        edges.add(0, 1, true, 0);
        edges.add(1, 1, true);
        NoveltyScores scores = new Scores(
                        TypedNetwork.of(edges, 1), new DetectionOptions(false, false, true, labelling, 1), WORK)
                .noveltyScores()
                .orElseThrow();
        assertThat(scores.novelty(1)).isBetween(0.0, 1.0);
        assertThat(scores.standsOut(1)).isFalse();
        assertThat(scores.hasTooFewLabels()).isTrue();
    }
}
