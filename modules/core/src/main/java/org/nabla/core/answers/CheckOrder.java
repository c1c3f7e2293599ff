package org.nabla.core.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.detection.Detection;
import org.nabla.core.graph.Sampling;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Ranks;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.Status;

/**
 * Orders the edges to look up. Each source of edges has a worth, about the chance that its next answer tells something
 * new, and its worth falls as it is drawn from, so that a batch is spread over the sources.
 */
final class CheckOrder {
    /** The share of new edges that is expected on each kind of card before any answer. */
    private static final Map<Lead.Kind, Double> EXPECTED =
            Map.of(Lead.Kind.CANDIDATE_TYPE, 0.9, Lead.Kind.BLIND_SPOT, 0.5, Lead.Kind.SUBTYPE, 0.3);

    private static final double OFF_CARDS = 0.1;
    private static final double DOUBTFUL = 0.08;
    private static final double BOUNDARY = 1.25;

    /** So many answers for chosen edges halve the worth of another. Else one asked at a time would never be random. */
    private static final double CHOSEN_ANSWERS = 8;

    /** A card with this share of new answers will soon be confirmed. */
    private static final double ON_COURSE = 0.75;

    /** An expectation counts as this many answers. */
    private static final double PRIOR_ANSWERS = 2;

    private static final int LARGEST_TYPES = 4;
    private static final int UNSURE = 200;
    /** The draws that a card of the user's own gets before all others. If none is new, they leave under 13%. */
    private static final int OWN_DRAWS = 40;

    private final LookUps lookUps;
    private final Detection fit;
    private final Leads leads;
    private final Conclusions conclusions;
    private final Answers answers;
    private final SortedMap<Integer, NewTypeModel> models;
    private final Set<Integer> taken;
    private final List<Source> sources = new ArrayList<>();

    private static final class Source {
        final NextCheck.Reason reason;
        final PrimitiveIterator.OfInt edges;
        final double worth;
        int drawn;

        @Nullable
        Lead card;

        Source(NextCheck.Reason reason, IntStream edges, double worth) {
            this.reason = reason;
            this.edges = edges.iterator();
            this.worth = worth;
        }

        double nextWorth() {
            return worth / (1 + drawn / PRIOR_ANSWERS);
        }
    }

    CheckOrder(
            LookUps lookUps, Conclusions conclusions, SortedMap<Integer, NewTypeModel> models, Set<Integer> skipped) {
        this.lookUps = lookUps;
        this.conclusions = conclusions;
        this.models = models;
        fit = lookUps.fit();
        leads = lookUps.leads();
        answers = conclusions.answers();
        taken = new HashSet<>(skipped);
    }

    List<NextCheck> first(int count, @Nullable Lead only) {
        List<NextCheck> checks = new ArrayList<>();
        List<Lead> cards = only == null ? leads.all() : List.of(only);
        for (Lead card : cards) {
            Draws draws = conclusions.draws(card);
            add(
                    NextCheck.Reason.HOLDS_BACK,
                    Arrays.stream(draws.waiting),
                    draws.evidence.status() == Status.REFUTED ? 0 : 1,
                    card);
        }
        sources.removeIf(source -> source.worth == 0);
        draw(count, checks);
        cards.stream().filter(card -> only != null || isUrgent(card)).forEach(this::addCard);
        draw(count, checks);
        if (only == null && checks.size() < count) {
            addAll();
            draw(count, checks);
        }
        return checks;
    }

    /** A survey is never settled, since each further draw lowers its bound. */
    private boolean isUrgent(Lead card) {
        Draws draws = conclusions.draws(card);
        return card.kind() == Lead.Kind.OWN
                && draws.evidence.checked() < OWN_DRAWS
                && (draws.survey || draws.evidence.status() == Status.OPEN);
    }

    private void add(NextCheck.Reason reason, IntStream edges, double worth, Lead card) {
        Source source = new Source(reason, edges, worth);
        source.card = card;
        sources.add(source);
    }

    private void draw(int count, List<NextCheck> checks) {
        while (checks.size() < count && !sources.isEmpty()) {
            Source best = Collections.max(sources, Comparator.comparingDouble(Source::nextWorth));
            if (!best.edges.hasNext()) {
                sources.remove(best);
                continue;
            }
            int edge = best.edges.nextInt();
            if (!answers.has(edge) && taken.add(edge)) {
                checks.add(new NextCheck(edge, best.reason, best.card));
                best.drawn++;
            }
        }
    }

    private void addAll() {
        int[] open = fit.edges(edge -> !fit.isKnown(edge));
        leads.all().forEach(this::addCard);
        int chosen = answers.edges().length
                - leads.all().stream()
                        .mapToInt(lead -> conclusions.evidence(lead).checked())
                        .sum()
                - (int) Arrays.stream(lookUps.remainder(-1))
                        .takeWhile(answers::has)
                        .count();
        models.forEach((label, model) -> {
            Source boundary = new Source(NextCheck.Reason.SHARPENS_NAME, unsure(label, model), BOUNDARY);
            boundary.drawn = (int) (Math.max(0, chosen) * PRIOR_ANSWERS / CHOSEN_ANSWERS);
            sources.add(boundary);
        });
        if (fit.favoursNabla()) {
            addRanked(
                    NextCheck.Reason.TESTS_THEOREM,
                    Ranks.bestFirst(Ranks.where(open, edge -> fit.nabla(edge) > 0), fit::nabla),
                    1);
        }
        if (models.isEmpty() && fit.noveltyScores().isPresent()) {
            addRanked(
                    NextCheck.Reason.MOST_NOVEL,
                    Ranks.bestFirst(Ranks.where(open, edge -> leads.placeOf(edge) < 0), fit::novelty),
                    2 * OFF_CARDS);
        }
        addRanked(NextCheck.Reason.OFF_CARDS, lookUps.remainder(-1), OFF_CARDS);

        // Either side of a cut may be the new type, so the rest of a type is worth as much as its subtypes.
        IntStream.concat(
                        leads.ofKind(Lead.Kind.SUBTYPE).stream().mapToInt(Lead::within),
                        fit.learnt().stream()
                                .filter(learnt -> open.length <= UNSURE)
                                .flatMapToInt(learnt -> Arrays.stream(learnt.searchedTypes()))
                                .limit(LARGEST_TYPES))
                .distinct()
                .forEach(type -> addRanked(
                        NextCheck.Reason.OFF_CARDS,
                        lookUps.remainder(type),
                        EXPECTED.getOrDefault(Lead.Kind.SUBTYPE, 0.0)));
        sources.add(new Source(NextCheck.Reason.DOUBTFUL_LABEL, Arrays.stream(lookUps.doubted()), DOUBTFUL));
    }

    private void addCard(Lead lead) {
        Evidence evidence = conclusions.evidence(lead);
        double expected = (evidence.signs() + PRIOR_ANSWERS * EXPECTED.getOrDefault(lead.kind(), 0.5))
                / (evidence.checked() + PRIOR_ANSWERS);
        // A card on course is finished first. A mixed one will stay open, and each further answer says less.
        boolean onCourse = evidence.status() == Status.OPEN && evidence.signs() >= ON_COURSE * evidence.checked();
        double worth =
                evidence.status() == Status.REFUTED ? 0 : expected * (onCourse ? 1 : evidence.high() - evidence.low());
        add(
                evidence.status() == Status.OPEN && !conclusions.draws(lead).survey
                        ? NextCheck.Reason.SETTLES_CARD
                        : NextCheck.Reason.NARROWS_SHARE,
                lead.edges(),
                worth,
                lead);
    }

    private void addRanked(NextCheck.Reason reason, int[] edges, double expected) {
        long given = Arrays.stream(edges).takeWhile(answers::has).count();
        sources.add(new Source(reason, Arrays.stream(edges), expected / (1 + given / PRIOR_ANSWERS)));
    }

    /** A random few of the edges whose chance is nearest to a half, since the very nearest are all alike. */
    private IntStream unsure(int label, NewTypeModel model) {
        int[] places = Ranks.bestFirst(
                Sampling.spread(Ranks.where(model.around.links.length, any -> true), 25 * UNSURE),
                place -> model.chance(place) * (1 - model.chance(place)));
        int[] pool = Arrays.copyOf(
                places, Math.min(places.length, Math.max(UNSURE / 10, Math.min(UNSURE, places.length / 4))));
        return Arrays.stream(Ranks.bestFirst(
                        pool, place -> Sampling.mix(fit.seed() + place + answers.edges().length) >>> 40))
                .map(place -> lookUps.edgeOf(model.around.links[place]))
                .filter(edge -> lookUps.labelOf(edge) == label);
    }
}
