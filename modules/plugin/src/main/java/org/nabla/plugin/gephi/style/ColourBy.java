package org.nabla.plugin.gephi.style;

import static org.nabla.io.text.Texts.say;

import org.nabla.analysis.run.Outcome;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.gephi.graph.ScoreColumns;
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
    public static ColourBy of(Outcome outcome, Score chosen) {
        if (chosen != Score.AUTO || outcome.leadsWithNabla()) {
            return outcome.resolve(chosen) == Score.NABLA ? NABLA : NOVELTY;
        }
        return !outcome.leads().all().isEmpty()
                ? CANDIDATE_TYPE
                : outcome.novelty().isPresent() ? NOVELTY : PROPOSED_TYPE;
    }

    public boolean isAvailable(ScoreColumns columns) {
        return columns.get(column) != null
                || (this == CANDIDATE_TYPE && columns.get(ScoreColumn.PROPOSED_TYPE) != null);
    }

    public String meaning() {
        switch (this) {
            case CANDIDATE_TYPE:
                return say("ColourBy.candidateTypeMeaning");
            case PROPOSED_TYPE:
                return say("ColourBy.proposedTypeMeaning");
            case LIKELY_TYPE:
                return say("ColourBy.likelyTypeMeaning");
            default:
                return say("ColourBy.scoreMeaning", column.title());
        }
    }
}
