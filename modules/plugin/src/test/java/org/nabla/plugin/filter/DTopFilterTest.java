package org.nabla.plugin.filter;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.settings.DetectionSettings;

class DTopFilterTest extends GephiTest {
    private GraphModel model;
    private Query query;
    private DTopFilter filter;

    @BeforeEach
    void addFilter() {
        model = sample("stationary");
        query = filters().createQuery(new DTopFilterBuilder());
        filter = (DTopFilter) query.getFilter();
    }

    private List<Edge> kept(Query root) {
        return List.of(model.getGraph(filters().filter(root)).getEdges().toArray());
    }

    private void score(int... first) {
        detect(model, nablaOnly());
        List<Edge> unlabelled = edges(model).stream()
                .filter(edge -> edge.getAttribute("relation") == null)
                .collect(toList());
        IntStream.range(0, unlabelled.size())
                .forEach(i -> unlabelled.get(i).setAttribute("nabla", i < first.length ? first[i] : 0));
    }

    @Test
    void beforeAnyDetectionItKeepsEveryEdge() {
        assertThat(kept(query)).hasSize(240);
    }

    @Test
    void byDefaultItKeepsExactlyDTop() {
        detect(model, nablaOnly());
        assertThat(kept(query))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(edges(model).stream()
                        .filter(edge -> (Boolean) edge.getAttribute("d_top"))
                        .collect(toList()));
    }

    @ParameterizedTest
    @CsvSource({
        "TOP_COUNT,1,1",
        "TOP_COUNT,2,3",
        "TOP_COUNT,50,4",
        "TOP_PERCENT,1,3",
        "TOP_PERCENT,0,0",
        "FROM_SCORE,5,3",
        "FROM_SCORE,6,1"
    })
    void tiesStayAndZeroIsNeverTop(String keep, int value, int expected) {
        score(9, 5, 5, 1);
        filter.setKeep(keep);
        filter.setCount(value);
        filter.setPercent((double) value);
        filter.setThreshold((double) value);
        assertThat(kept(query)).hasSize(expected);
    }

    @Test
    void itCutsAtAFalseDiscoveryRateAndRanksByNovelty() {
        model = sample("harbour-town");
        query = filters().createQuery(new DTopFilterBuilder());
        filter = (DTopFilter) query.getFilter();
        detect(model, new DetectionSettings());
        int found = (int) column(model, "novelty_q").stream()
                .filter(q -> q != null && (Double) q <= 0.25)
                .count();
        filter.setRate(0.25);
        filter.setKeep("FALSE_DISCOVERY_RATE");
        assertThat(kept(query)).isNotEmpty().hasSize(found);
        filter.setKeep("TOP_COUNT");
        filter.setScore("novelty");
        assertThat(kept(query)).hasSize(20).allMatch(edge -> edge.getAttribute("new_type") != null);
    }

    @Test
    void nestedItRanksOnlyTheEdgesThatReachIt() {
        score(9, 5, 1);
        Query outer = filters().createQuery(new DTopFilterBuilder());
        ((DTopFilter) outer.getFilter()).setKeep("TOP_PERCENT");
        ((DTopFilter) outer.getFilter()).setPercent(50.0);
        filter.setKeep("FROM_SCORE");
        filter.setThreshold(5.0);
        filters().add(outer);
        filters().setSubQuery(outer, query);
        assertThat(kept(outer)).extracting(edge -> edge.getAttribute("nabla")).containsExactly(9);
    }

    @Test
    void itKeepsOneCandidateType() {
        model = sample("harbour-town");
        query = filters().createQuery(new DTopFilterBuilder());
        filter = (DTopFilter) query.getFilter();
        int found = run(model, new DetectionSettings()).summary().cards().get(0).size();
        filter.setKeep("CANDIDATE_TYPE");
        assertThat(kept(query)).isNotEmpty().hasSize(found);
        filter.setCandidateType(9);
        assertThat(kept(query)).isEmpty();
    }

    @Test
    void itsPanelChangesTheFilterAndShowsOnlyTheFieldsOfTheRule() {
        JPanel panel = new FilterPanel(filter).panel();
        assertThat(parts(panel, JSpinner.class)).noneMatch(JSpinner::isVisible);
        parts(panel, JComboBox.class).get(0).setSelectedIndex(DTopFilter.Keep.CANDIDATE_TYPE.ordinal());
        parts(panel, JSpinner.class).stream().filter(JSpinner::isVisible).forEach(spinner -> spinner.setValue(3));
        assertThat(filter.getKeep()).isEqualTo("CANDIDATE_TYPE");
        assertThat(filter.getCandidateType()).isEqualTo(3);
        assertThat(filter.getCount()).isEqualTo(20);
    }

    @Test
    void anActiveQueryIsNamedAfterWhatWasJustChosen() {
        detect(model, nablaOnly());
        filters().add(query);
        filters().filterVisible(query);
        JPanel panel = new FilterPanel(filter).panel();
        parts(panel, JComboBox.class).get(0).setSelectedIndex(DTopFilter.Keep.TOP_COUNT.ordinal());
        assertThat(query.getName()).isEqualTo("Nabla: top 20 by nabla");
        filters().filterVisible(null);
    }
}
