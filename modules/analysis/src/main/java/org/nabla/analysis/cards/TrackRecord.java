package org.nabla.analysis.cards;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.math.Indices;

/** How often the proposed type was right where the truth is known, by models that had not seen it. */
public final class TrackRecord {
    private final Outcome outcome;
    /** The draws that name a type. One whose answer has been copied into the type column would give itself away. */
    private final int[] draws;

    public TrackRecord(Outcome outcome) {
        this.outcome = outcome;
        draws = outcome.study().proof().cards().stream()
                .filter(card -> outcome.detection().learnt().isPresent())
                .flatMap(card -> card.draws().stream())
                .mapToInt(draw -> outcome.study().rowOf(draw.edge))
                .filter(row -> row >= 0
                        && outcome.typing().answers().isNamed(row)
                        && outcome.study().keepsItsType(row))
                .distinct()
                .toArray();
    }

    public int right() {
        return Indices.count(draws, outcome.typing()::wasForetold);
    }

    public int of() {
        return draws.length;
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!Double.isNaN(outcome.fit().foretoldShare())) {
            sentences.add(say("TrackRecord.onLabels", outcome.fit().foretoldShare()));
        }
        if (draws.length > 0) {
            sentences.add(say("TrackRecord.onLookUps", right(), draws.length));
        }
        return sentences;
    }
}
