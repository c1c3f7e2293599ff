package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.answers.CardOrder;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.answers.Questions;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Status;

/** Which edges to ask the user about next. It hands the study's cards to {@link Questions}, which makes the choice. */
public final class QuestionOrder {
    private final Result result;
    private final OpenStudy study;

    public QuestionOrder(Result result) {
        this.result = result;
        study = result.study();
    }

    public List<NextCheck> nextSheet() {
        return next(Questions.SHEET, Set.of());
    }

    /** The most useful edges to look up next, none of them {@code skipped}. */
    public List<NextCheck> next(int count, Set<Integer> skipped) {
        Optional<CardEvidence> rest = result.rest();
        Stream<CardOrder> automatic = study.proof().cards().stream()
                .filter(card -> (card.card.kind.equals(FrozenCard.NAMED)
                                && !card.card.ended
                                && result.newNames().contains(card.claim.name))
                        || rest.equals(Optional.of(card)))
                .map(card -> new CardOrder(
                        card.card.kind,
                        card.card.number,
                        card.claim.name,
                        ShownLeads.rows(card.card, study).toArray()));
        Stream<CardOrder> shown = result.leads().all().stream()
                .filter(lead -> lead.kind() == Lead.Kind.OWN
                        || result.evidence(lead)
                                .filter(card -> card.status() == Status.REFUTED)
                                .isEmpty())
                .map(QuestionOrder::order);
        // The log keeps the order in which they were asked.
        int[] waiting = study.study().log.entries().stream()
                .mapToInt(entry -> entry.edge)
                .distinct()
                .filter(edge -> study.answer(edge).isWanted())
                .map(study::rowOf)
                .filter(row -> row >= 0)
                .toArray();
        return Questions.next(
                result.typing(), Stream.concat(shown, automatic).collect(toList()), waiting, skipped, count);
    }

    /** The next random edges of one card. */
    public List<NextCheck> next(int count, Set<Integer> skipped, Lead card) {
        return Questions.drawn(result.typing(), order(card), skipped, count);
    }

    private static CardOrder order(Lead lead) {
        return new CardOrder(lead.kind().name(), lead.number(), "", lead.edges().toArray());
    }
}
