package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nabla.analysis.result.Result;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Status;
import org.nabla.io.text.Words;

/** Which look-ups are draws of which card, and which draws hold a card back. */
public final class DrawNotes {
    private static final int MOST_NAMED = 40;

    private final Result result;
    /** By the study's edge. */
    private final Map<Integer, String> places = new HashMap<>();

    public DrawNotes(Result result) {
        this.result = result;
        for (CardEvidence evidence : open()) {
            List<CardEvidence.Draw> draws = evidence.draws();
            for (int place = 0; place < draws.size(); place++) {
                places.merge(
                        draws.get(place).edge,
                        say("DrawNotes.draw", CardWords.identity(evidence.card.kind, evidence.card.number), place + 1),
                        (one, other) -> one + "; " + other);
            }
        }
    }

    private List<CardEvidence> open() {
        return result.study().proof().cards().stream()
                .filter(evidence -> !evidence.card.ended)
                .collect(toList());
    }

    /** Such as "subtype 2, draw 5"; empty for a row that was not drawn. */
    public String of(int row) {
        return places.getOrDefault(result.study().studyEdge(row), "");
    }

    /** For each card, the draws without an answer that come before one with an answer. */
    public List<String> gaps() {
        List<String> notes = new ArrayList<>();
        for (CardEvidence evidence : open()) {
            List<CardEvidence.Draw> draws = evidence.draws();
            int last = IntStream.range(0, draws.size())
                    .filter(place -> !draws.get(place).answer.isWanted())
                    .max()
                    .orElse(0);
            List<String> rows = draws.subList(0, last).stream()
                    .filter(draw -> draw.answer.isWanted() && result.study().rowOf(draw.edge) >= 0)
                    .map(draw -> result.study().name(draw.edge))
                    .collect(toList());
            if (!rows.isEmpty() && evidence.status() != Status.REFUTED) {
                notes.add(say(
                        "DrawNotes.gaps",
                        Words.capitalised(CardWords.identity(evidence.card.kind, evidence.card.number)),
                        rows.size(),
                        Words.quote(rows, MOST_NAMED).replace("\"", "")));
            }
        }
        return notes;
    }
}
