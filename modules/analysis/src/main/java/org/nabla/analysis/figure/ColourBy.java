package org.nabla.analysis.figure;

import static org.nabla.io.text.Texts.say;

import java.util.function.Predicate;
import org.nabla.analysis.result.Result;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.settings.Score;

/** What the edges' colours and thickness show. Projects store the names. */
public enum ColourBy {
    /** By card, of any kind. */
    CANDIDATE_TYPE(ScoreColumn.NEW_TYPE),
    PROPOSED_TYPE(ScoreColumn.PROPOSED_TYPE),
    LIKELY_TYPE(ScoreColumn.LIKELY_TYPE_P),
    NOVELTY(ScoreColumn.NOVELTY),
    NABLA(ScoreColumn.NABLA),
    LABEL_DOUBT(ScoreColumn.LABEL_DOUBT);

    final ScoreColumn column;

    ColourBy(ScoreColumn column) {
        this.column = column;
    }

    /** What a choice in the settings comes to on this network. */
    public static ColourBy of(Result result, Score chosen) {
        if (chosen != Score.AUTO || result.leadsWithNabla()) {
            return result.resolve(chosen) == Score.NABLA ? NABLA : NOVELTY;
        }
        if (!result.leads().all().isEmpty()) {
            return CANDIDATE_TYPE;
        }
        return result.novelty().isPresent() ? NOVELTY : PROPOSED_TYPE;
    }

    public boolean isAvailable(Predicate<ScoreColumn> isFilled) {
        return isFilled.test(column) || (this == CANDIDATE_TYPE && isFilled.test(ScoreColumn.PROPOSED_TYPE));
    }

    /** Whether the colours stand for types or cards, and not for a score. */
    boolean showsNames() {
        return compareTo(NOVELTY) < 0;
    }

    public String meaning() {
        return showsNames() ? say("ColourBy." + this) : say("ColourBy.scoreMeaning", column.title());
    }
}
