package org.nabla.core.detection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

class ScoresTest {
    /** The labelled edge 2→3 and the unlabelled edge 0→1 conflict, by the paths 0→4→3 and 2→5→1. */
    private static Scores scores(boolean directed) {
        EdgeList edges = new EdgeList(6);
        edges.add(directed ? 0 : 1, directed ? 1 : 0, directed);
        edges.add(2, 3, true, 0);
        for (int[] step : new int[][] {{0, 4}, {4, 3}, {2, 5}, {5, 1}}) {
            edges.add(step[0], step[1], true);
        }
        return new Scores(
                TypedNetwork.of(edges, 1),
                new DetectionOptions(false, false, false, Labelling.AUTO, 1),
                Work.unobserved());
    }

    @Test
    void theEdgeThatConflictsIsAllOfDTop() {
        Scores scores = scores(true);
        assertThat(scores.nabla(0)).isEqualTo(1);
        assertThat(scores.edges(scores::inDTop)).containsExactly(0);
        assertThat(scores.edges(scores::isKnown)).containsExactly(1);
    }

    @Test
    void anUndirectedEdgeTakesItsBetterDirection() {
        assertThat(scores(false).nabla(0)).isEqualTo(1);
    }

    @Test
    void withoutNoveltyNablaIsTheScoreToGoBy() {
        Scores scores = scores(true);
        assertThat(scores.favoursNabla()).isTrue();
        assertThat(scores.novelty(0)).isNaN();
        assertThat(scores.leads().all()).isEmpty();
    }
}
