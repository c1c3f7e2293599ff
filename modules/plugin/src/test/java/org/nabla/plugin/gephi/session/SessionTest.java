package org.nabla.plugin.gephi.session;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.CardWords;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.UnusableInputException;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Status;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.desktop.state.ExportFile;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.style.SavedView;
import org.nabla.plugin.view.ActiveFilter;

class SessionTest extends GephiTest {
    private static Session detected(GraphModel model) {
        detect(model, new DetectionSettings().colourBy(Score.AUTO));
        return Sessions.of(model, WORK);
    }

    /** Answers the next random edges of the first card with the truth. */
    private static void lookUp(Session session, int count) {
        for (int i = 0; i < count; i++) {
            int edge = session.next(session.summary().cards().get(0)).orElseThrow().edge;
            answerTruly(session, edge);
        }
    }

    private static void answerTruly(Session session, int edge) {
        answer(
                session,
                edge,
                session.snapshot().edge(edge).getAttribute("truth").toString());
    }

    private static void answer(Session session, int edge, String type) {
        session.answer(edge, type, type, "");
    }

    @AfterEach
    void finishWriting() {
        Sessions.awaitWritten();
    }

    @Test
    void answersConfirmAndNameACardAcrossARestartAndLeaveTheTypeColumnAlone() throws IOException {
        GraphModel model = sample("meadow");
        List<Object> own = column(model, "relation");
        lookUp(detected(model), 4);
        Sessions.awaitWritten();
        GraphModel later = reopened();
        Session session = Sessions.of(later, WORK);
        assertThat(session.summary().cards().get(0).status()).isEqualTo(Status.OPEN);
        lookUp(session, 7);
        Sessions.awaitWritten();
        Card card = session.summary().cards().get(0);
        assertThat(card.status()).isEqualTo(Status.CONFIRMED);
        assertThat(card.name()).contains("grazes");
        assertThat(edges(later))
                .filteredOn(edge -> "grazes".equals(edge.getAttribute("proposed_type")))
                .hasSizeGreaterThanOrEqualTo(card.size())
                .allMatch(edge -> "grazes".equals(edge.getAttribute("truth")));
        assertThat(column(later, "relation")).isEqualTo(own);
    }

    @Test
    void followingTheQuestionsOneAtATimeMeetsLearnsAndCountsBothTypes() {
        Session session = detected(sample("harbour-town"));
        List<NextCheck.Reason> reasons = new ArrayList<>();
        for (int i = 0; i < 45; i++) {
            NextCheck next = session.next(null).orElseThrow();
            reasons.add(next.reason);
            answerTruly(session, next.edge);
        }
        assertThat(session.summary().foundTypes()).hasSize(2).allMatch(type -> type.confirmed);
        assertThat(reasons)
                .containsSubsequence(NextCheck.Reason.MOST_NOVEL, NextCheck.Reason.UNSURE, NextCheck.Reason.DRAWN);
    }

    @Test
    void aNameTakesTheColourOfTheFirstCardOnWhichItPrevails() {
        Session session = detected(sample("harbour-town"));
        List<Card> cards = session.summary().cards();
        for (int card : new int[] {0, 1, 1}) {
            answer(session, session.next(cards.get(card)).orElseThrow().edge, "fresh");
        }
        assertThat(session.summary().colourOf("fresh")).contains(cards.get(0).colour());
    }

    @Test
    void noTwoEntriesOfTheLegendShareAColourWhileACardIsHalfLookedUp() {
        GraphModel model = sample("meadow");
        Session session = detected(model);
        for (String answer : List.of("grazes", "grazes", "visits", "visits")) {
            answer(session, session.next(session.summary().cards().get(0)).orElseThrow().edge, answer);
        }
        Sessions.awaitWritten();
        assertThat(new WorkspaceState(model).legend().values()).doesNotHaveDuplicates();
    }

    @Test
    void theLegendListsTheCardsByTheirTitlesAndInTheirOrder() {
        GraphModel model = sample("harbour-town");
        List<String> titles = detected(model).summary().cards().stream()
                .map(card -> CardWords.identity(card.kind(), card.number()))
                .collect(toList());
        assertThat(new WorkspaceState(model).legend().keySet().stream().map(entry -> entry.replaceFirst(" \\(.*", "")))
                .startsWith(titles.toArray(new String[0]));
    }

    @Test
    void oneMisspeltAnswerNamesNoOtherEdgeAndCanBeUndone() {
        GraphModel model = sample("harbour-town");
        Session session = detected(model);
        int edge = session.next(null).orElseThrow().edge;
        answer(session, edge, "frend");
        Sessions.awaitWritten();
        assertThat(column(model, "proposed_type")).containsOnlyOnce("frend");
        assertThat(session.undo()).containsExactly(edge);
        assertThat(session.result().study().vocabulary().declared()).isEmpty();
        assertThat(session.next(null).orElseThrow().edge).isEqualTo(edge);
    }

    @Test
    void answersOfAKnownTypeRefuteACard() {
        Session session = detected(sample("harbour-town"));
        for (int i = 0; i < 9; i++) {
            session.answer(Map.of(
                    session.next(session.summary().cards().get(0)).orElseThrow().edge,
                    session.result().graph().known().get(0)));
        }
        assertThat(session.summary().cards().get(0).status()).isEqualTo(Status.REFUTED);
    }

    @Test
    @Timeout(120)
    void anAnswerReturnsWhileAnotherThreadHoldsTheReadLock() throws Exception {
        GraphModel model = sample("meadow");
        Session session = detected(model);
        ExecutorService reader = Executors.newSingleThreadExecutor();
        reader.submit(model.getGraph()::readLock).get();
        try {
            lookUp(session, 2);
            assertThat(session.result().checked().all()).hasSize(2);
        } finally {
            reader.submit(model.getGraph()::readUnlock).get();
            reader.shutdown();
        }
        Sessions.awaitWritten();
        assertThat(column(model, "checked_type")).filteredOn(Objects::nonNull).hasSize(2);
    }

    @Test
    void deletingNodesMakesTheResultStale() {
        GraphModel model = sample("meadow");
        detected(model);
        assertThat(new WorkspaceState(model).isStale()).isFalse();
        model.getGraph().removeNode(model.getGraph().getNodes().toArray()[0]);
        assertThat(new WorkspaceState(model).isStale()).isTrue();
        assertThatThrownBy(() -> Sessions.of(model, WORK)).isInstanceOf(UnusableInputException.class);
    }

    @Test
    void aFirstAnswerWithAnotherNameDoesNotHandItsCardToTheEarlierName() {
        GraphModel model = sample("harbour-town");
        detect(model, new DetectionSettings().useAllColumns(true));
        Session session = Sessions.of(model, WORK);
        lookUp(session, 4);
        answer(session, session.next(session.summary().cards().get(1)).orElseThrow().edge, "plays cards with");
        Sessions.awaitWritten();
        assertThat(edges(model))
                .filteredOn(edge -> Integer.valueOf(2).equals(edge.getAttribute("new_type")))
                .extracting(edge -> edge.getAttribute("proposed_type"))
                .containsOnly("plays cards with", "unnamed type");
    }

    @Test
    void aNameDoesNotLeaveTheOnlyCardThatWasLookedUp() {
        GraphModel model = sample("harbour-town");
        Session session = detected(model);
        lookUp(session, 4);
        Sessions.awaitWritten();
        assertThat(edges(model))
                .filteredOn(edge -> session.result().checked().all().containsValue(edge.getAttribute("proposed_type"))
                        && edge.getAttribute("relation") == null
                        && !session.result().graph().known().contains(edge.getAttribute("proposed_type")))
                .hasSizeGreaterThan(4)
                .allMatch(edge -> Integer.valueOf(1).equals(edge.getAttribute("new_type")));
    }

    @Test
    void theProofStandsThroughDeletedEdgesOtherSettingsJoinedTypesCopiedAnswersAndARestart() throws IOException {
        GraphModel model = sample("harbour-town");
        Session session = detected(model);
        lookUp(session, 16);
        Card proved = session.summary().cards().get(0);
        Sessions.awaitWritten();
        edges(model).stream()
                .filter(new EdgeGroup(EdgeGroup.Kind.CANDIDATE_TYPE, "1").members(model))
                .filter(edge -> edge.getAttribute("checked_type") == null)
                .limit(5)
                .forEach(model.getGraph()::removeEdge);
        edges(model).stream()
                .filter(edge -> edge.getAttribute("checked_type") != null)
                .forEach(edge -> edge.setAttribute("relation", edge.getAttribute("checked_type")));

        Summary again = run(
                        model,
                        new DetectionSettings()
                                .seed(4)
                                .useAllColumns(false)
                                .renames(Map.of("lives near", "works with")))
                .summary();
        Card kept = Sessions.of(reopened(), WORK).summary().cards().get(0);

        assertThat(again.changes().orElseThrow()).contains("the network", "known types", "columns", "seed");
        assertThat(List.of(kept.status(), kept.name(), kept.gone(), kept.proved()))
                .containsExactly(Status.CONFIRMED, proved.name(), 5, proved.proved() - 5);
        assertThatThrownBy(() -> session.answer(Map.of(0, "late"))).hasMessageContaining("new run");
    }

    @Test
    void chosenEdgesMakeACardThatIsAskedAboutFirstAndCanBeEnded() {
        GraphModel model = sample("meadow");
        Session session = detected(model);
        Set<Edge> chosen = Set.copyOf(edges(model).subList(0, 30));
        session.addCard("an idea", chosen, WORK);
        Sessions.awaitWritten();

        assertThat(chosen).contains(session.snapshot().edge(session.next(null).orElseThrow().edge));
        assertThat(edges(model))
                .filteredOn(new EdgeGroup(EdgeGroup.Kind.OWN, "1").members(model))
                .containsExactlyInAnyOrderElementsOf(chosen);
        session.end(session.summary().cards(Lead.Kind.OWN).get(0));
        assertThat(session.summary().cards(Lead.Kind.OWN)).isEmpty();
    }

    @Test
    void aSkipCostsOneDrawAndIsWhatUndoTakesBack() {
        Session session = detected(sample("meadow"));
        Card card = session.summary().cards().get(0);
        lookUp(session, 1);
        int skipped = session.next(card).orElseThrow().edge;
        session.skip(skipped);
        lookUp(session, 2);

        assertThat(session.summary().cards().get(0).newShare().checked).isEqualTo(3);
        session.undo();
        session.undo();
        assertThat(session.undo()).containsExactly(skipped);
        assertThat(session.result().checked().all()).hasSize(1);
    }

    @Test
    void theDataLaboratoryEditsAnswersAndADeletedColumnLosesNone() {
        GraphModel model = sample("meadow");
        lookUp(detected(model), 3);
        Sessions.awaitWritten();
        edges(model).stream()
                .filter(edge -> edge.getAttribute("checked_type") != null)
                .limit(1)
                .forEach(edge -> edge.removeAttribute("checked_type"));

        assertThat(Sessions.of(model, WORK).result().checked().all()).hasSize(2);
        Sessions.awaitWritten();
        model.getEdgeTable().removeColumn("checked_type");
        detected(model);
        assertThat(column(model, "checked_type")).filteredOn(Objects::nonNull).hasSize(2);
    }

    @Test
    void aSheetGoesOutAndComesBackAndAColleagueReadsTheExportedStudy() throws IOException {
        GraphModel model = sample("meadow");
        Session session = detected(model);
        Path sheet = folder.resolve("sheet.csv");
        SheetExchange.write(session, sheet, WORK);
        String[] first = Files.readAllLines(sheet).get(1).split(",", -1);
        Files.writeString(sheet, "source,target,checked_type\n" + first[1] + "," + first[2] + ",visits\n");

        assertThat(SheetExchange.read(session, List.of(sheet), WORK).get(0)).contains("1 answer");
        Sessions.awaitWritten();
        ExportFile.write(
                List.of(ExportFile.values()),
                folder.resolve("all"),
                session,
                model,
                work -> Figure.ofFinding(session.result(), session.summary(), "Meadow", work),
                WORK);
        assertThat(ExportFile.values())
                .allSatisfy(part -> assertThat(part.file(folder.resolve("all"))).isNotEmptyFile());

        Session colleague = detected(sample("meadow"));
        SheetExchange.read(colleague, List.of(ExportFile.STUDY.file(folder.resolve("all"))), WORK);
        assertThat(colleague.result().checked().all())
                .isEqualTo(session.result().checked().all());
    }

    @Test
    void aReopenedProjectShowsTheCardThatItWasSavedWith() throws IOException {
        GraphModel model = sample("meadow");
        Card card = detected(model).summary().cards().get(0);
        ActiveFilter.show(EdgeGroup.of(card), "a card", false);
        assertThat(ActiveFilter.describe(ActiveFilter.active().orElseThrow())).contains("SUBTYPE");

        SavedView.restore(Workspaces.of(reopened()).orElseThrow());
        assertThat(ActiveFilter.shown()).contains(EdgeGroup.of(card));
    }
}
