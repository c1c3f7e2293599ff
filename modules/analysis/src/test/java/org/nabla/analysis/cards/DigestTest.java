package org.nabla.analysis.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

class DigestTest {
    private static Outcome proved() {
        Outcome meadow = sample("meadow");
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
        Card card = new Digest(sample(sample)).cards().get(0);

        assertThat(card.words().title()).isEqualTo(title);
        assertThat(card.words().description()).startsWith("Typically " + trait);
        assertThat(card.words().proof()).isEmpty();
        assertThat(card.words().caution().isPresent()).isEqualTo(card.kind() == Lead.Kind.BLIND_SPOT);
        assertThat(card.edgesToCheck()).hasSize(Card.TO_CHECK);
    }

    @Test
    void aTimelineCountsTheCardsEdgesAndTheRestOfTheirType() {
        Outcome valley = sample("valley-trade");
        Timeline timeline = new Digest(valley).cards().get(0).timeline().orElseThrow();

        assertThat(Arrays.stream(timeline.own()).sum()).isEqualTo(80);
        assertThat(Arrays.stream(timeline.rest()).sum())
                .isEqualTo(valley.graph().types().counts().get("sells") - 80);
        assertThat(timeline.own()).startsWith(0, 0, 0);
    }

    @Test
    void aConfirmedCardHasItsNameItsBoundsAndItsType() {
        Digest digest = new Digest(proved());
        Card card = digest.card(Lead.Kind.SUBTYPE, 1).orElseThrow();

        assertThat(card.name()).contains("grazes");
        assertThat(card.within()).contains("visits");
        assertThat(card.words().proof().orElseThrow())
                .matches("Of 12 random draws from the 31 edges of subtype 1, 12 found a new type. So 6\\d%"
                        + " to 100% .* confirmed.");
        assertThat(digest.foundTypes())
                .singleElement()
                .matches(type -> type.name.equals("grazes") && type.answers == 12 && type.proposed >= 31);
        assertThat(digest.colourOf("grazes")).contains(card.colour());
        assertThat(digest.trackRecord()).anyMatch(sentence -> sentence.contains("of 12 random look-ups"));
    }

    @Test
    void aTypeThatOnlyRepeatsAColumnsGroupsIsNotSplitAndMissingLabelsAreNoTrait() {
        Digest town = new Digest(sample("harbour-town"));
        assertThat(town.cards(Lead.Kind.SUBTYPE)).isEmpty();
        assertThat(town.cards()).flatExtracting(Card::traits).noneMatch(trait -> trait.contains("no other"));
    }

    @Test
    void eachQuestionSaysWhyItIsAsked() {
        assertThat(new Digest(sample("tide-pool")).questions())
                .extracting(Question::why)
                .startsWith("To meet new types: a random edge of blind spot 1.")
                .contains("To meet new types: it is among the least like the labelled edges.");
        assertThat(new Digest(sample("meadow")).questions().get(0).why())
                .contains("labelled \"visits\": give a finer name");
        assertThat(new Digest(sample("stationary")).questions().get(0).why()).contains("high nabla");
    }

    @Test
    void nablaLeadsOnlyOnAStationaryNetwork() {
        assertThat(List.of("stationary", "mid-evolution"))
                .extracting(name -> new Digest(sample(name)).goBy())
                .containsExactly(Score.NABLA, Score.NOVELTY);
    }

    @Test
    void aStoredDigestComesBackWhole() {
        String json = new Digest(proved()).toJson();
        Digest read = Digest.fromJson(json).orElseThrow();

        assertThat(read.toJson()).isEqualTo(json);
        assertThat(read.isOfEarlierRelease()).isFalse();
        assertThat(read.predatesStudies()).isFalse();
        assertThat(Digest.fromJson(json.replace("\"format\":5", "\"format\":3")))
                .hasValueSatisfying(third -> assertThat(third.predatesStudies() && !third.isOfEarlierRelease())
                        .isTrue());
        assertThat(Digest.fromJson(json.replace("\"format\":5", "\"format\":2")))
                .hasValueSatisfying(
                        second -> assertThat(second.isOfEarlierRelease()).isTrue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\":5", "{\"format\":4,\"headline\":\"h\"}", "[]"})
    void aDamagedDigestIsNone(String json) {
        assertThat(Digest.fromJson(json)).isEmpty();
    }

    @Test
    void changedSettingsAreNamedOnlyWhereACardIsKept() {
        Changes changes = new Changes(
                new DetectionSettings(), new DetectionSettings().seed(9).ignoreColumns(List.of("group")));

        assertThat(new Digest(proved(), changes).changes())
                .contains("Changed since the last run: the columns used and the random seed. "
                        + "The study keeps 1 card with every answer. New leads beside them: 2.");
        assertThat(new Digest(sample("meadow"), changes).changes()).isEmpty();
        assertThat(new Digest(proved(), new Changes(new DetectionSettings(), new DetectionSettings())).changes())
                .isEmpty();
    }
}
