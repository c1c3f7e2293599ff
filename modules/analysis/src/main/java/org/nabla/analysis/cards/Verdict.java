package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Labelling;
import org.nabla.core.leads.Lead;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Status;
import org.nabla.core.study.Total;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/**
 * A headline and a few sentences: what was found, how far to trust it, and what to do next. It follows the evidence.
 */
public final class Verdict {
    /** Without any card, so many look-ups would have met a common new type. */
    private static final int ENOUGH_LOOK_UPS = 16;

    private final Outcome outcome;
    private final Fit fit;
    private final @Nullable NoveltyScores novelty;
    private final List<Card> cards;
    private final List<Card> confirmed;
    private final int candidates;
    private final int blindSpots;
    private final int subtypes;
    private final int found;

    Verdict(Outcome outcome, List<Card> cards) {
        this.outcome = outcome;
        this.cards = cards;
        fit = outcome.fit();
        novelty = outcome.novelty().orElse(null);
        confirmed =
                cards.stream().filter(card -> card.status() == Status.CONFIRMED).collect(toList());
        candidates = standing(Lead.Kind.CANDIDATE_TYPE);
        blindSpots = standing(Lead.Kind.BLIND_SPOT);
        subtypes = standing(Lead.Kind.SUBTYPE);
        found = outcome.standOutCount();
    }

    private int standing(Lead.Kind kind) {
        return (int) cards.stream()
                .filter(card -> card.kind() == kind && card.status() != Status.REFUTED)
                .count();
    }

    /** The new names that some answer gave. */
    private List<String> newNames() {
        return outcome.newNames();
    }

    private boolean isRefuted() {
        return !leading(cards).isEmpty() && leading(cards).stream().allMatch(card -> card.status() == Status.REFUTED);
    }

    /** Subtypes lead only where there is nothing among the unlabelled edges. */
    public static List<Card> leading(List<Card> cards) {
        List<Card> tested = cards.stream().filter(card -> !card.isSurvey()).collect(toList());
        boolean anyUnlabelled = cards.stream().anyMatch(card -> card.kind().compareTo(Lead.Kind.SUBTYPE) < 0);
        return anyUnlabelled
                ? tested.stream()
                        .filter(card -> card.kind() != Lead.Kind.SUBTYPE)
                        .collect(toList())
                : tested;
    }

    /** A survey that has met no new type, once it says more than the file does. */
    static Optional<Card> emptySurvey(List<Card> cards) {
        return cards.stream()
                .filter(card -> card.isSurvey() && card.status() == Status.REFUTED)
                .reduce((earlier, later) -> later);
    }

    String headline() {
        List<String> names = confirmed.stream()
                .flatMap(card -> card.name().stream())
                .distinct()
                .collect(toList());
        if (!confirmed.isEmpty()) {
            return names.isEmpty()
                    ? Texts.of(Verdict.class, "confirmedUnnamed", Words.count(confirmed.size(), "card"))
                    : names.size() == 1
                            ? Texts.of(Verdict.class, "confirmed", Words.quote(names))
                            : Texts.of(Verdict.class, "confirmedSeveral", names.size(), Words.quote(names));
        }
        if (newNames().isEmpty() && emptySurvey(cards).isPresent()) {
            return Texts.of(
                    Verdict.class,
                    "ruledOut",
                    CardWords.under(emptySurvey(cards).orElseThrow().newShare().orElseThrow()),
                    Words.edges(emptySurvey(cards).orElseThrow().size()));
        }
        if (outcome.leadsWithNabla()) {
            return byNablaHeadline();
        }
        if (!newNames().isEmpty() && found == 0) {
            return Texts.of(Verdict.class, "newNameSeen", Words.quote(newNames()));
        }
        if (isRefuted()) {
            return Texts.of(Verdict.class, "refuted");
        }
        if (found > 0) {
            return Texts.of(
                    Verdict.class,
                    "standOut",
                    found == 1
                            ? Texts.of(Verdict.class, "oneStands")
                            : Texts.of(Verdict.class, "manyStand", Words.number(found)));
        }
        List<String> worth = new ArrayList<>();
        if (candidates > 0) {
            worth.add(Words.count(candidates, "candidate type"));
        }
        if (blindSpots > 0) {
            worth.add(Words.count(blindSpots, "blind spot"));
        }
        if (subtypes > 0) {
            worth.add(Words.count(subtypes, "subtype"));
        }
        if (!worth.isEmpty()) {
            return novelty == null
                    ? Texts.of(Verdict.class, "insideTypes", Words.series(worth))
                    : Texts.of(Verdict.class, "worthALook", Words.series(worth));
        }
        return novelty == null
                ? Texts.of(Verdict.class, "noSubtype")
                : novelty.hasTooFewLabels()
                        ? Texts.of(Verdict.class, "tooFewLabels")
                        : 2 * fit.cannotTellCount() > fit.unlabelledCount()
                                ? Texts.of(Verdict.class, "cannotTell")
                                : Texts.of(Verdict.class, "noEvidence");
    }

    private String byNablaHeadline() {
        if (fit.dTopCount() == 0) {
            return fit.unlabelledCount() == 0
                    ? Texts.of(Verdict.class, "allLabelled")
                    : Texts.of(Verdict.class, "emptyDTop");
        }
        String dTop = Texts.of(Verdict.class, "dTop", Words.edges(fit.dTopCount()));
        return outcome.detection().guarantee().isSupported() ? Texts.of(Verdict.class, "dTopGuaranteed", dTop) : dTop;
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!outcome.data().isWhole()) {
            sentences.add(Texts.of(
                    Verdict.class,
                    "part",
                    Words.count(outcome.data().nodeCount(), "node"),
                    Words.edges(outcome.data().edgeCount())));
        }
        sentences.addAll(findings());
        return sentences;
    }

    private List<String> findings() {
        List<String> sentences = new ArrayList<>();
        if (!confirmed.isEmpty()) {
            sentences.add(proved());
        } else if (outcome.leadsWithNabla()) {
            return fit.unlabelledCount() == 0 && fit.dTopCount() == 0 ? List.of() : byNabla();
        } else if (isRefuted()) {
            sentences.add(Texts.of(Verdict.class, "refutedMeaning"));
        } else if (novelty == null) {
            sentences.add(
                    outcome.graph().isUntyped()
                            ? Texts.of(Verdict.class, "untyped")
                            : Texts.of(Verdict.class, "fullyTyped"));
            sentences.add(
                    subtypes > 0
                            ? Texts.of(Verdict.class, "subtypeMeaning")
                            : Texts.of(Verdict.class, "noSubtypeMeaning"));
        } else {
            sentences.addAll(List.of(finding(novelty), trust(novelty)));
        }
        outcome.graph()
                .types()
                .catchAll(outcome.graph().known())
                .ifPresent(type -> sentences.add(Texts.of(Verdict.class, "catchAll", Words.quote(type))));
        sentences.add(next());
        return sentences;
    }

    private String proved() {
        if (confirmed.size() == 1) {
            return Texts.of(
                    Verdict.class,
                    "proved",
                    Words.edges(confirmed.get(0).proved()),
                    CardWords.identity(confirmed.get(0).kind(), confirmed.get(0).number()));
        }
        Total total = new Total(outcome.study().study().cards, outcome.study()::evidence);
        return Texts.of(Verdict.class, "provedTogether", Words.edges(total.edges), total.cards);
    }

    private List<String> byNabla() {
        boolean supported = outcome.detection().guarantee().isSupported();
        int positive = outcome.detection()
                .edges(edge -> outcome.detection().nabla(edge) > 0
                        && !outcome.detection().isKnown(edge))
                .length;
        return List.of(
                new PaperNotes(outcome).dTop(),
                supported
                        ? Texts.of(Verdict.class, "guarantee", Words.edges(positive))
                        : Texts.of(Verdict.class, "notStationary"),
                outcome.detection().learnt().isEmpty() && !supported
                        ? Texts.of(Verdict.class, "nextNovelty")
                        : Texts.of(Verdict.class, "nextDTop"));
    }

    private String finding(NoveltyScores scores) {
        String searched = Words.number(fit.unlabelledCount());
        if (found > 0) {
            return Texts.of(
                    Verdict.class,
                    "candidates",
                    searched,
                    Words.count(candidates, "candidate type"),
                    outcome.settings().labelling() == Labelling.BY_EDGE
                            ? Texts.of(Verdict.class, "ifRandom")
                            : Texts.of(Verdict.class, "ifOneInFour"));
        }
        if (blindSpots > 0) {
            return Texts.of(Verdict.class, "blindSpotMeaning");
        }
        if (scores.hasTooFewLabels()) {
            return scores.assumed() == Labelling.BY_NODE
                    ? Texts.of(Verdict.class, "needsNodes", NoveltyScores.FEWEST_TO_TELL)
                    : Texts.of(Verdict.class, "needsEdges", NoveltyScores.FEWEST_TO_TELL);
        }
        return Texts.of(Verdict.class, "noGroup", searched);
    }

    private String trust(NoveltyScores scores) {
        if (!outcome.graph().columns().warnings().isEmpty()) {
            return Texts.of(Verdict.class, "leak");
        }
        if (found > 0) {
            return scores.labels().isUneven()
                    ? Texts.of(Verdict.class, "unevenLabels")
                    : Texts.of(Verdict.class, "leadsNotProof");
        }
        if (blindSpots > 0) {
            return Texts.of(Verdict.class, "noErrorRate");
        }
        return scores.hasTooFewLabels()
                ? Texts.of(Verdict.class, "trustNeither")
                : Texts.of(Verdict.class, "mayBeMissed");
    }

    private String next() {
        IntSummaryStatistics open = leading(cards).stream()
                .flatMap(card -> card.toSettle().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        if (!outcome.checked().all().isEmpty()) {
            return open.getCount() > 0
                    ? Texts.of(Verdict.class, "stillOpen", Words.count(open.getCount(), "card"), open.getMin())
                    : cards.isEmpty() && outcome.checked().all().size() < ENOUGH_LOOK_UPS
                            ? Texts.of(Verdict.class, "goOn")
                            : Texts.of(Verdict.class, "enough");
        }
        String step = open.getCount() > 0
                ? Texts.of(Verdict.class, "nextLookUp", open.getMin())
                : novelty == null ? Texts.of(Verdict.class, "nextRandom") : Texts.of(Verdict.class, "nextLikelyTypes");
        List<String> unused = outcome.graph().columns().unused();
        return unused.isEmpty()
                ? step + "."
                : Texts.of(Verdict.class, "orUseColumns", step, Words.quote(unused.get(0)));
    }
}
