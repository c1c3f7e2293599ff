package org.nabla.core.leads;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.traits.Traits;

/** A group of alike edges that may be of a new type. Edges are given by their places in the user's network. */
public final class Lead {
    /** What the group is, in the order in which cards are shown. */
    public enum Kind {
        /** Unlabelled edges that stand out. */
        CANDIDATE_TYPE,
        /** Alike edges with almost no labels, for which the assumption cannot vouch. */
        BLIND_SPOT,
        /** A distinct kind of edge inside a known type. */
        SUBTYPE,
        /** Edges that the user chose. They may lie on other cards too. */
        OWN
    }

    private final Kind kind;
    private final int number;
    private final int within;
    private final int[] edges;

    private final @Nullable GroupPortrait portrait;

    Lead(Kind kind, int number, int within, int[] edges, @Nullable GroupPortrait portrait) {
        this.kind = kind;
        this.within = within;
        this.number = number;
        this.edges = edges;
        this.portrait = portrait;
    }

    /** A card of any edges, about which nothing was learnt. */
    public static Lead of(Kind kind, int number, int within, int[] edges) {
        return new Lead(kind, number, within, edges, null);
    }

    /** The same card, with what sets its edges apart. */
    public Lead described(LinkDescriptions described, TypeChances types) {
        LabelledLinks all = described.links();
        LinkGroup group = new LinkGroup(
                kind,
                within,
                Arrays.stream(edges)
                        .map(all::forward)
                        .map(all::edgeOf)
                        .sorted()
                        .distinct()
                        .toArray());
        return edges.length == 0
                ? this
                : new Lead(
                        kind,
                        number,
                        within,
                        edges,
                        new GroupPortrait(group, edges, described, types, new Traits(described)));
    }

    /** The same edges under another number and in another order. */
    public Lead as(int otherNumber, int[] order) {
        return new Lead(kind, otherNumber, within, order, portrait);
    }

    public Kind kind() {
        return kind;
    }

    /** From 1 within its kind. */
    public int number() {
        return number;
    }

    /** The known type that a subtype lies in; -1 for one among the unlabelled edges, and for the other kinds. */
    public int within() {
        return within;
    }

    public int size() {
        return edges.length;
    }

    /** The edge at this place of the card's random order. */
    public int edge(int place) {
        return edges[place];
    }

    public int[] firstEdges(int most) {
        return Arrays.copyOf(edges, Math.min(most, edges.length));
    }

    public IntStream edges() {
        return Arrays.stream(edges);
    }

    /** Empty if nothing was learnt. */
    public Optional<GroupPortrait> portrait() {
        return Optional.ofNullable(portrait);
    }
}
