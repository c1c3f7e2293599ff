package org.nabla.plugin.columns;

import org.nabla.plugin.text.Texts;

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
                return Texts.of(Objection.class, "itIsType");
            case TRUTH:
                return Texts.of(Objection.class, "itHoldsTrue");
            case OUR_OWN:
                return Texts.of(Objection.class, "itComesFrom");
            case COPY_OF_TYPE:
                return Texts.of(Objection.class, "itRepeatsType");
            case MARKS_LABELS:
                return Texts.of(Objection.class, "itShowsWhich");
            case IDS:
                return Texts.of(Objection.class, "itHoldsIds");
            case FREE_TEXT:
                return Texts.of(Objection.class, "itHoldsFree");
            case COLOURS:
                return Texts.of(Objection.class, "itHoldsColours");
            default:
                return Texts.of(Objection.class, "itHasOnly");
        }
    }
}
