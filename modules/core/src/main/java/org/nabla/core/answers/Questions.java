package org.nabla.core.answers;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;
import org.nabla.core.study.FrozenCard;

/**
 * Orders the edges to look up: first to meet the new types, then to learn them, then to count them, and last to see
 * what is left. Within a step the sources take turns as seats are given by votes (D'Hondt's method). Earlier answers
 * count as seats, so asking one at a time gives much the same as a sheet.
 */
public final class Questions {
    /** The look-ups of one sitting. If none of so many draws is new, they leave under 13%. */
    public static final int SHEET = 40;

    /**
     * The answers that go to meeting and learning the types. Half of them go to meeting, even if a type is met at once.
     */
    public static final int BEFORE_COUNTING = SHEET / 2;

    /**
     * While types are counted, one question in this many goes on learning, so that other edges get their right types
     * too.
     */
    private static final int LEARNING_TURN = 4;
    /** The most novel edges have half as many votes as all leads together. */
    private static final double NOVEL_VOTES = 0.5;
    /** A lead is open until this share of its edges is all that can be expected to be new. */
    private static final double OPEN_SHARE = 0.1;

    private final class Source {
        final NextCheck.Reason reason;
        final @Nullable CardOrder card;
        final int[] edges;
        final double votes;
        int seats;

        Source(NextCheck.Reason reason, @Nullable CardOrder card, int[] edges, double votes) {
            this.reason = reason;
            this.card = card;
            this.edges = edges;
            this.votes = votes;
        }

        /** Passes over the edges that are answered or taken. */
        boolean hasNext(int mostSeats) {
            while (seats < edges.length && (answers.has(edges[seats]) || taken.contains(edges[seats]))) {
                seats++;
            }
            return seats < Math.min(edges.length, mostSeats);
        }
    }

    private final Typing typing;
    private final Answers answers;
    private final List<CardOrder> cards;
    private final Set<Integer> taken;
    private final List<NextCheck> checks = new ArrayList<>();

    private Questions(Typing typing, List<CardOrder> cards, Set<Integer> skipped) {
        this.typing = typing;
        this.cards = cards;
        answers = typing.answers();
        taken = new HashSet<>(skipped);
    }

    /** The most useful edges, none of them {@code skipped}. Those that are {@code waiting} for an answer come first. */
    public static List<NextCheck> next(
            Typing typing, List<CardOrder> cards, int[] waiting, Set<Integer> skipped, int count) {
        Questions questions = new Questions(typing, cards, skipped);
        questions.choose(waiting, count);
        return questions.checks;
    }

    /** The next draws of one card. */
    public static List<NextCheck> drawn(Typing typing, CardOrder card, Set<Integer> skipped, int count) {
        Questions questions = new Questions(typing, List.of(card), skipped);
        questions.take(questions.sources(any -> true, any -> 1), Integer.MAX_VALUE, count);
        return questions.checks;
    }

    private void choose(int[] waiting, int count) {
        take(List.of(new Source(NextCheck.Reason.WAITING, null, waiting, 1)), Integer.MAX_VALUE, count);
        take(sources(card -> card.is(Lead.Kind.OWN), any -> 1), SHEET, count);

        int given = answers.edges().length;
        boolean anyNew = Arrays.stream(answers.edges()).map(answers::of).anyMatch(answers::isNew);
        take(meeting(), SHEET, Math.min(count, (anyNew ? BEFORE_COUNTING / 2 : SHEET) - given));
        // A lead that a later run has brought.
        take(sources(card -> card.is(Lead.Kind.CANDIDATE_TYPE) || card.is(Lead.Kind.BLIND_SPOT), any -> 1), 1, count);
        if (checks.size() >= count) {
            return;
        }

        List<Source> learning = anyNew
                ? typing.unsure().stream()
                        .map(edges -> new Source(NextCheck.Reason.UNSURE, null, edges, 1))
                        .collect(toList())
                : List.of();
        take(learning, SHEET, Math.min(count, BEFORE_COUNTING - given));
        List<Source> counting =
                sources(card -> card.kind.equals(FrozenCard.NAMED), card -> Math.sqrt(card.edges.length));

        while (checks.size() < count && counting.stream().anyMatch(source -> source.hasNext(SHEET))) {
            int before = checks.size();
            take((given + before) % LEARNING_TURN == 0 ? learning : List.of(), SHEET, before + 1);
            take(counting, SHEET, before + 1);
        }

        List<Source> rest = sources(card -> card.kind.equals(FrozenCard.REST), any -> 1);
        take(anyNew ? rest : join(rest, meeting()), SHEET, count);
        take(join(join(counting, rest), learning), Integer.MAX_VALUE, count);
        take(join(meeting(), sources(any -> true, any -> 1)), Integer.MAX_VALUE, count);
    }

    private static List<Source> join(List<Source> some, List<Source> others) {
        return Stream.concat(some.stream(), others.stream()).collect(toList());
    }

    private List<Source> sources(Predicate<CardOrder> wanted, ToDoubleFunction<CardOrder> votes) {
        return cards.stream()
                .filter(wanted)
                .map(card -> new Source(NextCheck.Reason.DRAWN, card, card.edges, votes.applyAsDouble(card)))
                .collect(toList());
    }

    /** The leads among the unlabelled edges and the most novel edges. Subtypes wait until those have shown nothing. */
    private List<Source> meeting() {
        Predicate<CardOrder> unlabelled = card -> card.is(Lead.Kind.CANDIDATE_TYPE) || card.is(Lead.Kind.BLIND_SPOT);
        double total =
                cards.stream().filter(unlabelled).mapToDouble(this::promise).sum();
        List<Source> sources = sources(unlabelled, card -> promise(card) / total);
        int[] novel = typing.basis.mostNovel();
        sources.add(new Source(NextCheck.Reason.MOST_NOVEL, null, novel, NOVEL_VOTES));
        boolean leadIsOpen = cards.stream().filter(unlabelled).anyMatch(card -> newShare(card.edges) > OPEN_SHARE);
        if (!leadIsOpen && (novel.length < SHEET || answers.edges().length >= SHEET)) {
            sources.addAll(sources(card -> card.is(Lead.Kind.SUBTYPE), card -> newShare(card.edges)));
            typing.basis
                    .insideTypes()
                    .forEach(edges ->
                            sources.add(new Source(NextCheck.Reason.INSIDE_A_TYPE, null, edges, newShare(edges))));
        }
        return sources;
    }

    /** The new edges that a lead is expected to hold. */
    private double promise(CardOrder lead) {
        return lead.edges.length * newShare(lead.edges);
    }

    /** Of the first edges, as far as they have answers, by Laplace's rule of succession. */
    private double newShare(int[] edges) {
        int[] told =
                Arrays.stream(edges).takeWhile(answers::has).map(answers::of).toArray();
        return (Indices.count(told, answers::isNew) + 1.0) / (told.length + 2);
    }

    /** Adds questions until there are {@code count}, or every source has its most seats. */
    private void take(List<Source> sources, int mostSeats, int count) {
        while (checks.size() < count) {
            Source best = sources.stream()
                    .filter(source -> source.hasNext(mostSeats))
                    .max(Comparator.comparingDouble(source -> source.votes / (source.seats + 1)))
                    .orElse(null);
            if (best == null) {
                return;
            }
            taken.add(best.edges[best.seats]);
            checks.add(new NextCheck(best.edges[best.seats], best.reason, best.card));
        }
    }
}
