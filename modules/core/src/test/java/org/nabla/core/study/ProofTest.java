package org.nabla.core.study;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.math.Sampling;

class ProofTest {
    private static Proof proof(IntFunction<Answer> answers, int edges, FrozenCard... cards) {
        Log log = new Log(IntStream.range(0, edges)
                .filter(edge -> answers.apply(edge).kind != Answer.Kind.NOT_ASKED)
                .mapToObj(edge -> Studies.entry(edge, 1, "any", ""))
                .collect(toList()));
        return new Proof(
                new Study(List.of(), List.of(cards), log, Study.EMPTY.names), name -> name, answers, edge -> false);
    }

    private static Proof proof(String answers, FrozenCard... cards) {
        return proof(Studies.answers(answers), answers.length(), cards);
    }

    @Test
    void theErrorsOfAnyNumberOfCardsAddUpToLessThanFivePerCent() {
        FrozenCard[] cards = IntStream.range(0, 400)
                .mapToObj(i -> Studies.card(i % 2 == 0 ? FrozenCard.NAMED : "A", i + 1, Studies.ANY, i))
                .toArray(FrozenCard[]::new);
        assertThat(proof("", cards).cards().stream()
                        .mapToDouble(card -> card.error)
                        .sum())
                .isBetween(0.049, 0.05);
    }

    @Test
    void answersCountByThemselvesAndAnEdgeOnTwoCardsCountsOnce() {
        assertThat(proof(".nnkm").of("grazes").atLeast).isEqualTo(2);
        assertThat(proof("n".repeat(16), Studies.card(0, 10), Studies.card(7, 16))
                        .of("grazes")
                        .atLeast)
                .isEqualTo(16);
    }

    @Test
    void cardsThatShareNoEdgeAddUpAndAnEndedCardProvesNothing() {
        String answers = "n".repeat(20) + ".".repeat(80) + "n".repeat(20);
        Proof both = proof(answers, Studies.card(0, 100), Studies.card(100, 200));
        assertThat(both.of("grazes").atLeast)
                .isEqualTo(both.cards().stream()
                        .mapToInt(card -> card.forName("grazes").orElseThrow().proved())
                        .sum())
                .isGreaterThan(120);
        assertThat(proof(answers, Studies.card(0, 100).changed(1, true)).of("grazes").atLeast)
                .isEqualTo(40);
    }

    @Test
    void theProgressRisesWithTheLookUpsToTheCount() {
        Proof.Count count = proof("nnnkn".repeat(6), Studies.card(0, 300)).of("grazes");
        assertThat(count.progress()).hasSize(30).isSorted().endsWith(count.atLeast);
        assertThat(count.atLeast).isGreaterThan(100);
    }

    /**
     * Eight cards are each just half new, under three names. The user watches every draw, and stops at any false claim.
     */
    @Test
    void allCardsAndNamesHoldTogetherWheneverTheUserStops() {
        int size = 240;
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<Answer> truth =
                edge -> edge % 2 == 0 ? Studies.KNOWN : new Answer(Answer.Kind.NEW, "name " + edge % 3);
        long misled = IntStream.range(0, 400)
                .filter(study -> {
                    FrozenCard[] cards = IntStream.range(0, 8)
                            .mapToObj(card -> Studies.card(
                                    "A",
                                    card + 1,
                                    Studies.ANY,
                                    Arrays.stream(Sampling.permutation(size, random))
                                            .map(edge -> card * size + edge)
                                            .toArray()))
                            .toArray(FrozenCard[]::new);
                    Set<Integer> drawn = Arrays.stream(cards)
                            .flatMap(card -> card.edges().limit(40).boxed())
                            .collect(toSet());
                    return proof(edge -> drawn.contains(edge) ? truth.apply(edge) : Answer.NOT_ASKED, 0, cards)
                            .cards()
                            .stream()
                            .anyMatch(card -> card.draws().stream().anyMatch(draw -> draw.fewest > size / 2)
                                    || card.names().keySet().stream()
                                            .flatMap(name -> card.forName(name).orElseThrow().draws().stream())
                                            .anyMatch(draw -> draw.fewest > size / 6));
                })
                .count();
        assertThat(misled).isLessThanOrEqualTo(400 / 20);
    }
}
