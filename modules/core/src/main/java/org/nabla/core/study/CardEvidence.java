package org.nabla.core.study;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a card's draws prove. They are its edges in their order, as far as the questions have come. A draw without a
 * clear answer counts against both bounds, and the bounds hold at all draws together, so the best so far are kept.
 *
 * <p>A card has one part of the study's error, and spends it on any number of lower bounds. A name that holds the
 * share s of the card gets s of that part. The bound on all new types together gets the share that is not new. The true
 * shares add up to one, so all bounds hold together, even for names that nobody foresaw.
 */
public final class CardEvidence {
    /** The prior weight of a hit on a card of the edges that were given one name, most of which should have it. */
    private static final double EXPECTED_HIT = 2;

    /** One edge of the order, with the bounds on the count of hits after it. */
    public static final class Draw {
        /** A place in {@link Study#edges}. */
        public final int edge;

        public final Answer answer;
        public final boolean hit;
        public final int fewest;
        public final int most;

        private Draw(int edge, Answer answer, boolean hit, int fewest, int most) {
            this.edge = edge;
            this.answer = answer;
            this.hit = hit;
            this.fewest = fewest;
            this.most = most;
        }

        /** "hit", "miss", or "gap" for a draw without a clear answer, as a stored study spells it. */
        public String countsAs() {
            if (hit) {
                return "hit";
            }
            return answer.isTold() ? "miss" : "gap";
        }
    }

    public final FrozenCard card;
    /** What counts as a hit, under the names of today. */
    public final Claim claim;
    /** The card's part of the study's error. */
    public final double error;

    private final int gone;
    private final ShareBounds lower;
    private final List<Draw> draws = new ArrayList<>();
    private int fewest;
    private int most;

    /** The draws pass over edges that are gone. */
    public CardEvidence(FrozenCard card, Claim claim, IntFunction<Answer> answers, IntPredicate isGone, double error) {
        this(
                card,
                claim,
                error,
                (int) card.edges().filter(isGone).count(),
                ownError(card, claim, error),
                reached(card, answers, isGone));
    }

    private CardEvidence(
            FrozenCard card,
            Claim claim,
            double error,
            int gone,
            DoubleUnaryOperator errorAtShare,
            List<Answer> answers) {
        this.card = card;
        this.claim = claim;
        this.error = error;
        this.gone = gone;
        most = card.size();
        lower = new ShareBounds(card.size(), hitWeight(), card.origin.prior, errorAtShare);
        ShareBounds upper = new ShareBounds(card.size(), card.origin.prior, ShareBounds.ERROR);
        int hits = 0;
        int told = 0;
        for (Answer answer : answers) {
            hits += claim.isMetBy(answer) ? 1 : 0;
            told += answer.isTold() ? 1 : 0;
            int low = lower.fewest(draws.size() + 1, hits);
            int high = upper.most(draws.size() + 1, told - hits);
            // Bounds that cross show that an earlier one was among the 5% that fail, and the latest then stand alone.
            boolean crossed = low > most || high < fewest;
            fewest = crossed ? low : Math.max(fewest, low);
            most = crossed ? high : Math.min(most, high);
            draws.add(new Draw(card.edge(draws.size()), answer, claim.isMetBy(answer), fewest, most));
        }
    }

    private static DoubleUnaryOperator ownError(FrozenCard card, Claim claim, double error) {
        if (card.origin.standsAlone) {
            return share -> ShareBounds.ERROR;
        }
        return claim.name.isEmpty() ? share -> error * (1 - share) : share -> error;
    }

    private static List<Answer> reached(FrozenCard card, IntFunction<Answer> answers, IntPredicate isGone) {
        int reach = 0;
        for (int place = 0; place < card.size(); place++) {
            if (answers.apply(card.edge(place)).kind != Answer.Kind.NOT_ASKED) {
                reach = place + 1;
            } else if (!isGone.test(card.edge(place))) {
                break;
            }
        }
        return card.edges().limit(reach).mapToObj(answers).collect(toList());
    }

    /** What the same draws prove for one name. Draws that were new under another name are misses for it. */
    public Optional<CardEvidence> forName(String name) {
        if (!names().containsKey(name)) {
            return Optional.empty();
        }
        return Optional.of(new CardEvidence(
                card,
                new Claim(claim.rule, claim.within, name, claim.known),
                error,
                gone,
                claim.name.isEmpty() ? share -> error * share : share -> error,
                draws.stream().map(draw -> draw.answer).collect(toList())));
    }

    /** The weight of a hit in the prior of the lower bound. */
    public double hitWeight() {
        return card.kind.equals(FrozenCard.NAMED) ? EXPECTED_HIT : card.origin.prior;
    }

    public List<Draw> draws() {
        return Collections.unmodifiableList(draws);
    }

    public int count(Predicate<Draw> test) {
        return (int) draws.stream().filter(test).count();
    }

    /** The draws that have an answer. */
    public int checked() {
        return count(draw -> !draw.answer.isWanted());
    }

    public int hits() {
        return count(draw -> draw.hit);
    }

    public int misses() {
        return count(draw -> !draw.hit && draw.answer.isTold());
    }

    /** The draws that were skipped, not found or not understood. Those after the last answer are only still to come. */
    public int gaps() {
        int answered = IntStream.range(0, draws.size())
                .filter(place -> !draws.get(place).answer.isWanted())
                .max()
                .orElse(-1);
        return answered + 1 - hits() - misses();
    }

    /** The frozen edges that the network no longer has. */
    public int gone() {
        return gone;
    }

    /** The least count of hits among the edges that are left. Any that is gone may have been one. */
    public int proved() {
        return Math.max(0, fewest - gone);
    }

    /** What {@link #proved} would be with this many further answers, if this share of all that wait were hits. */
    public int provedAfter(int more, double share) {
        int drawn = Math.min(card.size(), checked() + more);
        int hits = hits() + (int) Math.round(share * (drawn - checked()));
        return Math.max(proved(), lower.fewest(drawn, hits) - gone);
    }

    /** The least share of hits among the edges that are left. */
    public double low() {
        return proved() / Math.max(1.0, card.size() - gone);
    }

    /** The greatest share. It proves no edge, and has a level of 95% for itself. */
    public double high() {
        return most >= card.size() - gone ? 1 : (double) most / (card.size() - gone);
    }

    public Status status() {
        if (2 * low() > 1) {
            return Status.CONFIRMED;
        }
        boolean anySign = count(draw -> draw.hit || draw.answer.kind == Answer.Kind.UNCLEAR) > 0;
        return 2 * high() < 1 && !anySign ? Status.REFUTED : Status.OPEN;
    }

    /** The new names among the hits, with their counts. */
    public SortedMap<String, Long> names() {
        return draws.stream()
                .filter(draw -> draw.hit)
                .collect(groupingBy(draw -> draw.answer.name, TreeMap::new, counting()));
    }

    /** On a confirmed card, the new type that most of the draws have. It only helps to recognise the card. */
    public Optional<String> name() {
        return names().entrySet().stream()
                .filter(name -> status() == Status.CONFIRMED && 2 * name.getValue() > hits() + misses())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
