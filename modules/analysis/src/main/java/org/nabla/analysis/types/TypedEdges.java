package org.nabla.analysis.types;

import static org.nabla.io.text.Texts.say;

import java.util.List;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.Labels;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;

/** The edges of each known type, turned as the list of types says. A type is its place in {@link #names}. */
final class TypedEdges {
    /** The commonest first. */
    final List<String> names;

    final Network data;
    private final EdgeTypes types;
    private final Labels labels;
    private final int[][] ofType;

    TypedEdges(Network data, EdgeTypes types, List<String> names) {
        this.data = data;
        this.types = types;
        this.names = names;
        labels = new Labels(types, names);
        ofType = names.stream()
                .map(name -> new int[types.counts().getOrDefault(name, 0)])
                .toArray(int[][]::new);
        int[] filled = new int[names.size()];
        for (int edge = 0; edge < data.edgeCount(); edge++) {
            for (int type : labels.of(edge)) {
                ofType[type][filled[type]++] = edge;
            }
        }
    }

    /** The array is shared. */
    int[] of(int type) {
        return ofType[type];
    }

    int[] typesOf(int edge) {
        return labels.of(edge);
    }

    /** The edge's source for end 0, and its target for end 1. */
    int node(int edge, int end) {
        return (end == 0) == types.isTurned(edge) ? data.target(edge) : data.source(edge);
    }

    /** Such as "Ann works at Mill". */
    String words(int edge, int type) {
        return say(
                "TypedEdges.edge",
                Words.shortened(data.nodeName(node(edge, 0))),
                Words.shortened(names.get(type)),
                Words.shortened(data.nodeName(node(edge, 1))));
    }
}
