package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.stored.StoredSettings;
import org.nabla.analysis.summary.Card;
import org.nabla.core.study.Status;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.desktop.state.OverviewControl;
import org.nabla.plugin.desktop.state.TypeEdits;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.session.Sessions;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.statistics.NablaStatistics;
import org.openide.util.Lookup;

/** What users stored with a release has to open in every later one. Never regenerate these fixtures; add new ones. */
class StoredFormatsTest extends GephiTest {
    @Test
    void aProjectOfFormat1ReopensWithItsColumnsReportAndFilter() throws URISyntaxException {
        GraphModel model =
                open(Path.of(getClass().getResource("/projects/format-1.gephi").toURI()));
        assertThat(edges(model)).hasSize(173);
        assertThat(ScoreColumns.in(model).columns())
                .extracting(Column::getId)
                .containsExactly("nabla", "d_top", "novelty", "novelty_q");
        assertThat(ScoreColumns.in(model).lastRun().orElseThrow().knownTypes()).containsExactly("eats");
        String report = Lookup.getDefault()
                .lookup(StatisticsController.class)
                .getModel()
                .getReport(NablaStatistics.class);
        assertThat(report).contains("24 edges stand out", "Please cite");
        assertThat(Path.of(report.replaceFirst("(?s).*SRC=\"file:([^\"]+)\".*", "$1")))
                .isNotEmptyFile();
        assertThat(new WorkspaceState(model).summary()).isEmpty();
        assertThat(new WorkspaceState(model).again()).isPresent();
        Query query = filters().getModel().getQueries()[0];
        assertThat(query.getFilter().getProperties())
                .extracting(FilterProperty::getValue)
                .startsWith("FALSE_DISCOVERY_RATE", "novelty", 7, 2.5, 0.75, 0.06);
        assertThat(model.getGraph(filters().filter(query)).getEdgeCount()).isEqualTo(24);
    }

    @Test
    void settingsOfFormat1AreReadWhole() {
        String stored =
                "{\"format\":1,\"typeColumn\":\"d0\",\"knownTypes\":[\"x\"],\"poolKnown\":true,\"includeKnown\":true,"
                        + "\"visibleOnly\":true,\"truthColumn\":\"d1\",\"novelty\":false,"
                        + "\"labelling\":\"BY_NODE\",\"seed\":7,"
                        + "\"evaluate\":true,\"colourBy\":\"NABLA\",\"filterToFound\":true}";
        assertThat(StoredSettings.read(stored).orElseThrow().toJson())
                .isEqualTo(stored.replace(":1,", ":5,").replace("}", ",\"useAllColumns\":false,\"exactNames\":true}"));
        assertThat(StoredSettings.read("{broken")).isEmpty();
    }

    @Test
    void filterPropertiesKeepTheirPlaces() {
        assertThat(new DTopFilter().getProperties())
                .extracting(FilterProperty::getName)
                .startsWith("keep", "score", "count", "percent", "threshold", "rate", "candidateType");
    }

    @Test
    void aProjectOfFormat2ReopensWithItsCardsChecksFiltersAndOwnColours() throws URISyntaxException {
        GraphModel model =
                open(Path.of(getClass().getResource("/projects/format-2.gephi").toURI()));
        WorkspaceState state = new WorkspaceState(model);
        List<Card> cards = state.summary().orElseThrow().cards();
        assertThat(ScoreColumns.in(model).columns()).hasSize(7);
        assertThat(state.again().orElseThrow().useColumns()).containsExactly("trade", "age", "street");
        assertThat(cards.get(0).words().description()).contains("trade = clinic");
        assertThat(cards.get(0).typicalEdges())
                .isNotEmpty()
                .allMatch(edge -> model.getGraph().getEdge(edge.id()) != null);
        assertThat(column(model, "checked_type"))
                .filteredOn(Objects::nonNull)
                .containsExactlyInAnyOrder("visits", "?", "lives near");
        assertThat(filters().getModel().getQueries())
                .extracting(query -> model.getGraph(filters().filter(query)).getEdgeCount())
                .containsExactlyInAnyOrder(cards.get(0).size(), cards.get(1).size());
        new OverviewControl(model).restore();
        assertThat(edges(model).get(3).getColor()).isEqualTo(Color.PINK);
    }

    @Test
    void aNamedCardOfFormat2KeepsItsNameAndItsAnswersCountInTheNextRun() throws URISyntaxException {
        GraphModel model = open(
                Path.of(getClass().getResource("/projects/format-2-named.gephi").toURI()));
        WorkspaceState state = new WorkspaceState(model);
        Card card = state.summary().orElseThrow().cards().get(0);
        assertThat(card.words().title()).contains("competes");
        assertThat(card.size()).isEqualTo(18);
        assertThat(filters().getModel().getQueries())
                .extracting(query -> model.getGraph(filters().filter(query)).getEdgeCount())
                .contains(18);
        List<Object> answers = column(model, "checked_type");
        detect(model, state.again().orElseThrow());
        assertThat(column(model, "checked_type")).isEqualTo(answers);
        assertThat(column(model, "proposed_type"))
                .filteredOn("competes"::equals)
                .hasSizeGreaterThan(14);
    }

    @Test
    void aProjectOfFormat3ReopensWithItsCardsAnswersAndFilters() throws URISyntaxException {
        GraphModel model =
                open(Path.of(getClass().getResource("/projects/format-3.gephi").toURI()));
        List<Card> cards = new WorkspaceState(model).summary().orElseThrow().cards();
        assertThat(ScoreColumns.in(model).columns()).hasSize(13);
        assertThat(cards).extracting(Card::size).containsExactly(110, 101, 86, 43);
        assertThat(cards.get(0).newShare().checked).isEqualTo(4);
        assertThat(column(model, "checked_type"))
                .filteredOn("is treated by"::equals)
                .hasSize(4);
        assertThat(filters().getModel().getQueries())
                .extracting(query -> model.getGraph(filters().filter(query)).getEdgeCount())
                .containsExactlyInAnyOrder(110, 211);
    }

    @Test
    void aProjectOfFormat3KeepsItsCardsAndItsProofThroughLookUpsAndNewRuns() throws URISyntaxException {
        GraphModel model = open(Path.of(
                getClass().getResource("/projects/format-3-confirmed.gephi").toURI()));
        List<Card> saved = new WorkspaceState(model).summary().orElseThrow().cards();
        Function<Card, List<Object>> proof =
                card -> List.of(card.words().title(), card.status(), card.newShare().checked);

        List<Card> resumed = Sessions.of(model, WORK).summary().cards();
        Sessions.awaitWritten();
        Card later = run(model, new DetectionSettings().seed(9).useAllColumns(true))
                .summary()
                .cards()
                .get(0);

        assertThat(saved.get(0).status()).isEqualTo(Status.CONFIRMED);
        assertThat(resumed.stream().map(proof))
                .startsWith(proof.apply(saved.get(0)))
                .containsAll(saved.stream().map(proof).collect(toList()));
        assertThat(proof.apply(later)).isEqualTo(proof.apply(saved.get(0)));
        assertThat(later.proved()).isGreaterThanOrEqualTo(saved.get(0).proved());
    }

    @Test
    void aProjectOfFormat4KeepsItsTimesAndItsStudy() throws URISyntaxException {
        GraphModel model =
                open(Path.of(getClass().getResource("/projects/format-4.gephi").toURI()));
        List<Card> cards = Sessions.of(model, WORK).summary().cards();
        Sessions.awaitWritten();

        assertThat(model.isDynamic()).isTrue();
        assertThat(cards.get(0).words().title()).contains("gives scraps", "since September 2022");
        assertThat(cards.get(0).proved()).isEqualTo(50);
        assertThat(cards).extracting(Card::rule).contains("target.trade=mill");
    }

    @Test
    void aProjectOfFormat4KeepsEachSpellingAsAType() throws URISyntaxException {
        GraphModel model = open(
                Path.of(getClass().getResource("/projects/format-4-names.gephi").toURI()));
        WorkspaceState state = new WorkspaceState(model);
        List<String> known = List.of("binds", "Binds", "bound by", "unknown");
        assertThat(Sessions.of(model, WORK).result().graph().known()).isEqualTo(known);
        Sessions.awaitWritten();
        TypeEdits edits = state.typeEdits();
        assertThat(edits.overview.under(edits.list()).known()).isEqualTo(known);
    }

    @Test
    void aProjectOfFormat5KeepsItsListOfTypesAndItsAnswers() throws URISyntaxException {
        GraphModel model =
                open(Path.of(getClass().getResource("/projects/format-5.gephi").toURI()));
        Result result = Sessions.of(model, WORK).result();
        Sessions.awaitWritten();
        assertThat(result.graph().known()).containsExactly("binds");
        assertThat(result.settings().typeList().reversed).containsExactly("bound by");
        assertThat(result.newNames()).containsExactly("cleaves");
    }
}
