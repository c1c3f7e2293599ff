package org.nabla.plugin.gephi.graph;

import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.nabla.io.text.Words;

/** How nodes and edges of Gephi's graph are called in running text. */
public final class Names {
    private Names() {}

    public static String of(Node node) {
        String label = node.getLabel();
        return label == null || label.isBlank() ? String.valueOf(node.getId()) : label;
    }

    public static String of(Edge edge) {
        return Words.link(of(edge.getSource()), edge.isDirected(), of(edge.getTarget()));
    }
}
