package org.nabla.core.study;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * What all cards of a study prove together, with 95% confidence however many cards and names are tried and whenever
 * the user stops.
 *
 * <p>The error is spent in advance. Half goes to the cards that count a name, and half to all others. Within each half
 * the i-th card that was frozen gets 3 / ((i + 2)(i + 3)), and these parts add up to one. An ended card keeps its part.
 * Sharing the error equally among the cards so far would not do, since the user can add cards until one succeeds.
 */
public final class Proof {
    /** The parts fall slowly for about this many cards. */
    private static final int USUAL_CARDS = 3;

    private final Log log;
    private final IntFunction<Answer> answers;
    private final IntPredicate isGone;
    private final List<CardEvidence> cards = new ArrayList<>();

    /** {@code now} gives a type's name of today. The two functions take places in {@link Study#edges}. */
    public Proof(Study study, UnaryOperator<String> now, IntFunction<Answer> answers, IntPredicate isGone) {
        log = study.log;
        this.answers = answers;
        this.isGone = isGone;
        int[] earlier = new int[2];
        for (FrozenCard card : study.cards) {
            double place = USUAL_CARDS + earlier[card.kind.equals(FrozenCard.NAMED) ? 0 : 1]++;
            double error = ShareBounds.ERROR / 2 * USUAL_CARDS / (place * (place + 1));
            cards.add(new CardEvidence(card, card.claim.renamed(now), answers, isGone, error));
        }
    }

    /** In the order of freezing, ended ones too. */
    public List<CardEvidence> cards() {
        return Collections.unmodifiableList(cards);
    }

    /** Among the cards that have not ended. */
    public Optional<CardEvidence> card(String kind, int number) {
        return cards.stream()
                .filter(evidence -> evidence.card.isOpenAs(kind, number))
                .findFirst();
    }

    /** The count of the edges that have this very name. */
    public Count of(String name) {
        return new Count(
                name,
                cards.stream()
                        .filter(evidence -> !evidence.card.ended)
                        .flatMap(evidence -> evidence.forName(name).stream())
                        .collect(toList()));
    }

    /** The least number of edges of one type: those that were answered so, and what the cards prove beyond them. */
    public final class Count {
        /** The edges that were answered with the name, and are still there. */
        public final int answered;

        public final int atLeast;
        private final int[] named;
        /**
         * The cards that add to the count, the best first, each with the edges of it that may have been counted before.
         */
        private final Map<CardEvidence, Integer> overlaps = new LinkedHashMap<>();

        private Count(String name, List<CardEvidence> drawn) {
            named = log.edges().stream()
                    .mapToInt(Integer::intValue)
                    .filter(edge -> !isGone.test(edge)
                            && answers.apply(edge).kind == Answer.Kind.NEW
                            && answers.apply(edge).name.equals(name))
                    .toArray();
            answered = named.length;
            BitSet counted = new BitSet();
            Arrays.stream(named).forEach(counted::set);
            int sum = answered;
            List<CardEvidence> left = new ArrayList<>(drawn);
            while (!left.isEmpty()) {
                Map<CardEvidence, Integer> overlap = left.stream().collect(toMap(card -> card, card ->
                        (int) card.card.edges().filter(counted::get).count()));
                ToIntFunction<CardEvidence> gain = card -> card.proved() - overlap.getOrDefault(card, 0);
                CardEvidence best = Collections.max(left, Comparator.comparingInt(gain));
                if (gain.applyAsInt(best) <= 0) {
                    break;
                }
                sum += gain.applyAsInt(best);
                overlaps.put(best, overlap.getOrDefault(best, 0));
                best.card.edges().forEach(counted::set);
                left.remove(best);
            }
            atLeast = sum;
        }

        /** The cards that the count rests on, as evidence for this name. */
        public List<CardEvidence> cards() {
            return List.copyOf(overlaps.keySet());
        }

        /** What these cards had proved after each look-up, in the order in which the answers came. */
        public int[] progress() {
            Map<Integer, Integer> turn = new HashMap<>();
            log.entries().stream().filter(Entry::isAnswer).forEach(entry -> turn.putIfAbsent(entry.edge, turn.size()));
            int[] counts = new int[turn.size()];
            Arrays.stream(named).forEach(edge -> counts[turn.getOrDefault(edge, 0)]++);
            Arrays.parallelPrefix(counts, Integer::sum);
            overlaps.forEach((evidence, overlap) -> {
                int[] added = new int[counts.length];
                int latest = 0;
                for (CardEvidence.Draw draw : evidence.draws()) {
                    latest = Math.max(latest, turn.getOrDefault(draw.edge, 0));
                    int beyond = Math.min(evidence.proved(), draw.fewest - evidence.gone()) - overlap;
                    Arrays.fill(added, latest, added.length, Math.max(0, beyond));
                }
                Arrays.setAll(counts, lookUp -> counts[lookUp] + added[lookUp]);
            });
            return counts;
        }
    }
}
