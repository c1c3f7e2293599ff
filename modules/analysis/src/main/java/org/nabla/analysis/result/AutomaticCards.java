package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.answers.Answers;
import org.nabla.core.answers.Questions;
import org.nabla.core.answers.Typing;
import org.nabla.core.detection.Scores;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Answer;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Claim;
import org.nabla.core.study.FrozenCard;

/**
 * The cards that Nabla freezes by itself once the types have been met and learnt: one of the edges that each new name
 * has spread to, and one of the rest. They hold only edges without an answer. Until its first edge is asked about, such
 * a card has told nothing, and makes way for a better one.
 */
final class AutomaticCards {

    private AutomaticCards() {}

    static OpenStudy addTo(OpenStudy study, Fit fit, TypeNames names, Typing typing) {
        OpenStudy open = study.with(changed -> changed.withoutIdle(FrozenCard::isAutomatic));
        Answers answers = typing.answers();
        if (!open.lasts() || answers.edges().length < Questions.BEFORE_COUNTING) {
            return open;
        }
        BitSet spread = new BitSet();
        for (String name : names.found) {
            int[] named = Indices.where(typing.edgesOf(names.all.indexOf(name)), edge -> !answers.has(edge));
            Arrays.stream(named).forEach(spread::set);
            open = counting(open, name, named);
        }
        // Freezing the rest takes long in a large network, and so waits until the next sheet can reach it.
        OpenStudy counted = open;
        int toCount = open.proof().cards().stream()
                .filter(card -> card.card.kind.equals(FrozenCard.NAMED)
                        && !card.card.ended
                        && names.found.contains(card.claim.name))
                .mapToInt(card -> Indices.count(
                        ShownLeads.rows(card.card, counted)
                                .limit(Questions.SHEET)
                                .toArray(),
                        edge -> !answers.has(edge)))
                .sum();
        return toCount >= Questions.SHEET
                ? open
                : surveying(open, fit.scores(), names.found, edge -> !answers.has(edge) && !spread.get(edge));
    }

    /**
     * A further card for one name holds only edges that are on none, so their counts add up. It has to be worth its
     * draws.
     */
    private static OpenStudy counting(OpenStudy open, String name, int[] named) {
        BitSet covered = new BitSet();
        open.proof().cards().stream()
                .filter(evidence -> !evidence.card.ended && evidence.claim.name.equals(name))
                .forEach(evidence -> ShownLeads.rows(evidence.card, open).forEach(covered::set));
        int[] uncovered = Indices.where(named, edge -> !covered.get(edge));
        return 2 * uncovered.length > covered.cardinality()
                ? open.freezing(
                        FrozenCard.NAMED,
                        new Claim("", "", name, open.vocabulary().known()),
                        uncovered)
                : open;
    }

    /** Its hits are the types that had not been met, so it is drawn anew once one is. */
    private static OpenStudy surveying(OpenStudy open, Scores fit, List<String> found, IntPredicate isLeft) {
        if (rest(open).isPresent()) {
            return open;
        }
        boolean anyUnlabelled = fit.edges(edge -> !fit.isKnown(edge)).length > 0;
        int[] left = fit.edges(edge -> isLeft.test(edge) && !(anyUnlabelled && fit.isKnown(edge)));
        List<String> met = Stream.concat(open.vocabulary().known().stream(), found.stream())
                .collect(toList());
        return left.length == 0 ? open : open.freezing(FrozenCard.REST, new Claim("", "", "", met), left);
    }

    /** The card of the rest whose draws have met no further type. */
    static Optional<CardEvidence> rest(OpenStudy open) {
        return open.proof().cards().stream()
                .filter(evidence -> evidence.card.kind.equals(FrozenCard.REST)
                        && !evidence.card.ended
                        && evidence.claim.known.containsAll(
                                open.words(Answer.Kind.NEW).keySet()))
                .findFirst();
    }
}
