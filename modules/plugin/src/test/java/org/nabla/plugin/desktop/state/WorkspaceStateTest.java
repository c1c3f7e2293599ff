package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.analysis.figure.ColourBy;
import org.nabla.analysis.summary.Summary;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.style.Styling;
import org.nabla.plugin.view.ActiveFilter;
import org.nabla.plugin.view.GroupFilter;
import org.openide.util.Lookup;

class WorkspaceStateTest extends GephiTest {
    private static final EdgeGroup FIRST = new EdgeGroup(EdgeGroup.Kind.CANDIDATE_TYPE, "1");

    private static GraphModel detected() {
        GraphModel model = sample("harbour-town");
        detect(model, new DetectionSettings().colourBy(Score.AUTO));
        return model;
    }

    @Test
    void aGroupIsListedSearchedExportedAndExplained() throws IOException {
        GraphModel model = detected();
        EdgeRows rows = new EdgeRows(model, FIRST);
        int[] matches = IntStream.range(0, rows.size())
                .filter(rows.matching(rows.edge(0).getSource().getLabel().toUpperCase(Locale.ROOT)))
                .toArray();
        rows.export(folder.resolve("edges.csv"), matches);
        assertThat(rows.size())
                .isEqualTo(new WorkspaceState(model)
                        .summary()
                        .orElseThrow()
                        .cards()
                        .get(0)
                        .size());
        assertThat(Files.readAllLines(folder.resolve("edges.csv")))
                .hasSize(matches.length + 1)
                .first()
                .asString()
                .contains("new_type", "source_label");
        assertThat(new WorkspaceState(model).explain(rows.edge(0), WORK)).containsIgnoringCase("candidate type 1");
    }

    @Test
    void aGroupsFilterKeepsItsEdgesAndOnlyTheirNodes() {
        GraphModel model = detected();
        Graph kept = model.getGraph(filters().filter(filters().createQuery(new GroupFilter.Builder())));
        assertThat(kept.getEdges().toArray()).isNotEmpty().allMatch(FIRST.members(model));
        assertThat(kept.getNodes().toArray()).allMatch(node -> kept.getDegree(node) > 0);
    }

    @Test
    @Timeout(120)
    void runningAgainFromACardScoresTheSamePartSaysSoAndGoesBackToTheUsersFilter() {
        GraphModel model = sample("meadow");
        Query core = filters().createQuery(new org.gephi.filters.plugin.graph.KCoreBuilder());
        core.getFilter().getProperties()[0].setValue(4);
        filters().add(core);
        filters().filterVisible(core);
        while (model.getVisibleView().isMainView()) {
            Thread.yield();
        }
        int edges = model.getGraphVisible().getEdgeCount();
        detect(model, new DetectionSettings().visibleOnly(true).filterToFound(true));
        OverviewControl control = new OverviewControl(model);
        control.narrowTo(WorkspaceState.Listing.of(
                new WorkspaceState(model).summary().orElseThrow().cards().get(0)));

        Summary again =
                run(model, new WorkspaceState(model).again().orElseThrow()).summary();
        control.startOver();
        assertThat(edges).isLessThan(model.getGraph().getEdgeCount());
        assertThat(again.verdict().get(0)).startsWith("Only a part").contains(edges + " edges");
        assertThat(again.methods()).contains("part of a larger network");
        assertThat(ActiveFilter.active()).containsSame(core);
        filters().filterVisible(null);
    }

    @Test
    void nothingFoundOffersTheTypesAndNablaOffersDTopFirst() {
        GraphModel model = sample("mid-evolution");
        assertThat(new WorkspaceState(model).again()).isEmpty();
        detect(model, new DetectionSettings());
        assertThat(new WorkspaceState(model).types()).isNotEmpty();
        GraphModel stationary = sample("stationary");
        detect(stationary, new DetectionSettings());
        assertThat(new WorkspaceState(stationary).leading())
                .first()
                .extracting(WorkspaceState.Listing::title)
                .asString()
                .startsWith("D-Top");
    }

    @Test
    void theUsersLookComesBackAfterSeveralRunsAndReopening() throws IOException {
        GraphModel model = sample("tide-pool");
        edges(model).get(5).setColor(Color.PINK);
        List<Color> own = edges(model).stream().map(Edge::getColor).collect(toList());
        detect(model, new DetectionSettings().colourBy(Score.AUTO));
        Styling.paint(model, ColourBy.PROPOSED_TYPE);

        GraphModel later = reopened();
        assertThat(new WorkspaceState(later).colouring()).contains(ColourBy.PROPOSED_TYPE);
        new OverviewControl(later).restore();
        assertThat(edges(later)).extracting(Edge::getColor).isEqualTo(own);
        assertThat(later.getGraph().getNodes().toArray())
                .allMatch(node -> node.getTextProperties().isVisible());
        assertThat(Lookup.getDefault()
                        .lookup(PreviewController.class)
                        .getModel()
                        .getProperties()
                        .<EdgeColor>getValue(PreviewProperty.EDGE_COLOR)
                        .getMode())
                .isNotEqualTo(EdgeColor.Mode.ORIGINAL);
    }

    @Test
    void thicknessFollowsTheScoreInPreviewAndNoWeightChanges() {
        GraphModel model = detected();
        PreviewController previews = Lookup.getDefault().lookup(PreviewController.class);
        previews.refreshPreview();
        Map<Boolean, DoubleSummaryStatistics> widths = Arrays.stream(
                        previews.getModel().getItems(Item.EDGE))
                .filter(item -> FIRST.members(model).test((Edge) item.getSource())
                        || ((Edge) item.getSource()).getAttribute("new_type") == null)
                .collect(groupingBy(
                        item -> FIRST.members(model).test((Edge) item.getSource()),
                        Collectors.summarizingDouble(item -> item.<Double>getData("weight"))));
        assertThat(widths.get(true).getMin())
                .isGreaterThan(1.5 * widths.get(false).getMax());
        assertThat(edges(model)).allMatch(edge -> edge.getWeight() == 1);
    }
}
