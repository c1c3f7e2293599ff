package org.nabla.core.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;

class CrossFitTest {
    private static final int NODES = 8500;
    private static final int DEGREE = 20;

    /** Large enough for examples and scored links to share one tally of the labels. */
    @Test
    void aLargeNetworkIsScoredByItsPatternAndNeverByALinksOwnLabel() {
        SplittableRandom random = new SplittableRandom(1);
        EdgeList list = new EdgeList(NODES);
        for (int edge = 0; edge < NODES * DEGREE; edge++) {
            int source = edge / DEGREE;
            list.add(
                    source,
                    random.nextInt(NODES),
                    true,
                    !isSkipped(source) && random.nextBoolean() ? new int[] {0} : new int[0]);
        }
        LinkDescriptions described = new LinkDescriptions(TypedNetwork.of(list, 1), List.of(), Work.unobserved());
        LabelledLinks links = described.links();
        float[] score = CrossFit.byLinks(links, described.withLabels(), 1, Work.unobserved());
        IntPredicate skipped =
                link -> isSkipped(links.originalNode(links.graph().source(link)));

        assertThat(auc(links.graph().allLinks(), skipped, score)).isGreaterThan(0.95);
        assertThat(auc(Indices.where(links.size(), skipped.negate()), links::isLabelled, score))
                .isBetween(0.48, 0.52);
    }

    private static boolean isSkipped(int source) {
        return source % 10 == 0;
    }

    private static double auc(int[] links, IntPredicate high, float[] score) {
        return new Accuracy(links, high, link -> score[link], link -> false).auc();
    }
}
