package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.truth;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nabla.analysis.Networks;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.summary.TrackRecord;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Status;
import org.nabla.plugin.settings.DetectionSettings;

class ShownLeadsTest {
    private final Result town = Networks.sample("harbour-town");

    private static List<Integer> asked(Result result, int count) {
        return new QuestionOrder(result)
                .next(count, Set.of()).stream().map(check -> check.edge).collect(toList());
    }

    private static CardEvidence first(Result result) {
        return result.evidence(result.leads().all().get(0)).orElseThrow();
    }

    @Test
    void onlyTheCardThatWasDrawnFromIsFrozenAndAnotherFitKeepsIt() {
        Result proved = drawing(town, 0, 14, truth(town));
        Fit other = new Fit(town.data(), new DetectionSettings().novelty(false).seed(5), WORK);
        Result later = other.given(other.open(proved.study().study(), List.of()), WORK);

        assertThat(proved.study().study().cards).hasSize(1);
        assertThat(later.leads().all().get(0).edges().toArray())
                .isEqualTo(town.leads().all().get(0).edges().toArray());
        assertThat(first(later).status()).isEqualTo(Status.CONFIRMED);
    }

    @Test
    void anEndedCardIsNotOfferedAgainAndTheOthersKeepTheirOrders() {
        Result drawn = drawing(town, 0, 3, truth(town));
        Result ended = drawn.with(drawn.study().with(study -> study.ending("CANDIDATE_TYPE", 1)), WORK);

        assertThat(ended.leads().all()).hasSize(town.leads().all().size() - 1);
        assertThat(ended.leads().all().get(0).edges().toArray())
                .isEqualTo(town.leads().all().get(1).edges().toArray());
    }

    @Test
    void drawsThatWaitAreAskedForFirstAndThenTheUsersOwnCard() {
        List<Integer> sheet =
                Arrays.stream(town.leads().all().get(1).firstEdges(3)).boxed().collect(toList());
        Result surveyed = new CardRule(
                        "all",
                        town.with(
                                town.study()
                                        .asking(
                                                sheet.stream()
                                                        .collect(toMap(
                                                                edge -> edge,
                                                                edge -> "",
                                                                (one, same) -> one,
                                                                LinkedHashMap::new)),
                                                "sheet"),
                                WORK))
                .addCard(WORK);

        assertThat(asked(surveyed, 3)).isEqualTo(sheet);
        assertThat(asked(surveyed, 20).subList(3, 20))
                .isEqualTo(surveyed.leads()
                        .ofKind(Lead.Kind.OWN)
                        .get(0)
                        .edges()
                        .boxed()
                        .filter(edge -> !sheet.contains(edge))
                        .limit(17)
                        .collect(toList()));
    }

    @Test
    void handPickedAnswersProveOnlyThemselves() {
        Result picked = town.with(
                town.study()
                        .declaring(List.of("fresh"))
                        .deciding(
                                town.leads()
                                        .all()
                                        .get(0)
                                        .edges()
                                        .skip(1)
                                        .boxed()
                                        .collect(toMap(edge -> edge, edge -> "fresh")),
                                Entry.WINDOW,
                                Map.of()),
                WORK);

        assertThat(picked.newNames()).containsExactly("fresh");
        assertThat(picked.evidence(picked.leads().all().get(0))).isEmpty();
        assertThat(picked.study().proof().of("fresh").atLeast).isEqualTo(109);
    }

    @Test
    void theCheckOfANameCountsOnlyThatName() {
        Result named = drawing(town, 0, 10, edge -> "fresh");
        Result checking = new CardRule("proposed_type=fresh", named).addCard(WORK);
        int own = checking.leads().all().size() - 1;
        Result other = drawing(checking, own, 12, edge -> "other name");

        assertThat(other.evidence(other.leads().all().get(own)).orElseThrow().names())
                .doesNotContainKey("other name");
    }

    @Test
    void withoutAStudyNoCardIsFrozenAndNothingIsProved() {
        Result passing = town.fit().given(town.fit().withoutStudy(List.of()), WORK);
        Result answered = drawing(passing, 0, 30, truth(town));
        assertThat(answered.study().study().cards).isEmpty();
        assertThat(Run.of(answered).summary().foundTypes())
                .singleElement()
                .matches(type -> type.atLeast == 30 && type.proposed > 100);
    }

    @Test
    void namesDealtAtRandomAreNotForetoldAndTrueOnesAre() {
        SplittableRandom random = new SplittableRandom(1);
        TrackRecord dealt = new TrackRecord(drawing(
                town, 0, 45, edge -> List.of("grazes", "shelters", "mines").get(random.nextInt(3))));

        assertThat(dealt.of()).isEqualTo(45);
        assertThat(dealt.right()).isLessThan(25);
        assertThat(new TrackRecord(drawing(town, 0, 45, truth(town))).right()).isGreaterThan(38);
    }
}
