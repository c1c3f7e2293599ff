package org.nabla.analysis.summary;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.FrozenCard;
import org.nabla.io.text.Words;

/**
 * A card's draws in numbers, which window, figure, paragraph and report word alike. The field names are the stored
 * format.
 */
public final class LookUpCount {
    /** Such as "subtype 2". */
    public final String card;
    /** The one name that counts as a hit; empty if any new one does. */
    public final String name;
    /** The edges that the card was frozen with, and those of them that the network no longer has. */
    public final int frozen;

    public final int gone;
    public final int hits;
    public final int misses;
    /** The draws that were skipped, not found or not understood. */
    public final int gaps;

    private final boolean ofTheRest;

    public LookUpCount(CardEvidence evidence) {
        card = CardWords.identity(evidence.card.kind, evidence.card.number);
        name = evidence.claim.name;
        frozen = evidence.card.size();
        gone = evidence.gone();
        hits = evidence.hits();
        misses = evidence.misses();
        gaps = evidence.gaps();
        ofTheRest = evidence.card.kind.equals(FrozenCard.REST);
    }

    /**
     * Such as: Of 9 random draws from the 400 edges of subtype 1, 7 found "grazes", 1 did not and 1 had no clear answer
     * yet.
     */
    public String words() {
        String sought = ofTheRest ? say("LookUpCount.furtherType") : say("LookUpCount.newType");
        List<String> parts =
                new ArrayList<>(List.of(say("LookUpCount.hits", hits, name.isEmpty() ? sought : Words.quote(name))));
        if (misses > 0 && (hits > 0 || gaps > 0)) {
            parts.add(say("LookUpCount.misses", misses));
        }
        if (gaps > 0) {
            parts.add(say("LookUpCount.gaps", gaps));
        }
        return say("LookUpCount.draws", hits + misses + (long) gaps, frozen, card, Words.series(parts))
                + (gone == 0 ? "" : " " + say("LookUpCount.gone", gone));
    }
}
