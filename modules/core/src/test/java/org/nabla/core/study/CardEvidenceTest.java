package org.nabla.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.core.study.Studies.evidence;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CardEvidenceTest {
    @Test
    void aCardWithoutDrawsProvesNothing() {
        assertThat(List.of(evidence(10, ""))).allSatisfy(none -> {
            assertThat(List.of(none.low(), none.high())).containsExactly(0.0, 1.0);
            assertThat(none.status()).isEqualTo(Status.OPEN);
            assertThat(none.draws()).isEmpty();
            assertThat(none.name()).isEmpty();
        });
    }

    @Test
    void fiveHitsConfirmAndNameACardOfTenAndFourDoNot() {
        CardEvidence five = evidence(10, "nnnnn");

        assertThat(five.draws()).extracting(draw -> draw.fewest).containsExactly(1, 2, 4, 5, 6);
        assertThat(List.of(five.low(), five.high())).containsExactly(0.6, 1.0);
        assertThat(five.status()).isEqualTo(Status.CONFIRMED);
        assertThat(five.name()).contains("grazes");
        assertThat(evidence(10, "nnnn").status()).isEqualTo(Status.OPEN);
        assertThat(evidence(10, "nnnn").name()).isEmpty();
    }

    @Test
    void missesRefuteACardUnlessADrawMayBeNew() {
        assertThat(evidence(10, "kkxkk").high()).isEqualTo(0.4);
        assertThat(evidence(10, "kkxkk").status()).isEqualTo(Status.REFUTED);
        assertThat(evidence(10, "kkkk").status()).isEqualTo(Status.OPEN);
        assertThat(evidence(10, "kkkkkn").status()).isEqualTo(Status.OPEN);
        assertThat(evidence(10, "kkkkkl").status()).isEqualTo(Status.OPEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"_", "?", "!", "l"})
    void aGapCountsAgainstBothBoundsAndTheDrawsAfterItCount(String gap) {
        assertThat(evidence(100, gap + "n".repeat(12)).low())
                .isEqualTo(evidence(100, "k" + "n".repeat(12)).low())
                .isGreaterThan(0.5);
        assertThat(evidence(100, gap + "k".repeat(12)).high())
                .isEqualTo(evidence(100, "n" + "k".repeat(12)).high())
                .isLessThan(0.5);
    }

    @Test
    void theBestBoundsSoFarAreKept() {
        assertThat(evidence(1000, "nnnnnnn____").low())
                .isEqualTo(evidence(1000, "nnnnnnn").low());
        assertThat(evidence(1000, "kkkkkkk____").high())
                .isEqualTo(evidence(1000, "kkkkkkk").high());
    }

    @Test
    void boundsThatWereUnluckyGiveWayOnceAllIsLookedUp() {
        for (String answers : List.of("n".repeat(8) + "k".repeat(32), "k".repeat(32) + "n".repeat(8))) {
            assertThat(List.of(
                            evidence(40, answers).low(), evidence(40, answers).high()))
                    .containsExactly(0.2, 0.2);
        }
    }

    @Test
    void anAnswerBeyondTheQuestionsIsNoDraw() {
        CardEvidence picked = evidence(10, "n_?.nnnnnn");

        assertThat(picked.draws()).hasSize(3);
        assertThat(List.of(picked.checked(), picked.hits())).containsExactly(2, 1);
        assertThat(picked.status()).isEqualTo(Status.OPEN);
    }

    @Test
    void eachEdgeThatIsGoneCostsOneProvedEdge() {
        CardEvidence thinned = evidence(10, "nnnnn", 8, 9);

        assertThat(List.of(thinned.gone(), thinned.proved())).containsExactly(2, 4);
        assertThat(thinned.low()).isEqualTo(0.5);
        assertThat(thinned.status()).isEqualTo(Status.OPEN);
        assertThat(evidence(10, "nnnnn", 9).status()).isEqualTo(Status.CONFIRMED);
        assertThat(evidence(10, "kkkkk", 8, 9).high()).isEqualTo(0.5);
        assertThat(evidence(10, "nnnnn", 0, 1, 2, 3, 4, 5).status()).isEqualTo(Status.OPEN);
        assertThat(evidence(10, "n.n.", 1, 3).draws()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"nnnnnn,", "nnnnnnn,grazes", "nmnmnmnmnm,", "nmnmnmnmm,mines"})
    void onlyAConfirmedCardGoesByTheNameOfMostOfItsDraws(String answers, String name) {
        assertThat(evidence(1000, answers).name()).isEqualTo(Optional.ofNullable(name));
    }

    @Test
    void aClaimLeavesOutTheTypesThatWereKnownAndMayTestOneName() {
        Claim ofOneName =
                new Claim("rule", "old", "old", List.of("eats")).renamed(name -> name.equals("old") ? "mines" : name);

        assertThat(Studies.ANY.renamed(name -> "grazes").isMetBy(Studies.NEW)).isFalse();
        assertThat(ofOneName.within).isEqualTo("mines");
        assertThat(new CardEvidence(Studies.card(0, 10), ofOneName, Studies.answers("nmk"), edge -> false, 0.05)
                        .draws())
                .extracting(draw -> draw.hit)
                .containsExactly(false, true, false);
    }

    @ParameterizedTest
    @CsvSource({
        "nn,NEW",
        "n?,NEW",
        "?k,KNOWN",
        "_?,CANNOT_TELL",
        "nk,DISPUTED",
        "nm,DISPUTED",
        "kx,DISPUTED",
        "lk,DISPUTED",
        "!n,DISPUTED"
    })
    void onlyThoseWhoCanTellContradictEachOther(String two, Answer.Kind kind) {
        assertThat(Studies.answers(two).apply(0).and(Studies.answers(two).apply(1)).kind)
                .isEqualTo(kind);
    }

    @Test
    void aNameHasItsOwnCountAndOtherNewNamesAreMissesForIt() {
        CardEvidence mixed = new CardEvidence(
                Studies.card(0, 400), Studies.ANY, Studies.answers("nnnmm".repeat(8)), edge -> false, 0.05);
        assertThat(mixed.proved()).isGreaterThan(320);
        assertThat(mixed.forName("grazes").orElseThrow().proved()).isBetween(120, 240);
        assertThat(mixed.forName("mines").orElseThrow().proved()).isBetween(50, 160);
        assertThat(mixed.forName("shelters")).isEmpty();
    }

    @Test
    void drawsThatAreOnlyStillToComeAreNoGaps() {
        CardEvidence evidence = evidence(100, "n_?kn___");
        assertThat(List.of(evidence.hits(), evidence.misses(), evidence.gaps())).containsExactly(2, 1, 2);
    }
}
