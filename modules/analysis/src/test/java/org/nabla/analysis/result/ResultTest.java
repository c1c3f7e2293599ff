package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.answering;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.Networks;
import org.nabla.analysis.pipeline.Run;
import org.nabla.core.leads.Lead;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.settings.Score;

class ResultTest {
    private final Result town = sample("harbour-town");
    private final Lead clinic = town.leads().all().get(0);

    private int first(IntPredicate fits) {
        return IntStream.range(0, town.data().edgeCount())
                .filter(fits)
                .findFirst()
                .orElseThrow();
    }

    private static List<Object> cells(Result result, int edge, ScoreColumn... columns) {
        return Stream.of(columns).map(result.values().of(edge)).collect(toList());
    }

    private static List<Object> proposal(Result result, int edge) {
        return cells(result, edge, ScoreColumn.PROPOSED_TYPE, ScoreColumn.PROPOSED_BY);
    }

    @Test
    void aLabelledEdgeKeepsItsTypeAndIsNoCandidate() {
        int edge = first(town.graph().labels()::has);

        assertThat(proposal(town, edge)).containsExactly(truth(town).apply(edge), "label");
        assertThat(cells(town, edge, ScoreColumn.NOVELTY_Q, ScoreColumn.NEW_TYPE))
                .containsOnlyNulls();
        assertThat((double) town.values().of(edge).apply(ScoreColumn.LABEL_DOUBT))
                .isBetween(0.0, 0.1);
    }

    @Test
    void anUnlabelledEdgeOfAKnownTypeGetsThatType() {
        int edge = first(each ->
                !town.graph().labels().has(each) && truth(town).apply(each).equals("works with"));

        assertThat(proposal(town, edge)).containsExactly("works with", "model");
        assertThat(cells(town, edge, ScoreColumn.PROPOSED_TYPE, ScoreColumn.LABEL_DOUBT, ScoreColumn.NEW_TYPE))
                .containsExactly("works with", null, null);
        assertThat(town.isFound(Score.NOVELTY, edge)).isFalse();
    }

    @Test
    void anEdgeThatStandsOutIsOfAnUnnamedTypeUntilLookUpsNameIt() {
        Result named = drawing(town, 0, 12, truth(town));
        int edge = first(each ->
                town.leads().placeOf(each) == 0 && named.checked().of(each).isEmpty());

        assertThat(cells(town, edge, ScoreColumn.NEW_TYPE, ScoreColumn.PROPOSED_TYPE))
                .containsExactly(1, "unnamed type");
        assertThat((double) town.values().of(edge).apply(ScoreColumn.NOVELTY_Q)).isBetween(0.0, 0.1);

        assertThat(cells(named, edge, ScoreColumn.PROPOSED_TYPE)).containsOnly("is treated by");
    }

    @Test
    void aNameThatWasGivenOnceStaysOnItsEdgeAlone() {
        int edge = first(each -> !town.graph().labels().has(each));
        Result answered = answering(town, Map.of(edge, "owes"));

        assertThat(proposal(answered, edge)).containsExactly("owes", "check");
        assertThat(IntStream.range(0, town.data().edgeCount())
                        .filter(each -> proposal(answered, each).contains("owes")))
                .containsExactly(edge);
    }

    @Test
    void aNewNameTakesItsCardsColourAndNoOtherColourMoves() {
        Result named = drawing(town, 0, 12, truth(town));

        assertThat(named.colours().of("is treated by")).isEqualTo(town.colours().of(clinic));
        assertThat(named.colours().ofTypes())
                .containsAllEntriesOf(town.colours().ofTypes());
        assertThat(Stream.concat(
                        town.leads().all().stream().map(town.colours()::of),
                        town.graph().known().stream().map(town.colours()::of)))
                .doesNotHaveDuplicates();
    }

    @Test
    void theCountsAreThoseOfTheColumns() {
        for (Score score : List.of(Score.NABLA, Score.NOVELTY)) {
            assertThat(IntStream.range(0, town.data().edgeCount()).filter(edge -> town.isFound(score, edge)))
                    .hasSize(town.foundCount(score));
        }
        assertThat(List.of(town.resolve(Score.AUTO), town.resolve(Score.NABLA)))
                .containsExactly(Score.NOVELTY, Score.NABLA);
    }

    @Test
    void aRunFillsOnlyTheColumnsThatItCan(@TempDir Path folder) {
        Fit plain = Networks.plain(folder, "source,target,type a,b,x a,b, b,c, c,a,");

        assertThat(List.of(plain.unlabelledCount(), plain.besideLabelledCount()))
                .containsExactly(2, 1);
        assertThat(Networks.unanswered(plain).values().columns()).containsExactly(ScoreColumn.NABLA, ScoreColumn.D_TOP);
        assertThat(sample("meadow").values().columns())
                .contains(ScoreColumn.SUBTYPE)
                .doesNotContain(ScoreColumn.NOVELTY, ScoreColumn.NEW_TYPE);
        assertThat(town.values().columns())
                .contains(ScoreColumn.NOVELTY, ScoreColumn.NEW_TYPE)
                .doesNotContain(ScoreColumn.OWN_CARD);
    }

    @Test
    void aLabelThatContradictsAnAnswerIsPointedOutButAFinerNameIsNot() {
        int edge = first(each -> town.graph().labels().text(each).equals("works with"));
        assertThat(Run.of(answering(town, Map.of(edge, "lives near"))).warnings())
                .singleElement()
                .asString()
                .contains("is labelled \"works with\" and was answered \"lives near\"");
        assertThat(Run.of(answering(town, Map.of(edge, "works for"))).warnings())
                .isEmpty();
    }
}
