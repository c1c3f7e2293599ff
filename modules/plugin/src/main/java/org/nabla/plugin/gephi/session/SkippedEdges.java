package org.nabla.plugin.gephi.session;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.QuestionOrder;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;

/** The edges that the user has put off. They count against their cards, so they come back after a few answers. */
final class SkippedEdges {
    private final Set<Integer> rows = new LinkedHashSet<>();
    private int answersAtLastSkip;

    void add(int row, Result result) {
        rows.add(row);
        answersAtLastSkip = result.checked().all().size();
    }

    void removeAll(Set<Integer> settled) {
        rows.removeAll(settled);
    }

    /**
     * The next question, of {@code only} one card if it is given. A skipped edge comes sooner only if no other is left.
     */
    Optional<NextCheck> next(Result result, @Nullable Card only) {
        if (result.checked().all().size() >= answersAtLastSkip + Card.TO_CHECK) {
            rows.clear();
        }
        Optional<Lead> lead =
                Optional.ofNullable(only).flatMap(card -> result.leads().numbered(card.kind(), card.number()));
        QuestionOrder order = new QuestionOrder(result);
        return Stream.of(rows, Set.<Integer>of())
                .flatMap(without ->
                        (lead.isPresent() ? order.next(1, without, lead.get()) : order.next(1, without)).stream())
                .findFirst();
    }
}
