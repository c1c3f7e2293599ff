package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.detection.Scores;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.leads.Lead;
import org.nabla.core.learning.LabelDoubts;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

class LeadsTest {
    private static Scores fullyTyped(Planted planted, IntUnaryOperator type) {
        return Planted.detect(planted.network(
                IntStream.range(0, planted.edges.size()).map(type).toArray(), true));
    }

    @Test
    void aTypeLumpedIntoAnotherComesBackAsASubtype() {
        Planted planted = new Planted(1, 150, 0);
        Scores detection = fullyTyped(planted, edge -> planted.isHidden(edge) ? Planted.TO_HUBS : planted.type(edge));
        assertThat(detection.leads().ofKind(Lead.Kind.SUBTYPE)).anySatisfy(lead -> {
            assertThat(lead.within()).isEqualTo(Planted.TO_HUBS);
            assertThat(lead.size()).isLessThan(330);
            assertThat(Indices.where(lead.firstEdges(lead.size()), planted::isHidden))
                    .hasSizeGreaterThan(270);
        });
    }

    @Test
    void aRandomNetworkHasNoSubtype() {
        SplittableRandom random = new SplittableRandom(1);
        EdgeList edges = new EdgeList(300);
        IntStream.range(0, 2000).forEach(i -> edges.add(random.nextInt(300), random.nextInt(300), true, i % 2));
        assertThat(Planted.detect(TypedNetwork.of(edges, 2)).leads().all()).isEmpty();
    }

    @Test
    void slipsAreTheMostDoubtedLabels() {
        Planted planted = new Planted(2, 0, 300);
        IntPredicate slip = edge -> planted.isHidden(edge) && edge % 20 == 0;
        LabelDoubts doubts = fullyTyped(planted, edge -> slip.test(edge) ? 0 : planted.type(edge))
                .models()
                .orElseThrow()
                .doubts();
        assertThat(Indices.where(
                        Arrays.copyOf(Ranks.bestFirst(Indices.below(planted.edges.size()), doubts::of), 50), slip))
                .hasSizeGreaterThan(10)
                .satisfies(found -> assertThat(doubts.betterType(found[0])).isEqualTo(Planted.TO_SINKS));
    }

    @Test
    void aPartThatNobodyLabelledIsABlindSpotAndEvenLabelsGiveNone() {
        Planted planted = new Planted(4, 0, 0);
        Scores uneven = Planted.detect(planted.network(planted.labels(edge -> edge[0] % 2 == 0 ? 0.9 : 0), true));
        assertThat(uneven.leads().ofKind(Lead.Kind.BLIND_SPOT)).hasSizeBetween(1, 5);
        assertThat(planted.detectWithEvenLabels().leads().ofKind(Lead.Kind.BLIND_SPOT))
                .isEmpty();
    }
}
