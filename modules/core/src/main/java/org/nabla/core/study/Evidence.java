package org.nabla.core.study;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a card's draws prove. They are its edges in their order, as far as the questions have come. A draw without a
 * clear answer counts against both bounds, and the bounds hold at all draws together, so the best so far are kept.
 */
public final class Evidence {
    /** An open card takes a name from this many draws, if they are three in four of those that could be told. */
    private static final int FEWEST_TO_NAME = 7;

    /** A card that would need more further draws than one sheet holds is better split. */
    private static final int MOST_TO_SETTLE = 40;

    /** One edge of the order, with the bounds on the count of new edges after it. */
    public static final class Draw {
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
    }

    private final int size;
    private final int gone;
    private final ShareBounds bounds;
    private final List<Draw> draws = new ArrayList<>();
    private int fewest;
    private int most;

    /** Of a card from which nothing has been drawn. */
    public Evidence(int size) {
        this(size, 0, new ShareBounds(size, ShareBounds.JEFFREYS, ShareBounds.ERROR));
    }

    private Evidence(int size, int gone, ShareBounds bounds) {
        this.bounds = bounds;
        this.size = size;
        this.gone = gone;
        most = size;
    }

    /** {@code claim} is the card's own, under the names of today. The draws pass over edges that are gone. */
    public Evidence(FrozenCard card, Claim claim, IntFunction<Answer> answers, IntPredicate isGone, double error) {
        this(
                card.size(),
                (int) card.edges().filter(isGone).count(),
                new ShareBounds(card.size(), card.origin.prior, error));
        int reach = 0;
        for (int place = 0; place < size; place++) {
            if (answers.apply(card.edge(place)).kind != Answer.Kind.NOT_ASKED) {
                reach = place + 1;
            } else if (!isGone.test(card.edge(place))) {
                break;
            }
        }

        int hits = 0;
        int told = 0;
        for (int drawn = 1; drawn <= reach; drawn++) {
            int edge = card.edge(drawn - 1);
            Answer answer = answers.apply(edge);
            hits += claim.isMetBy(answer) ? 1 : 0;
            told += answer.isTold() ? 1 : 0;
            int low = bounds.fewest(drawn, hits);
            int high = bounds.most(drawn, told - hits);
            // Bounds that cross show that an earlier one was among the 5% that fail, and the latest then stand alone.
            boolean crossed = low > most || high < fewest;
            fewest = crossed ? low : Math.max(fewest, low);
            most = crossed ? high : Math.min(most, high);
            draws.add(new Draw(edge, answer, claim.isMetBy(answer), fewest, most));
        }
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

    /** The hits, and the draws that a second answer of their name would make hits. */
    public int signs() {
        return count(draw -> draw.hit || draw.answer.kind == Answer.Kind.LONE_NAME);
    }

    /** The frozen edges that the network no longer has. */
    public int gone() {
        return gone;
    }

    /** The least count of new edges among those that are left. Any that is gone may have been one. */
    public int proved() {
        return Math.max(0, fewest - gone);
    }

    /** The least share of new edges among those that are left. */
    public double low() {
        return proved() / Math.max(1.0, size - gone);
    }

    public double high() {
        return most >= size - gone ? 1 : (double) most / (size - gone);
    }

    /** It is about the frozen edges, but a confirmation needs some proved edge to be left. */
    public Status status() {
        if (2L * fewest > size && proved() > 0) {
            return Status.CONFIRMED;
        }
        return 2L * most < size && signs() == 0 ? Status.REFUTED : Status.OPEN;
    }

    /**
     * How many more draws would confirm or refute an open card, if they went like those so far. Empty for a mixed card.
     */
    public OptionalInt toSettle() {
        int told = count(draw -> draw.answer.isTold());
        double share = told == 0 ? 1 : Math.min(1, (double) signs() / told);
        return IntStream.rangeClosed(1, status() == Status.OPEN ? Math.min(MOST_TO_SETTLE, size - draws.size()) : 0)
                .filter(more -> share == 0
                        ? 2L * bounds.most(draws.size() + more, told + more) < size
                        : 2L * bounds.fewest(draws.size() + more, signs() + (int) Math.round(share * more)) > size)
                .findFirst();
    }

    /** The new names among the hits, with their counts. */
    public SortedMap<String, Long> names() {
        return draws.stream()
                .filter(draw -> draw.hit)
                .collect(groupingBy(draw -> draw.answer.name, TreeMap::new, counting()));
    }

    /** The new type that the card is named after. On a confirmed card, most of the draws are enough. */
    public Optional<String> name() {
        int told = count(draw -> draw.answer.isTold());
        return names().entrySet().stream()
                .filter(name -> (status() == Status.CONFIRMED && 2 * name.getValue() > told)
                        || (name.getValue() >= FEWEST_TO_NAME && 4 * name.getValue() >= 3L * told))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
