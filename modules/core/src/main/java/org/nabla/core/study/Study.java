package org.nabla.core.study;

import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Frozen cards and the answers for their edges. It outlasts any fit and any edit of the network, and never changes. */
public final class Study {
    public static final Study EMPTY =
            new Study(List.of(), List.of(), new Log(List.of()), new NewNames(List.of(), Map.of()));

    /** Every edge that a card or the log refers to. The list only grows, so a place in it is for good. */
    public final List<EdgeKey> edges;

    public final List<FrozenCard> cards;
    public final Log log;
    public final NewNames names;

    /** For each type and card, its number in the palette. */
    public final SortedMap<String, Integer> colours;

    public Study(List<EdgeKey> edges, List<FrozenCard> cards, Log log, NewNames names) {
        this(edges, cards, log, names, Map.of());
    }

    private Study(List<EdgeKey> edges, List<FrozenCard> cards, Log log, NewNames names, Map<String, Integer> colours) {
        this.colours = Collections.unmodifiableSortedMap(new TreeMap<>(colours));
        this.edges = List.copyOf(edges);
        this.cards = List.copyOf(cards);
        this.log = log;
        this.names = names;
    }

    public Study withEdges(List<EdgeKey> more) {
        return new Study(Stream.concat(edges.stream(), more.stream()).collect(toList()), cards, log, names, colours);
    }

    public Study coloured(Map<String, Integer> others) {
        return new Study(edges, cards, log, names, others);
    }

    public Study with(Log other) {
        return new Study(edges, cards, other, names, colours);
    }

    public Study with(NewNames other) {
        return new Study(edges, cards, log, other, colours);
    }

    public Study with(FrozenCard card) {
        return withCards(Stream.concat(cards.stream(), Stream.of(card)));
    }

    private Study withCards(Stream<FrozenCard> others) {
        return new Study(edges, others.collect(toList()), log, names, colours);
    }

    /** Among the cards that have not ended. */
    public Optional<FrozenCard> card(String kind, int number) {
        return cards.stream().filter(card -> card.isOpenAs(kind, number)).findFirst();
    }

    public int freeNumber(String kind) {
        return IntStream.iterate(1, number -> number + 1)
                .filter(number -> card(kind, number).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** An ended card stays on record, so that a reviewer sees every card that was tried. */
    public Study ending(String kind, int number) {
        return withCards(cards.stream().map(card -> card.isOpenAs(kind, number) ? card.changed(number, true) : card));
    }

    /**
     * Without those of these cards of which nothing was ever drawn. They have told nothing, so others may take their
     * place.
     */
    public Study withoutIdle(Predicate<FrozenCard> among) {
        return withCards(cards.stream()
                .filter(card -> card.ended || !among.test(card) || log.edges().contains(card.edge(0))));
    }

    /** With all that another copy holds. {@code edgeHere} gives the place here of each of its edges. */
    public Study joining(Study other, IntUnaryOperator edgeHere) {
        Map<String, String> renames = new TreeMap<>(other.names.renames);
        renames.putAll(names.renames);
        Study joined = with(log.with(other.log.entries().stream()
                        .map(entry -> entry.about(edgeHere.applyAsInt(entry.edge)))
                        .collect(toList())))
                .with(new NewNames(names.taken, renames).taking(other.names.taken));
        for (FrozenCard theirs : other.cards) {
            joined = joined.joining(theirs.moved(other.edges, edges, edgeHere));
        }
        return joined;
    }

    private Study joining(FrozenCard theirs) {
        if (cards.stream().anyMatch(theirs::drawsAs)) {
            return withCards(cards.stream()
                    .map(card -> card.drawsAs(theirs) ? card.changed(card.number, card.ended || theirs.ended) : card));
        }
        return with(
                card(theirs.kind, theirs.number).isEmpty()
                        ? theirs
                        : theirs.changed(freeNumber(theirs.kind), theirs.ended));
    }
}
