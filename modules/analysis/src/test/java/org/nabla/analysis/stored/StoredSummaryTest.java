package org.nabla.analysis.stored;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.analysis.Networks;
import org.nabla.analysis.Palette;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.NamedEdge;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.study.Status;
import org.nabla.plugin.settings.DetectionSettings;

class StoredSummaryTest {
    private static final String OF_FORMAT_2 =
            "{format: 2, headline: h, verdict: [v], aboutLabels: [], goBy: NABLA, worthLabelling: [], cards: ["
                    + "{number: 1, size: 9, traits: [t], rareType: pays, random: [], "
                    + "typical: [{edge: {id: e1, source: a, target: b, directed: true}, neighbours: []}]}]}";

    @Test
    void aSummaryComesBackWhole() {
        Result meadow = Networks.sample("meadow");
        String json = Run.of(Networks.drawing(meadow, 0, 12, Networks.truth(meadow)))
                .summary()
                .toJson();
        assertThat(StoredSummary.read(json).orElseThrow().toJson()).isEqualTo(json);
        assertThat(EarlierCards.in(json)).isEmpty();
    }

    @Test
    void whatFormat2LacksIsFilledIn() {
        Summary read = StoredSummary.read(OF_FORMAT_2).orElseThrow();
        Card card = read.cards().get(0);
        assertThat(read.leadsWithNabla()).isTrue();
        assertThat(read.foundTypes()).isEmpty();
        assertThat(read.aboutLabels()).singleElement().asString().contains("\"pays\"");
        assertThat(card.words().title()).isEqualTo("Candidate type 1: 9 edges");
        assertThat(card.status()).isEqualTo(Status.OPEN);
        assertThat(card.colour()).isEqualTo(Palette.type(1));
        assertThat(NamedEdge.listed(card.typicalEdges())).isEqualTo("a -> b");
        assertThat(EarlierCards.in(OF_FORMAT_2).orElseThrow().hasCards()).isFalse();
    }

    @Test
    void aCardOfFormat3ListsOnlyTheEdgesWithoutAnswers() {
        String json = OF_FORMAT_2
                .replace("format: 2", "format: 3")
                .replace("random: []", "newShare: {checked: 1}, random: [{id: e1}, {id: e2}]");
        assertThat(StoredSummary.read(json).orElseThrow().cards().get(0).edgesToCheck())
                .extracting(NamedEdge::id)
                .containsExactly("e2");
        assertThat(EarlierCards.in(json).orElseThrow().hasCards()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\":5", "{\"format\":4,\"headline\":\"h\"}", "[]"})
    void aDamagedSummaryIsNone(String json) {
        assertThat(StoredSummary.read(json)).isEmpty();
    }

    @Test
    void settingsUpToFormat4KeepTheDefaultsOfTheirRelease() {
        DetectionSettings old = StoredSettings.read("{format: 4}").orElseThrow();
        assertThat(old.useAllColumns()).isFalse();
        assertThat(old.typeList().exact).isTrue();
        assertThat(StoredSettings.read("{format: 5}").orElseThrow().useAllColumns())
                .isTrue();
    }
}
