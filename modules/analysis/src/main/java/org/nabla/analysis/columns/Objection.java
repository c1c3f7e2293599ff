package org.nabla.analysis.columns;

import org.nabla.io.text.Texts;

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
                return Texts.of(Objection.class, "typeColumn");
            case TRUTH:
                return Texts.of(Objection.class, "truth");
            case OUR_OWN:
                return Texts.of(Objection.class, "ourOwn");
            case COPY_OF_TYPE:
                return Texts.of(Objection.class, "copyOfType");
            case MARKS_LABELS:
                return Texts.of(Objection.class, "marksLabels");
            case IDS:
                return Texts.of(Objection.class, "ids");
            case FREE_TEXT:
                return Texts.of(Objection.class, "freeText");
            case COLOURS:
                return Texts.of(Objection.class, "colours");
            default:
                return Texts.of(Objection.class, "constant");
        }
    }
}
