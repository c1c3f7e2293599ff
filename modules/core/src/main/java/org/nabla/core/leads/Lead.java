package org.nabla.core.leads;

import java.util.Arrays;

/** A group of edges that gets a card. Edges are given by their places in the user's network. */
public final class Lead {
    /** What the group is, in the order in which cards are shown. */
    public enum Kind {
        /** Unlabelled edges that stand out. */
        CANDIDATE_TYPE,
        /** Alike edges with almost no labels, for which the assumption cannot vouch. */
        BLIND_SPOT,
        /** A distinct kind of edge inside a known type. */
        SUBTYPE
    }

    private final Kind kind;
    private final int number;
    private final int within;
    private final int[] edges;
    private final int[] links;
    private final GroupPortrait portrait;

    Lead(LinkGroup group, int number, int[] edges, GroupPortrait portrait) {
        kind = group.kind;
        within = group.within;
        links = group.links;
        this.number = number;
        this.edges = edges;
        this.portrait = portrait;
    }

    public Kind kind() {
        return kind;
    }

    /** From 1 within its kind. */
    public int number() {
        return number;
    }

    /** The known type that a subtype lies in; -1 for the other kinds. */
    public int within() {
        return within;
    }

    public int size() {
        return edges.length;
    }

    /** The edge at this place of a random order that the seed fixes. Only look-ups in this order prove anything. */
    public int edge(int place) {
        return edges[place];
    }

    public int[] firstEdges(int most) {
        return Arrays.copyOf(edges, Math.min(most, edges.length));
    }

    /** Whether this link, which has to stand for its edge, is in the group. */
    public boolean holds(int link) {
        return Arrays.binarySearch(links, link) >= 0;
    }

    public GroupPortrait portrait() {
        return portrait;
    }
}
