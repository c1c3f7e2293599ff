package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.detection.Scores;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.traits.Trait;

class CandidateTypesTest {
    @ParameterizedTest
    @CsvSource({"1,150,0", "2,250,0", "3,0,250"})
    void oneHiddenTypeGivesOneGroup(long seed, int reciprocalPairs, int toSinks) {
        assertThat(new Planted(seed, reciprocalPairs, toSinks)
                        .detectWithEvenLabels()
                        .leads()
                        .ofKind(Lead.Kind.CANDIDATE_TYPE))
                .hasSize(1);
    }

    @Test
    void twoHiddenTypesGiveTwoGroupsTheLargerFirstEachWithItsTrait() {
        Planted planted = new Planted(1, 170, 220);
        Scores detection = planted.detectWithEvenLabels();
        List<Lead> types = detection.leads().ofKind(Lead.Kind.CANDIDATE_TYPE);
        assertThat(types).hasSize(2);
        assertThat(detection.edges(edge -> detection.leads().number(Lead.Kind.CANDIDATE_TYPE, edge) == 1
                                && planted.type(edge) == Planted.RECIPROCAL)
                        .length)
                .isGreaterThan(300);
        assertThat(detection.edges(edge -> detection.leads().number(Lead.Kind.CANDIDATE_TYPE, edge) == 2
                                && planted.type(edge) == Planted.TO_SINKS)
                        .length)
                .isGreaterThan(190);
        assertThat(types.get(0).portrait().orElseThrow().traits())
                .extracting(Trait::kind)
                .contains(Trait.Kind.RECIPROCAL);
        assertThat(Arrays.stream(types.get(1).firstEdges(20)))
                .doesNotHaveDuplicates()
                .allMatch(edge -> detection.leads().number(Lead.Kind.CANDIDATE_TYPE, edge) == 2);
    }

    @ParameterizedTest
    @CsvSource({"0.5,0.5", "0.8,0.2"})
    void theChanceAmongTheKnownTypesIsCalibrated(double ofHubs, double ofDistricts) {
        Planted planted = new Planted(5, 0, 0);
        Scores detection = Planted.detect(
                planted.network(planted.labels(edge -> edge[2] == Planted.TO_HUBS ? ofHubs : ofDistricts), true));
        int[] open = Ranks.bestFirst(detection.edges(edge -> !detection.isKnown(edge)), detection::chanceAmongKnown);
        assertThat(Arrays.stream(open))
                .allMatch(edge -> detection.knownChance(edge) >= 0 && detection.knownChance(edge) <= 1);
        for (int[] half :
                List.of(Arrays.copyOf(open, open.length / 2), Arrays.copyOfRange(open, open.length / 2, open.length))) {
            assertThat(Arrays.stream(half)
                            .mapToDouble(detection::chanceAmongKnown)
                            .average()
                            .orElseThrow())
                    .isCloseTo(
                            Indices.count(half, edge -> detection.likelyType(edge) == planted.type(edge))
                                    / (double) half.length,
                            within(0.08));
        }
    }
}
