package org.nabla.analysis.summary;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.result.Result;
import org.nabla.core.math.Indices;

/** How often the proposed type was right where the truth is known, by models that had not seen it. */
public final class TrackRecord {
    private final Result result;
    /** The draws that name a type. One whose answer has been copied into the type column would give itself away. */
    private final int[] draws;

    public TrackRecord(Result result) {
        this.result = result;
        draws = result.study().proof().cards().stream()
                .filter(card -> result.scores().models().isPresent())
                .flatMap(card -> card.draws().stream())
                .mapToInt(draw -> result.study().rowOf(draw.edge))
                .filter(row -> row >= 0
                        && result.typing().answers().isNamed(row)
                        && result.study().keepsItsType(row))
                .distinct()
                .toArray();
    }

    public int right() {
        return Indices.count(draws, result.typing()::wasForetold);
    }

    public int of() {
        return draws.length;
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!Double.isNaN(result.fit().foretoldShare())) {
            sentences.add(say("TrackRecord.onLabels", result.fit().foretoldShare()));
        }
        if (draws.length > 0) {
            sentences.add(say("TrackRecord.onLookUps", right(), draws.length));
        }
        return sentences;
    }
}
