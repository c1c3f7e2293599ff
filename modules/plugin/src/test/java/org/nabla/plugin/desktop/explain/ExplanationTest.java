package org.nabla.plugin.desktop.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Workspaces;

class ExplanationTest extends GephiTest {
    /** a→b and c→d conflict through x and y. */
    private static final String CONFLICT = "source,target,type\na,b,\nc,d,k\na,x,\nx,d,\nc,y,\ny,b,\n";

    @Test
    void aScoreIsExplainedBySeedsAndTheirTwoPaths() {
        GraphModel model = open("net.csv", CONFLICT);
        ScoreExplanation answer = new ScoreExplanation(model, edges(model).get(0), null, WORK);
        assertThat(answer.row(0)).containsExactly("c -> d", "k", "a -> x -> d", "c -> y -> b");
        assertThat(column(Workspaces.model(EvidenceGraph.show("Why", answer.edges(IntStream.of(0)))), "role"))
                .containsExactly("asked", "conflicting", "path", "path", "path", "path");
    }

    @Test
    void everyExplanationAddsUpToTheStoredScore() {
        GraphModel model = sample("mid-evolution");
        detect(model, nablaOnly());
        assertThat(edges(model))
                .allMatch(edge ->
                        edge.getAttribute("nabla").equals(new ScoreExplanation(model, edge, null, WORK).rowCount()));
    }

    @Test
    void edgesThatCannotShareATypeLeaveAResidue() {
        GraphModel model = open("net.csv", CONFLICT);
        SharedTypeCheck no = new SharedTypeCheck(model, edges(model).subList(0, 3), WORK);
        assertThat(no.delta()).isZero();
        assertThat(no.edges(IntStream.range(0, no.rowCount())))
                .containsOnlyKeys(edges(model).subList(0, 2));
        assertThat(new SharedTypeCheck(model, edges(model).subList(1, 3), WORK).delta())
                .isOne();
    }
}
