package org.nabla.analysis.cards;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.Conclusions;
import org.nabla.core.math.Ranks;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** How often the proposed type was right where the truth is known. */
final class TrackRecord {
    private TrackRecord() {}

    static List<String> sentences(Outcome outcome) {
        List<String> sentences = new ArrayList<>();
        if (!Double.isNaN(outcome.fit().foretoldShare())) {
            sentences.add(Texts.of(
                    TrackRecord.class, "onLabels", Words.percent(outcome.fit().foretoldShare())));
        }
        Conclusions conclusions = outcome.conclusions();
        int[] random = outcome.detection().learnt().isEmpty() ? new int[0] : conclusions.randomLookUps();
        List<String> parts = new ArrayList<>();
        for (boolean isNew : new boolean[] {false, true}) {
            int[] edges = Ranks.where(
                    random,
                    edge -> conclusions.answers().isNew(conclusions.answers().of(edge)) == isNew);
            int right = Ranks.where(edges, conclusions::wasForetold).length;
            if (edges.length > 0) {
                parts.add(
                        isNew
                                ? Texts.of(TrackRecord.class, "ofNewTypes", right, edges.length)
                                : Texts.of(TrackRecord.class, "ofKnownTypes", right, edges.length));
            }
        }
        if (!parts.isEmpty()) {
            sentences.add(Texts.of(TrackRecord.class, "onLookUps", Words.series(parts)));
        }
        return sentences;
    }
}
