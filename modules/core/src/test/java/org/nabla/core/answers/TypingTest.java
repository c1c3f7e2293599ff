package org.nabla.core.answers;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.detection.Scores;
import org.nabla.core.leads.Blocks;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.core.study.DrawOrder;
import org.nabla.core.study.FrozenCard;

/** Two known types, and three new ones that all run between blocks of their own. */
class TypingTest {
    private static final int FIRST_NEW = 12;
    private static final Blocks BLOCKS = new Blocks();
    private static final Map<Integer, Integer> TRUTH = new TreeMap<>();
    private static Scores fit;

    private static void add(int count, int from, int into, int truth, int... label) {
        Arrays.stream(BLOCKS.add(count, from, into, label)).forEach(edge -> TRUTH.put(edge, truth));
    }

    @BeforeAll
    static void plant() {
        add(500, 0, 1, 0, 0);
        add(500, 1, 2, 1, 1);
        add(150, 0, 1, 0);
        add(150, 1, 2, 1);
        add(120, 2, 0, FIRST_NEW);
        add(120, 2, 1, FIRST_NEW + 1);
        add(120, 1, 0, FIRST_NEW + 2);
        fit = BLOCKS.detect();
    }

    private static Typing given(IntStream edges, IntUnaryOperator answer) {
        return new TypingBasis(fit)
                .given(
                        new Answers(
                                type -> type >= FIRST_NEW,
                                edges.boxed().collect(toMap(edge -> edge, answer::applyAsInt)),
                                Set.of()),
                        Work.unobserved());
    }

    private static int[] unlabelled(int type) {
        return fit.edges(edge -> !fit.isKnown(edge) && TRUTH.get(edge) == type);
    }

    /** All new edges, as if the fit had made one lead of them. */
    private static CardOrder oneLead() {
        int[] edges = fit.edges(edge -> TRUTH.get(edge) >= FIRST_NEW);
        return new CardOrder(Lead.Kind.CANDIDATE_TYPE.name(), 1, "", DrawOrder.of(edges, Integer::toString, "1"));
    }

    private static List<NextCheck> next(Typing typing, int count, CardOrder... cards) {
        return Questions.next(typing, List.of(cards), new int[0], Set.of(), count);
    }

    private static Typing afterOneSheet() {
        return given(
                next(given(IntStream.empty(), TRUTH::get), Questions.SHEET, oneLead()).stream()
                        .mapToInt(check -> check.edge),
                TRUTH::get);
    }

    @Test
    void oneSheetTellsThreeNewTypesOnOneLeadApart() {
        Typing typing = afterOneSheet();
        for (int type : new int[] {0, FIRST_NEW, FIRST_NEW + 1, FIRST_NEW + 2}) {
            int[] edges = unlabelled(type);
            assertThat(Indices.count(edges, edge -> typing.proposal(edge).type == type))
                    .isGreaterThan(edges.length * 9 / 10);
            assertThat(Arrays.stream(edges)
                            .mapToDouble(edge -> typing.proposal(edge).chance)
                            .average()
                            .orElseThrow())
                    .isGreaterThan(0.8);
        }
        assertThat(fit.edges(edge ->
                        fit.network().ownType(edge) >= 0 && typing.proposal(edge).basis != Proposal.Basis.LABEL))
                .isEmpty();
    }

    @Test
    void namesThatNothingTellsApartGetAboutEvenChances() {
        Typing typing = given(
                Arrays.stream(Sampling.spread(unlabelled(FIRST_NEW), 40)),
                edge -> FIRST_NEW + (int) (Sampling.mix(edge) & 1));
        assertThat(Arrays.stream(unlabelled(FIRST_NEW))
                        .filter(edge -> !typing.answers().has(edge))
                        .mapToDouble(edge -> typing.proposal(edge).chance)
                        .average()
                        .orElseThrow())
                .isBetween(0.45, 0.7);
    }

    @Test
    void answersOverruleTheKnownTypeThatTheLabelsSuggest() {
        int[] edges = unlabelled(FIRST_NEW + 1);
        int other = 1 - fit.likelyType(edges[0]);
        Typing typing = given(Arrays.stream(Sampling.spread(edges, 20)), edge -> other);
        assertThat(Indices.count(edges, edge -> typing.proposal(edge).type == other && !typing.standsOut(edge)))
                .isGreaterThan(100);
    }

    @Test
    void theFirstSheetGoesToUnlabelledEdgesAndLeavesSubtypesForLater() {
        CardOrder subtype = new CardOrder(Lead.Kind.SUBTYPE.name(), 1, "", Indices.below(100));
        assertThat(next(given(IntStream.empty(), TRUTH::get), Questions.SHEET, oneLead(), subtype))
                .hasSize(Questions.SHEET)
                .noneMatch(check -> fit.isKnown(check.edge))
                .extracting(check -> check.reason)
                .containsOnly(NextCheck.Reason.DRAWN, NextCheck.Reason.MOST_NOVEL);
    }

    @Test
    void theSecondSheetCountsEachNameAndGoesOnLearningAndTheRestComesLast() {
        Typing typing = afterOneSheet();
        IntFunction<int[]> open = type ->
                Indices.where(unlabelled(type), edge -> !typing.answers().has(edge));
        CardOrder[] cards = {
            oneLead(),
            new CardOrder(FrozenCard.REST, 1, "", open.apply(0)),
            new CardOrder(FrozenCard.NAMED, 1, "a", open.apply(FIRST_NEW)),
            new CardOrder(FrozenCard.NAMED, 2, "b", open.apply(FIRST_NEW + 1))
        };
        Map<String, Long> purposes = next(typing, Questions.SHEET, cards).stream()
                .collect(groupingBy(check -> check.card == null ? check.reason.name() : check.card.name, counting()));
        assertThat(purposes).containsOnlyKeys("UNSURE", "a", "b").containsEntry("UNSURE", 10L);
        assertThat(next(typing, 3 * Questions.SHEET, cards))
                .last()
                .matches(check -> check.card.kind.equals(FrozenCard.REST));
    }

    @Test
    void whatWaitsComesFirstUnlessItWasSkipped() {
        assertThat(Questions.next(afterOneSheet(), List.of(), new int[] {7, 5, 3}, Set.of(5), 2))
                .extracting(check -> check.edge)
                .containsExactly(7, 3);
    }
}
