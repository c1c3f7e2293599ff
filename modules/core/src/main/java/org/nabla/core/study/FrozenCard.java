package org.nabla.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A card's edges in the order in which they are drawn. Nothing that happens later changes either. */
public final class FrozenCard {
    /** How and when the order came about. */
    public static final class Origin {
        /** For {@link DrawOrder}; empty if the order is that of Nabla 1.2. */
        public final String seed;
        /** For {@link ShareBounds}. It is fixed before the first draw, or the bounds would not hold. */
        public final double prior;

        public final String date;
        /** The input files with their checksums. */
        public final List<String> inputs;

        public Origin(String seed, double prior, String date, List<String> inputs) {
            this.seed = seed;
            this.prior = prior;
            this.date = date;
            this.inputs = List.copyOf(inputs);
        }
    }

    public final String kind;
    /** From 1 within its kind, among the cards that have not ended. */
    public final int number;

    public final Claim claim;
    public final Origin origin;
    public final boolean ended;
    private final int[] edges;

    /** {@code edges} are places in {@link Study#edges}. The array is kept. */
    public FrozenCard(String kind, int number, Claim claim, Origin origin, int[] edges, boolean ended) {
        this.kind = kind;
        this.number = number;
        this.claim = claim;
        this.origin = origin;
        this.edges = edges;
        this.ended = ended;
    }

    public int size() {
        return edges.length;
    }

    public int edge(int place) {
        return edges[place];
    }

    public IntStream edges() {
        return Arrays.stream(edges);
    }

    boolean isOpenAs(String otherKind, int otherNumber) {
        return !ended && kind.equals(otherKind) && number == otherNumber;
    }

    boolean drawsAs(FrozenCard other) {
        return kind.equals(other.kind) && claim.name.equals(other.claim.name) && Arrays.equals(edges, other.edges);
    }

    FrozenCard changed(int otherNumber, boolean hasEnded) {
        return new FrozenCard(kind, otherNumber, claim, origin, edges, hasEnded);
    }
}
