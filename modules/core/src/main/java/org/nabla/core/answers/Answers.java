package org.nabla.core.answers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;

/** The types that the user found for some edges. The known types keep their numbers, and new names come after them. */
public final class Answers {
    public static final int CANNOT_TELL = -1;
    public static final int UNANSWERED = -2;
    /** A name that was given only once. It steers the questions as a new type would, but is proposed for no edge. */
    public static final int LONE_NAME = Integer.MAX_VALUE;

    private final int knownTypes;
    private final int[] edges;
    private final int[] types;
    private final BitSet answered = new BitSet();

    public Answers(int knownTypes, Map<Integer, Integer> typeOfEdge) {
        this.knownTypes = knownTypes;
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
        return type >= knownTypes;
    }

    public boolean isNamed(int edge) {
        return of(edge) >= 0 && of(edge) != LONE_NAME;
    }
}
