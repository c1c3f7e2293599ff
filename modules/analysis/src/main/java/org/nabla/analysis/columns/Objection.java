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
        switch (this) {
            case TYPE_COLUMN:
                return say("Objection.typeColumn");
            case TRUTH:
                return say("Objection.truth");
            case OUR_OWN:
                return say("Objection.ourOwn");
            case COPY_OF_TYPE:
                return say("Objection.copyOfType");
            case MARKS_LABELS:
                return say("Objection.marksLabels");
            case IDS:
                return say("Objection.ids");
            case FREE_TEXT:
                return say("Objection.freeText");
            case COLOURS:
                return say("Objection.colours");
            default:
                return say("Objection.constant");
        }
    }
}
