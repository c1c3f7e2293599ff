package org.nabla.plugin.graph;

import java.awt.Color;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Copies edges and their ends into another graph, to be drawn there. Only ids, labels and looks come along. */
public final class EdgeCopies {
    private final GraphModel model;

    public EdgeCopies(GraphModel model) {
        this.model = model;
    }

    public Node add(Node original) {
        Node node = model.getGraph().getNode(original.getId().toString());
        if (node == null) {
            node = model.factory().newNode(original.getId().toString());
            node.setLabel(Words.name(original));
            node.setPosition(original.x(), original.y());
            node.setSize(original.size());
            node.setColor(original.getColor());
            model.getGraph().addNode(node);
        }
        return node;
    }

    /** The weight sets the copy's thickness. */
    public Edge add(Edge original, Color colour, double weight) {
        // Gephi holds a directed and an undirected edge on one pair only if their kinds differ.
        int kind = original.isDirected() ? 0 : model.addEdgeType("undirected");
        Edge edge = model.factory()
                .newEdge(
                        original.getId().toString(),
                        add(original.getSource()),
                        add(original.getTarget()),
                        kind,
                        weight,
                        original.isDirected());
        edge.setColor(colour);
        model.getGraph().addEdge(edge);
        return edge;
    }
}
