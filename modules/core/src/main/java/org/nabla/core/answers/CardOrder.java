package org.nabla.core.answers;

import org.nabla.core.leads.Lead;

/** A card as a source of questions: its edges that are still there, in its random order. */
public final class CardOrder {
    /** The name of a {@link Lead.Kind}, or one of {@link FrozenCard}'s own kinds. */
    public final String kind;

    public final int number;
    /** The one name that it counts; empty if any does. */
    public final String name;

    final int[] edges;

    /** {@code edges} are places in the user's network. The array is kept. */
    public CardOrder(String kind, int number, String name, int[] edges) {
        this.kind = kind;
        this.number = number;
        this.name = name;
        this.edges = edges;
    }

    boolean is(Lead.Kind other) {
        return kind.equals(other.name());
    }
}
