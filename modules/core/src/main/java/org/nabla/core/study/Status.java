package org.nabla.core.study;

/** What the draws of a card have settled. */
public enum Status {
    OPEN,
    /** More than half of its edges are of a new type. */
    CONFIRMED,
    /** Fewer than half are, and no draw was. */
    REFUTED
}
