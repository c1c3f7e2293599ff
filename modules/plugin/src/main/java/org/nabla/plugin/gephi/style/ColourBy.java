package org.nabla.plugin.gephi.style;

import java.util.Locale;
import org.nabla.analysis.run.Outcome;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.settings.Score;

/** What the edges' colours and thickness show. */
public enum ColourBy {
    CANDIDATE_TYPE,
    LIKELY_TYPE,
    NOVELTY,
    NABLA;

    /** What a choice in the settings comes to on this network. */
    public static ColourBy of(Outcome outcome, Score chosen) {
        return outcome.resolve(chosen) == Score.NABLA
                ? NABLA
                : chosen == Score.AUTO && outcome.standOutCount() > 0 ? CANDIDATE_TYPE : NOVELTY;
    }

    public boolean isAvailable(ScoreColumns columns) {
        return (this == NABLA
                        ? columns.get(ScoreColumn.NABLA)
                        : this == NOVELTY ? columns.get(ScoreColumn.NOVELTY) : columns.get(ScoreColumn.NEW_TYPE))
                != null;
    }

    public String meaning() {
        switch (this) {
            case CANDIDATE_TYPE:
                return Texts.of(ColourBy.class, "candidateTypeMeaning");
            case LIKELY_TYPE:
                return Texts.of(ColourBy.class, "likelyTypeMeaning");
            default:
                return Texts.of(ColourBy.class, "scoreMeaning", name().toLowerCase(Locale.ROOT));
        }
    }
}
