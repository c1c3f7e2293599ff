package org.nabla.plugin.columns;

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
                return "it is the type column";
            case TRUTH:
                return "it holds the true types";
            case OUR_OWN:
                return "it comes from an earlier run of Nabla";
            case COPY_OF_TYPE:
                return "it repeats the type";
            case MARKS_LABELS:
                return "it shows which edges have a label";
            case IDS:
                return "it holds ids or names";
            case FREE_TEXT:
                return "it holds free text";
            case COLOURS:
                return "it holds colours";
            default:
                return "it has only one value";
        }
    }
}
