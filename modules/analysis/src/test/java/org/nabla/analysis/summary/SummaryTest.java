package org.nabla.analysis.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.settings.Score;

class SummaryTest {
    private static Result proved() {
        Result meadow = sample("meadow");
        return drawing(meadow, 0, 12, truth(meadow));
    }

    /** What the samples' hidden types are, by the way they were made. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "harbour-town;Candidate type 1: 110 edges;into nodes whose trade is clinic (100%, against"
                        + " 3% of labelled edges)",
                "meadow;Subtype 1 of \"visits\": 31 edges;from nodes whose group is caterpillar (100%",
                "valley-trade;Subtype 1 of \"sells\": 80 edges since September 2022;"
                        + "from nodes whose trade is bakery to those whose trade is farm (100%, against 0%"
                        + " of the rest)",
                "tide-pool;Blind spot 1: 24 edges;reciprocal, with an edge back (100%, against 0% of labelled edges)"
            })
    void theFirstCardDescribesTheHiddenType(String sample, String title, String trait) {
        Card card = Run.of(sample(sample)).summary().cards().get(0);

        assertThat(card.words().title()).isEqualTo(title);
        assertThat(card.words().description()).startsWith("Typically " + trait);
        assertThat(card.words().proof()).isEmpty();
        assertThat(card.words().caution().isPresent()).isEqualTo(card.kind() == Lead.Kind.BLIND_SPOT);
        assertThat(card.edgesToCheck()).hasSize(Card.TO_CHECK);
    }

    @Test
    void aTimelineCountsTheCardsEdgesAndTheRestOfTheirType() {
        Result valley = sample("valley-trade");
        Timeline timeline = Run.of(valley).summary().cards().get(0).timeline().orElseThrow();

        assertThat(Arrays.stream(timeline.own()).sum()).isEqualTo(80);
        assertThat(Arrays.stream(timeline.rest()).sum())
                .isEqualTo(valley.graph().types().counts().get("sells") - 80);
        assertThat(timeline.own()).startsWith(0, 0, 0);
    }

    @Test
    void aConfirmedCardHasItsNameItsBoundsAndItsType() {
        Summary summary = Run.of(proved()).summary();
        Card card = summary.card(Lead.Kind.SUBTYPE, 1).orElseThrow();

        assertThat(card.name()).contains("grazes");
        assertThat(card.within()).contains("visits");
        assertThat(card.words().proof().orElseThrow())
                .matches("Of 12 random look-ups among the 31 edges of subtype 1, 12 found a new type. So 6\\d%"
                        + " to 100% .* confirmed.");
        assertThat(summary.foundTypes())
                .singleElement()
                .matches(type -> type.name.equals("grazes") && type.answers == 12 && type.proposed >= 31);
        assertThat(summary.colourOf("grazes")).contains(card.colour());
        assertThat(summary.trackRecord()).anyMatch(sentence -> sentence.contains("of 12 random look-ups"));
    }

    @Test
    void aTypeThatOnlyRepeatsAColumnsGroupsIsNotSplitAndMissingLabelsAreNoTrait() {
        Summary town = Run.of(sample("harbour-town")).summary();
        assertThat(town.cards(Lead.Kind.SUBTYPE)).isEmpty();
        assertThat(town.cards()).flatExtracting(Card::traits).noneMatch(trait -> trait.contains("no other"));
    }

    @Test
    void eachQuestionSaysWhyItIsAsked() {
        assertThat(Run.of(sample("tide-pool")).summary().questions())
                .extracting(Question::why)
                .startsWith("To meet new types: a random edge of blind spot 1.")
                .contains("To meet new types: it is among the least like the labelled edges.");
        assertThat(Run.of(sample("meadow")).summary().questions().get(0).why())
                .contains("labelled \"visits\": give a finer name");
        assertThat(Run.of(sample("stationary")).summary().questions().get(0).why())
                .contains("high nabla");
    }

    @Test
    void nablaLeadsOnlyOnAStationaryNetwork() {
        assertThat(List.of("stationary", "mid-evolution"))
                .extracting(name -> Run.of(sample(name)).summary().goBy())
                .containsExactly(Score.NABLA, Score.NOVELTY);
    }
}
