package org.nabla.core.leads;

/** Alike links that are to become a {@link Lead}. It holds one link for each edge, in rising order. */
public final class LinkGroup {
    final Lead.Kind kind;
    final int within;
    final int[] links;

    /** {@code within} is the known type of a subtype, and else -1. */
    LinkGroup(Lead.Kind kind, int within, int[] links) {
        this.kind = kind;
        this.within = within;
        this.links = links;
    }
}
