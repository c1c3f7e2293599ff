package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.Status;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** Which look-ups are draws of which card, and which draws hold a card back. */
public final class DrawNotes {
    private static final int MOST_NAMED = 40;
    /** Nabla's own questions are draws about half of the time, so far fewer mean that the cards have changed. */
    private static final int ANSWERS_FOR_A_DRAW = 4;

    private final Outcome outcome;
    /** By the study's edge. */
    private final Map<Integer, String> places = new HashMap<>();

    public DrawNotes(Outcome outcome) {
        this.outcome = outcome;
        for (Lead lead : outcome.leads().all()) {
            List<Evidence.Draw> draws = outcome.conclusions().evidence(lead).draws();
            for (int place = 0; place < draws.size(); place++) {
                places.merge(
                        draws.get(place).edge,
                        Texts.of(DrawNotes.class, "draw", CardWords.identity(lead.kind(), lead.number()), place + 1),
                        (one, other) -> one + "; " + other);
            }
        }
    }

    /** Such as "subtype 2, draw 5"; empty for a row that was not drawn. */
    public String of(int row) {
        return places.getOrDefault(outcome.study().edge(row), "");
    }

    /** For each card, the draws without an answer that come before one with an answer. */
    public List<String> gaps() {
        List<String> notes = new ArrayList<>();
        for (Lead lead : outcome.leads().all()) {
            Evidence evidence = outcome.conclusions().evidence(lead);
            List<Evidence.Draw> draws = evidence.draws();
            int last = IntStream.range(0, draws.size())
                    .filter(place -> !draws.get(place).answer.isWanted())
                    .max()
                    .orElse(0);
            List<String> rows = draws.subList(0, last).stream()
                    .filter(draw -> draw.answer.isWanted() && outcome.study().row(draw.edge) >= 0)
                    .map(draw -> outcome.study().name(draw.edge))
                    .collect(toList());
            if (!rows.isEmpty() && evidence.status() != Status.REFUTED) {
                notes.add(Texts.of(
                        DrawNotes.class,
                        "gaps",
                        Words.capitalised(CardWords.identity(lead.kind(), lead.number())),
                        Words.count(rows.size(), "draw"),
                        Words.quote(rows, MOST_NAMED).replace("\"", "")));
            }
        }
        return notes;
    }

    /**
     * For a run without an earlier study: a warning if answers that were once {@code drawn}, or seem so, prove nothing.
     */
    public Optional<String> lost(Set<Integer> drawn) {
        long answers = outcome.checked().all().size();
        long idle = outcome.checked().all().keySet().stream()
                .filter(row -> of(row).isEmpty())
                .count();
        long lost = !drawn.isEmpty()
                ? drawn.stream().filter(edge -> !places.containsKey(edge)).count()
                : !outcome.leads().all().isEmpty()
                                && answers >= Card.TO_CHECK
                                && ANSWERS_FOR_A_DRAW * (answers - idle) < answers
                        ? idle
                        : 0;
        return lost == 0
                ? Optional.empty()
                : Optional.of(Texts.of(DrawNotes.class, "lost", Words.count(lost, "answer")));
    }
}
