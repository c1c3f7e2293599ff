package org.nabla.core.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;

class TypeChancesTest {
    private static final Work WORK = Work.unobserved();

    /**
     * Families of three generations, with "parent of" as type 0 and "grandparent of" as type 1, in random company of
     * type 2.
     */
    private static LinkDescriptions families(IntPredicate labelled, boolean shuffledTypes) {
        SplittableRandom random = new SplittableRandom(1);
        EdgeList edges = new EdgeList(450);
        for (int edge = 0; edge < 900; edge++) {
            int eldest = edge / 6 * 3;
            int[] link = edge % 6 < 2
                    ? new int[] {eldest + edge % 6, eldest + edge % 6 + 1, 0}
                    : edge % 6 == 2
                            ? new int[] {eldest, eldest + 2, 1}
                            : new int[] {eldest + edge % 3, (eldest + 3 + random.nextInt(440)) % 450, 2};
            int type = shuffledTypes ? random.nextInt(3) : link[2];
            edges.add(link[0], link[1], true, labelled.test(edge) ? new int[] {type} : new int[0]);
        }
        return new LinkDescriptions(TypedNetwork.of(edges, 3), List.of(), WORK);
    }

    @Test
    void aTypeThatClosesATypedPathIsForetold() {
        LinkDescriptions described = families(edge -> edge % 30 != 2, false);
        TypeChances chances = new TypeChances(described, 1, WORK);
        int grandparent = IntStream.range(0, 3)
                .filter(place -> chances.type(place) == 1)
                .findFirst()
                .orElseThrow();
        assertThat(IntStream.iterate(2, edge -> edge + 30)
                        .limit(30)
                        .mapToDouble(edge -> chances.chance(described.links().forward(edge), grandparent))
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.9);
    }

    @Test
    void aLinksOwnLabelNeverVotesForIt() {
        LinkDescriptions described = families(edge -> true, true);
        TypeChances chances = new TypeChances(described, 1, WORK);
        assertThat(Indices.count(900, chances::isForetold)).isLessThan(380);
    }

    @Test
    void crossFittingGivesRandomLabelsNoSignal() {
        SplittableRandom random = new SplittableRandom(2);
        LinkDescriptions described = families(edge -> random.nextBoolean(), true);
        LabelledLinks links = described.links();
        float[] score = CrossFit.byLinks(links, described.withLabels(), 1, WORK);
        assertThat(new Accuracy(
                                Indices.below(links.size()),
                                link -> !links.isLabelled(link),
                                link -> score[link],
                                link -> false)
                        .auc())
                .isBetween(0.42, 0.58);
    }
}
