package org.nabla.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TotalTest {
    private static Total total(String answers, FrozenCard... cards) {
        return new Total(
                List.of(cards),
                (card, error) -> new Evidence(card, card.claim, Studies.answers(answers), edge -> false, error));
    }

    /** Three hits prove four of ten at 5%. With five cards the limit is 0.0031, under the 6/720 of three new edges. */
    @Test
    void theCardsThatWereDrawnFromShareTheError() {
        FrozenCard[] cards = IntStream.range(0, 6)
                .mapToObj(i -> Studies.card(10 * i, 10 * i + 10))
                .toArray(FrozenCard[]::new);
        Total five = total("nnn.......".repeat(5), cards);

        assertThat(total("nnn", cards).edges).isEqualTo(4);
        assertThat(List.of(five.cards, five.edges)).containsExactly(5, 15);
    }

    @Test
    void anEdgeOnTwoCardsCountsOnceAndAnEndedCardNotAtAll() {
        assertThat(total("n".repeat(16), Studies.card(0, 10), Studies.card(7, 16)).edges)
                .isEqualTo(16);
        assertThat(total("n".repeat(16), Studies.card(0, 10).changed(1, true), Studies.card(7, 16)).edges)
                .isEqualTo(9);
        assertThat(total("nnnkkkkkkk" + "n".repeat(6), Studies.card(0, 10), Studies.card(6, 16)).edges)
                .isEqualTo(6);
    }
}
