package org.nabla.plugin.desktop.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.JTable;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.nabla.plugin.GephiTest;

class ExplanationWindowTest extends GephiTest {
    @Test
    void theWindowListsEachConflictOfAnEdgeOfDTop() {
        GraphModel model = sample("stationary");
        detect(model, nablaOnly());
        Edge best = edges(model).stream()
                .filter(edge -> (Boolean) edge.getAttribute("d_top"))
                .findFirst()
                .orElseThrow();
        JTable table = parts(
                        new ExplanationWindow(NoveltyExplanation.leadingFirst(model, best, null, WORK)).panel(),
                        JTable.class)
                .get(0);

        assertThat(table.getRowCount()).isEqualTo(best.getAttribute("nabla"));
        assertThat(table.getValueAt(0, 0)).asString().contains("->");
    }

    @Test
    void oneEdgeCanBeExplainedAndItTakesTwoToShareAType() {
        Edge[] one = {edges(sample("tide-pool")).get(0)};
        List<EdgesManipulator> entries = List.of(
                new EdgeQuestion.ExplainScore().getEdgesManipulator(),
                new EdgeQuestion.ShareType().getEdgesManipulator());
        entries.forEach(entry -> entry.setup(one, one[0]));

        assertThat(entries).extracting(EdgesManipulator::canExecute).containsExactly(true, false);
        assertThat(entries)
                .extracting(EdgesManipulator::getName)
                .containsExactly("Explain this score", "Can these edges share a type?");
    }
}
