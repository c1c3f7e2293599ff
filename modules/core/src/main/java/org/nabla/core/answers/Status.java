package org.nabla.core.answers;

/** What the random look-ups on a card have settled. */
public enum Status {
    OPEN,
    /** More than half of its edges are of a new type. */
    CONFIRMED,
    /** Fewer than half are, and no answer on it was new. */
    REFUTED
}
