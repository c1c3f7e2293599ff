package org.nabla.core.answers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** The types that the user found for some edges. The labels keep their numbers, and further names come after them. */
public final class Answers {
    /** For an edge that was looked up, and whose answer names no one type. */
    public static final int CANNOT_TELL = -1;

    public static final int UNANSWERED = -2;

    private final IntPredicate isNew;
    private final Set<Integer> filledIn;
    private final int[] edges;
    private final int[] types;
    private final BitSet answered = new BitSet();

    /** {@code filledIn} are the edges whose label is only their answer, copied into the type column. */
    public Answers(IntPredicate isNew, Map<Integer, Integer> typeOfEdge, Set<Integer> filledIn) {
        this.isNew = isNew;
        this.filledIn = Set.copyOf(filledIn);
        edges = typeOfEdge.keySet().stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        types = Arrays.stream(edges)
                .map(edge -> typeOfEdge.getOrDefault(edge, CANNOT_TELL))
                .toArray();
        Arrays.stream(edges).forEach(answered::set);
    }

    /** In rising order. */
    public int[] edges() {
        return edges.clone();
    }

    public boolean has(int edge) {
        return answered.get(edge);
    }

    /** A type, {@link #CANNOT_TELL} or {@link #UNANSWERED}. */
    public int of(int edge) {
        return has(edge) ? types[Arrays.binarySearch(edges, edge)] : UNANSWERED;
    }

    public boolean isNew(int type) {
        return type >= 0 && isNew.test(type);
    }

    public boolean isNamed(int edge) {
        return of(edge) >= 0;
    }

    boolean isFilledIn(int edge) {
        return filledIn.contains(edge);
    }
}
