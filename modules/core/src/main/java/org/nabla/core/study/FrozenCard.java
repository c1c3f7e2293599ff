package org.nabla.core.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;

/** A card's edges in the order in which they are drawn. Nothing that happens later changes either. */
public final class FrozenCard {
    /** The kind of a card that Nabla makes of the edges that were given a new name, to count them. */
    public static final String NAMED = "NAMED";
    /** The kind of a card that Nabla makes of the edges that are left, to bound the types that were not met. */
    public static final String REST = "REST";

    /** How and when the order came about. All of it is fixed before the first draw, or the bounds would not hold. */
    public static final class Origin {
        /** For {@link DrawOrder}; empty if the order is that of Nabla 1.2. */
        public final String seed;
        /** The weight of a miss in the prior of {@link ShareBounds}. */
        public final double prior;
        /** Whether a release before the joint level froze it. Its own share keeps the 95% that it had alone. */
        public final boolean standsAlone;

        public final String date;
        /** The input files with their checksums. */
        public final List<String> inputs;

        public Origin(String seed, double prior, boolean standsAlone, String date, List<String> inputs) {
            this.seed = seed;
            this.prior = prior;
            this.standsAlone = standsAlone;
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
    /** By place in the order: the identity that an edge had in the copy of the study that froze it, if that differs. */
    public final SortedMap<Integer, String> drawnAs;

    private final int[] edges;

    /** {@code edges} are places in {@link Study#edges}. The array is kept. */
    public FrozenCard(
            String kind,
            int number,
            Claim claim,
            Origin origin,
            int[] edges,
            boolean ended,
            Map<Integer, String> drawnAs) {
        this.kind = kind;
        this.number = number;
        this.claim = claim;
        this.origin = origin;
        this.edges = edges;
        this.ended = ended;
        this.drawnAs = Collections.unmodifiableSortedMap(new TreeMap<>(drawnAs));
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

    /** Whether Nabla made it from the answers, and not from a lead or at the user's wish. */
    public boolean isAutomatic() {
        return kind.equals(NAMED) || kind.equals(REST);
    }

    /** Whether the seed gives this order. One from Nabla 1.2 has no seed to check. */
    public boolean followsItsSeed(List<EdgeKey> keys) {
        if (origin.seed.isEmpty()) {
            return origin.standsAlone;
        }
        int[] places = Indices.below(size());
        IntFunction<String> identity = place -> identity(place, keys);
        String digest = DrawOrder.seed(0, places, identity).substring(1);
        return (origin.standsAlone || origin.seed.endsWith(digest))
                && Arrays.equals(places, DrawOrder.of(places, identity, origin.seed));
    }

    private String identity(int place, List<EdgeKey> keys) {
        return drawnAs.getOrDefault(place, keys.get(edges[place]).identity());
    }

    /** The same card in another copy of the study, where its edges have these places. */
    FrozenCard moved(List<EdgeKey> keysThere, List<EdgeKey> keysHere, IntUnaryOperator edgeHere) {
        int[] here = edges().map(edgeHere).toArray();
        Map<Integer, String> differing = new TreeMap<>();
        for (int place = 0; place < here.length; place++) {
            if (!identity(place, keysThere).equals(keysHere.get(here[place]).identity())) {
                differing.put(place, identity(place, keysThere));
            }
        }
        return new FrozenCard(kind, number, claim, origin, here, ended, differing);
    }

    boolean isOpenAs(String otherKind, int otherNumber) {
        return !ended && kind.equals(otherKind) && number == otherNumber;
    }

    boolean drawsAs(FrozenCard other) {
        return kind.equals(other.kind) && claim.name.equals(other.claim.name) && Arrays.equals(edges, other.edges);
    }

    public FrozenCard changed(int otherNumber, boolean hasEnded) {
        return new FrozenCard(kind, otherNumber, claim, origin, edges, hasEnded, drawnAs);
    }
}
