package org.nabla.analysis.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;

import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Result;
import org.nabla.core.leads.Lead;

class CardWordsTest {
    private final Result town = sample("harbour-town");

    private String from(String column, int edge) {
        return Figure.nodeColumn(town.data(), column)
                .cell(town.data().source(edge))
                .toString();
    }

    private String to(String column, int edge) {
        return Figure.nodeColumn(town.data(), column)
                .cell(town.data().target(edge))
                .toString();
    }

    private static CardWords own(Result result) {
        return Run.of(result).summary().cards(Lead.Kind.OWN).get(0).words();
    }

    private String firstTrait(IntPredicate onCard) {
        return own(town.withOwnCard("mine", "", town.scores().edges(onCard), WORK))
                .briefDescription()
                .replaceAll("Typically (.*) \\(.*", "$1");
    }

    private static Result answeringTheOwnCard(Result result, int draws) {
        return drawing(result, result.leads().all().size() - 1, draws, truth(result));
    }

    @Test
    void theRuleThatChoseTheEdgesComesBackInWords() {
        assertThat(firstTrait(edge -> from("trade", edge).equals("inn"))).isEqualTo("from nodes whose trade is inn");
        assertThat(firstTrait(edge -> to("street", edge).equals("Hill"))).isEqualTo("into nodes whose street is Hill");
        assertThat(firstTrait(edge -> from("street", edge).equals(to("street", edge))))
                .isEqualTo("between nodes with the same street");
        assertThat(firstTrait(edge -> Integer.parseInt(from("age", edge)) > Integer.parseInt(to("age", edge))))
                .isEqualTo("from higher to lower age");
        assertThat(firstTrait(edge -> Integer.parseInt(from("age", edge)) < Integer.parseInt(to("age", edge))))
                .isEqualTo("from lower to higher age");
        assertThat(firstTrait(edge -> Integer.parseInt(to("age", edge)) < 30))
                .matches("into nodes with age at most [23]\\d");
    }

    @Test
    void aCardSaysWhichKnownTypeItIsMostLike() {
        Summary summary = Run.of(town).summary();

        assertThat(summary.cards().get(0).words().comparison())
                .startsWith("Most like \"lives near\", but more often between nodes that differ in street");
        assertThat(Run.of(sample("meadow"))
                        .summary()
                        .cards(Lead.Kind.SUBTYPE)
                        .get(0)
                        .words()
                        .comparison())
                .isEqualTo("Of the other types, most like \"eats\".");
    }

    @Test
    void theProofGivesTheDrawsTheBoundsAndTheStatus() {
        assertThat(Run.of(drawing(town, 0, 2, truth(town)))
                        .summary()
                        .cards()
                        .get(0)
                        .words()
                        .paragraphs())
                .first()
                .asString()
                .startsWith("Of 2 random look-ups among the 110 edges of candidate type 1, 2 found a new type.")
                .endsWith("and the card is still open.");
        assertThat(Run.of(drawing(town, 0, 12, edge -> "lives near"))
                        .summary()
                        .cards()
                        .get(0)
                        .words()
                        .proof()
                        .orElseThrow())
                .matches("Of 12 random look-ups .*, 0 found a new type. So 0% to \\d\\d% of its edges have a"
                        + " new type, and the card is refuted.");
    }

    @Test
    void aSurveyIsNeitherDescribedNorConfirmed() {
        CardWords survey = own(answeringTheOwnCard(new CardRule("all", town).addCard(WORK), 20));

        assertThat(survey.title()).isEqualTo("Own card 1, all searched edges: 521 edges");
        assertThat(survey.paragraphs())
                .satisfiesExactly(
                        proof -> assertThat(proof).matches("Of 20 random look-ups .* of its edges have a new type."),
                        meaning -> assertThat(meaning)
                                .startsWith("Every edge that had no label")
                                .endsWith("known one."));
    }

    @Test
    void aCardOfANameCountsOnlyThatName() {
        Result named = drawing(town, 0, 12, truth(town));

        assertThat(own(answeringTheOwnCard(new CardRule("proposed_type=is treated by", named).addCard(WORK), 20))
                        .proof()
                        .orElseThrow())
                .matches(".* found \"is treated by\".* of its edges have \"is treated by\".*");
    }
}
