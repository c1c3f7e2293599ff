package org.nabla.analysis.summary;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;

/** An edge as a user looks it up. */
public final class NamedEdge {
    // The field names are the stored format.
    private final String id;
    private final String source;
    private final String target;
    private final boolean directed;

    NamedEdge(Network data, int edge) {
        id = data.edgeId(edge);
        source = data.nodeName(data.source(edge));
        target = data.nodeName(data.target(edge));
        directed = data.isDirected(edge);
    }

    static List<NamedEdge> all(Network data, int[] edges) {
        return Arrays.stream(edges).mapToObj(edge -> new NamedEdge(data, edge)).collect(toList());
    }

    public static String listed(List<NamedEdge> edges) {
        return edges.stream().map(NamedEdge::toString).collect(joining(", "));
    }

    public String id() {
        return id;
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    public boolean isDirected() {
        return directed;
    }

    /** Listed for a terminal, in which no line breaks inside an edge. */
    public static String unbroken(List<NamedEdge> edges) {
        return edges.stream()
                .map(edge -> edge.toString().replace(' ', '\u00a0'))
                .collect(joining(", "));
    }

    @Override
    public String toString() {
        return Words.link(Words.shortened(source), directed, Words.shortened(target));
    }
}
