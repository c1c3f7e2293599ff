package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.CardRule;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.Result;
import org.nabla.core.Labelling;
import org.nabla.core.leads.Lead;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Answer;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Status;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;

/**
 * A headline and a few sentences: what was found, how far to trust it, and what to do next. It follows the evidence.
 */
public final class Verdict {
    private final Result result;
    private final Fit fit;
    private final @Nullable NoveltyScores novelty;
    private final List<Card> cards;
    private final List<FoundType> found;
    private final Advice advice;
    /** The leading cards that look-ups have not refuted. */
    private final List<Card> standing;

    private final Set<String> unclear;

    Verdict(Result result, List<Card> cards, List<FoundType> found, Advice advice) {
        this.result = result;
        this.cards = cards;
        this.found = found;
        this.advice = advice;
        fit = result.fit();
        novelty = result.novelty().orElse(null);
        standing = leading(cards).stream()
                .filter(card -> card.status() != Status.REFUTED && card.kind() != Lead.Kind.OWN)
                .collect(toList());
        unclear = result.study().words(Answer.Kind.UNCLEAR).keySet();
    }

    /** Subtypes lead only where there is nothing among the unlabelled edges. */
    public static List<Card> leading(List<Card> cards) {
        boolean anyUnlabelled = cards.stream().anyMatch(Verdict::isOfUnlabelled);
        return cards.stream()
                .filter(card -> !card.isSurvey() && !(anyUnlabelled && card.kind() == Lead.Kind.SUBTYPE))
                .collect(toList());
    }

    private static boolean isOfUnlabelled(Card card) {
        return card.kind().compareTo(Lead.Kind.SUBTYPE) < 0;
    }

    /** Such as "2 candidate types" and "1 subtype". */
    static List<String> counted(List<Card> cards) {
        ToLongFunction<Lead.Kind> count =
                kind -> cards.stream().filter(card -> card.kind() == kind).count();
        return Stream.of(
                        Words.count(count.applyAsLong(Lead.Kind.CANDIDATE_TYPE), "candidate type"),
                        Words.count(count.applyAsLong(Lead.Kind.BLIND_SPOT), "blind spot"),
                        Words.count(count.applyAsLong(Lead.Kind.SUBTYPE), "subtype"))
                .filter(words -> !words.startsWith("0"))
                .collect(toList());
    }

    private boolean isRefuted() {
        return !leading(cards).isEmpty() && leading(cards).stream().allMatch(card -> card.status() == Status.REFUTED);
    }

    /** Random draws from all edges that may hide a type, once they say more than the file does. */
    private Optional<CardEvidence> emptySurvey() {
        return Stream.concat(
                        result.rest().stream(),
                        result.study().proof().cards().stream()
                                .filter(card -> !card.card.ended && card.claim.rule.equals(CardRule.ALL)))
                .filter(card -> card.status() == Status.REFUTED)
                .min(Comparator.comparingDouble(CardEvidence::high));
    }

    String headline() {
        if (!found.isEmpty()) {
            return foundHeadline();
        } else if (!unclear.isEmpty()) {
            return say("Verdict.askMeaning", Words.quote(unclear, 2));
        } else if (emptySurvey().isPresent()) {
            CardEvidence survey = emptySurvey().get();
            return say("Verdict.ruledOut", CardWords.under(survey.high()), survey.card.size() - (long) survey.gone());
        } else if (result.leadsWithNabla()) {
            return byNablaHeadline();
        } else if (isRefuted()) {
            return say("Verdict.refuted");
        } else if (standing.stream().anyMatch(Verdict::isOfUnlabelled)) {
            // Whether a lead stands out or is a blind spot can turn on the seed, so the headline does not say.
            return say("Verdict.leads", standing.size(), fit.unlabelledCount());
        } else if (!standing.isEmpty()) {
            return say("Verdict.insideTypes", standing.size());
        } else if (novelty == null) {
            return say("Verdict.noSubtype");
        } else if (novelty.hasTooFewLabels()) {
            return say("Verdict.tooFewLabels");
        }
        return 2 * fit.cannotTellCount() > fit.unlabelledCount()
                ? say("Verdict.cannotTell")
                : say("Verdict.noEvidence");
    }

    private List<String> names(boolean confirmed) {
        return found.stream()
                .filter(type -> type.confirmed == confirmed)
                .map(type -> type.name)
                .collect(toList());
    }

    private String foundHeadline() {
        List<String> confirmed = names(true);
        if (confirmed.isEmpty()) {
            return say("Verdict.met", found.size(), names(false));
        }
        return say("Verdict.confirmed", confirmed.size(), confirmed)
                + (names(false).isEmpty() ? "" : say("Verdict.alsoMet", names(false)));
    }

    private String byNablaHeadline() {
        if (fit.dTopCount() == 0) {
            return fit.unlabelledCount() == 0 ? say("Verdict.allLabelled") : say("Verdict.emptyDTop");
        }
        String dTop = say("Verdict.dTop", fit.dTopCount());
        return result.scores().guarantee().isSupported() ? say("Verdict.dTopGuaranteed", dTop) : dTop;
    }

    /** The last one is the advice. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!unclear.isEmpty()) {
            sentences.add(say("Verdict.unclear", unclear));
        }
        Network data = result.data();
        if (!data.isWhole()) {
            sentences.add(say(
                    "Verdict.part",
                    data.periodWords()
                            .map(period -> say("Verdict.period", period))
                            .orElse(say("Verdict.filtered")),
                    data.nodeCount(),
                    data.edgeCount()));
        }
        fit.types().lateSentence().ifPresent(sentences::add);
        if (found.isEmpty() && result.leadsWithNabla()) {
            sentences.addAll(fit.unlabelledCount() == 0 && fit.dTopCount() == 0 ? List.of() : byNabla());
            return sentences;
        }
        sentences.addAll(findings());
        result.graph()
                .types()
                .catchAll(result.graph().known())
                .ifPresent(type -> sentences.add(say("Verdict.catchAll", type)));
        sentences.add(result.checked().all().isEmpty() ? firstStep() : advice.advice());
        return sentences;
    }

    private List<String> findings() {
        if (!found.isEmpty()) {
            return List.of(say(
                    "Verdict.proved",
                    found.stream().mapToInt(type -> type.atLeast).sum()));
        } else if (isRefuted()) {
            return List.of(say("Verdict.refutedMeaning"));
        } else if (novelty == null) {
            return List.of(
                    result.graph().isUntyped() ? say("Verdict.untyped") : say("Verdict.fullyTyped"),
                    standing.isEmpty() ? say("Verdict.noSubtypeMeaning") : say("Verdict.subtypeMeaning"));
        } else if (standing.stream().anyMatch(Verdict::isOfUnlabelled)) {
            return Stream.concat(Stream.of(say("Verdict.leadMeaning"), trust(novelty)), failedTrial().stream())
                    .collect(toList());
        } else if (novelty.hasTooFewLabels()) {
            return List.of(
                    novelty.assumed() == Labelling.BY_NODE
                            ? say("Verdict.needsNodes", NoveltyScores.FEWEST_TO_TELL)
                            : say("Verdict.needsEdges", NoveltyScores.FEWEST_TO_TELL),
                    say("Verdict.trustNeither"));
        }
        return List.of(say("Verdict.noGroup", fit.unlabelledCount()), say("Verdict.mayBeMissed"));
    }

    private List<String> byNabla() {
        boolean supported = result.scores().guarantee().isSupported();
        int positive = result.scores()
                .edges(edge ->
                        result.scores().nabla(edge) > 0 && !result.scores().isKnown(edge))
                .length;
        return List.of(
                new PaperNotes(result).dTop(),
                supported ? say("Verdict.guarantee", positive) : say("Verdict.notStationary"),
                result.scores().models().isEmpty() && !supported
                        ? say("Verdict.nextNovelty")
                        : say("Verdict.nextDTop"));
    }

    private String trust(NoveltyScores scores) {
        if (!result.graph().columns().warnings().isEmpty()) {
            return say("Verdict.leak");
        }
        return scores.labels().isUneven() ? say("Verdict.unevenLabels") : say("Verdict.leadsNotProof");
    }

    /** If the user has had each known type hidden, and none of them came back. */
    private Optional<String> failedTrial() {
        return fit.trials()
                .filter(trials -> !trials.grades().isEmpty()
                        && trials.grades().values().stream()
                                .flatMap(graded -> graded.novelty().stream())
                                .noneMatch(accuracy -> accuracy.recall() > 0))
                .map(trials -> say("Verdict.failedTrial"));
    }

    private String firstStep() {
        return standing.isEmpty() ? say("Verdict.nextRandom") : say("Verdict.nextLookUp");
    }
}
