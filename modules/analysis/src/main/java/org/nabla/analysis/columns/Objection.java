package org.nabla.analysis.columns;

import static org.nabla.io.text.Texts.say;

/** Why a column is not fit to learn from. */
public enum Objection {
    TYPE_COLUMN,
    TRUTH,
    OUR_OWN,
    COPY_OF_TYPE,
    MARKS_LABELS,
    IDS,
    FREE_TEXT,
    COLOURS,
    CONSTANT;

    /** With such a column every unlabelled edge would stand out. */
    public boolean isLeak() {
        return compareTo(MARKS_LABELS) <= 0;
    }

    public String reason() {
        return say("Objection." + this);
    }
}
