package org.nabla.analysis.labels;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Each edge's known types, as its type column gives them. */
public final class Labels {
    private final List<String> names;
    private final IntFunction<int[]> ofEdge;

    public Labels(EdgeTypes types, List<String> known) {
        this(known, types.numbered(known));
    }

    private Labels(List<String> names, IntFunction<int[]> ofEdge) {
        this.names = List.copyOf(names);
        this.ofEdge = ofEdge;
    }

    /** One type on every edge. */
    public static Labels allOf(String name) {
        int[] only = {0};
        return new Labels(List.of(name), edge -> only);
    }

    public List<String> names() {
        return names;
    }

    /** Places in {@link #names}. */
    public int[] of(int edge) {
        return ofEdge.apply(edge);
    }

    public boolean has(int edge) {
        return of(edge).length > 0;
    }

    public String text(int edge) {
        return Arrays.stream(of(edge)).mapToObj(names::get).collect(joining("; "));
    }
}
