package org.nabla.plugin.style;

import java.util.Locale;
import org.nabla.plugin.graph.ScoreColumns;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.text.Texts;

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
        return (this == NABLA ? columns.nabla() : this == NOVELTY ? columns.novelty() : columns.newType()) != null;
    }

    public String meaning() {
        switch (this) {
            case CANDIDATE_TYPE:
                return Texts.of(ColourBy.class, "eachCandidateType");
            case LIKELY_TYPE:
                return Texts.of(ColourBy.class, "unlabelledEdgesHave");
            default:
                return Texts.of(ColourBy.class, "edgesFoundAre", name().toLowerCase(Locale.ROOT));
        }
    }
}
