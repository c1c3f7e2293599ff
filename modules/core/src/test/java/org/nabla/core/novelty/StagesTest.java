package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.math.Indices;

/** Each stage against values worked out by hand. */
class StagesTest {
    private static final int[] TEN = Indices.below(10);

    @Test
    void theTailShareIsTheWeightedLabelsPlusSlackOverTheUnlabelledAndNeverFallsDownTheList() {
        // From the top: u u u u L u u u L L, where a label stands for three links.
        Set<Integer> labelled = Set.of(4, 8, 9);
        FalseShares shares = new FalseShares(TEN, link -> -link, link -> !labelled.contains(link));
        assertThat(shares.tail(link -> labelled.contains(link) ? 3 : 0, link -> 1))
                .containsExactly(
                        new double[] {0.25, 0.25, 0.25, 0.25, 4 / 7.0, 4 / 7.0, 4 / 7.0, 4 / 7.0, 1, 1}, within(1e-9));
    }

    @Test
    void theLocalSharePoolsNeighboursUntilItRises() {
        Set<Integer> labelled = Set.of(4, 8, 9);
        double[] local = new FalseShares(TEN, link -> -link, link -> !labelled.contains(link))
                .local(link -> labelled.contains(link) ? 1 : 0);
        assertThat(Arrays.copyOf(local, 8))
                .containsExactly(new double[] {0, 0, 0, 0, 1 / 3.0, 1 / 3.0, 1 / 3.0, 1 / 3.0}, within(1e-9));
    }

    @Test
    void linksThatTieShareOneValue() {
        assertThat(new FalseShares(TEN, link -> 0, link -> link > 0).tail(link -> link == 0 ? 3 : 0, link -> 0))
                .containsOnly(1 / 3.0);
    }

    @Test
    void aLinkLikelierOrdinaryThanNotNeverStandsOutOnTheStrengthOfOthers() {
        // After 98 unlabelled links come a label and two more. The tail share stays low, and their own is 3 / 2.
        FalseShares shares = new FalseShares(Indices.below(101), link -> -link, link -> link != 98);
        float[] q = new float[101];
        q[0] = 0.7f;
        shares.raise(q, link -> link == 98 ? 3 : 0, link -> 0);

        assertThat(new float[] {q[0], q[97], q[98], q[99], q[100]})
                .containsExactly(new float[] {0.7f, 0, 0, 0.3f, 0.3f}, within(1e-6f));
    }

    /** With every second link labelled but for the top, four standard errors take 19 links of 200. */
    @ParameterizedTest
    @CsvSource({"17,0", "19,19", "60,60"})
    void labelsAreLackingOnlyBeyondChance(int top, int lacking) {
        FalseShares shares = new FalseShares(Indices.below(200), link -> link < top ? 1 : 0, any -> true);
        assertThat(shares.clearlyLacking(link -> link >= top && link % 2 == 0)).isEqualTo(lacking);
    }

    @Test
    void theOddsAreCountedAmongOrdinaryLinksOnly() {
        // The score 0 holds 20 labelled and 62 other links. The 218 unlabelled links of score 1 do not count.
        OrdinaryLinks ordinary = new OrdinaryLinks(Indices.below(300), link -> link < 20, link -> link < 82 ? 0 : 1);
        assertThat(ordinary.odds()).isEqualTo(63.0 / 21);
    }

    @Test
    void aStratumThatWasSeldomLabelledGetsItsOwnOdds() {
        // Links below 400 have a label one time in twenty, and the hundred others always.
        LabelOdds odds = new LabelOdds(
                Indices.below(500), link -> link >= 400 || link % 20 == 0, link -> link < 400 ? 0 : 1, link -> 0);
        assertThat(odds.at(0)).isEqualTo(381.0 / 21).isEqualTo(odds.worst());
        assertThat(odds.at(1)).isEqualTo(1.0 / 101).isEqualTo(odds.best());
    }

    @ParameterizedTest
    @CsvSource({"10,false", "11,true"})
    void nodesCountAsUnstudiedOnceATenthOfTheOrdinaryLinksLieThere(int atBlankNodes, boolean unstudied) {
        OrdinaryLinks ordinary = new OrdinaryLinks(Indices.below(100), link -> link >= 50, link -> 0);
        assertThat(Calibration.skipsNodes(ordinary, link -> link >= 50, link -> link < atBlankNodes))
                .isEqualTo(unstudied);
    }
}
