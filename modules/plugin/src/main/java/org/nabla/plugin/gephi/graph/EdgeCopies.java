package org.nabla.plugin.gephi.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.net.URLEncoder;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.nabla.io.text.XmlWriter;

/** Copies edges and their ends into another graph, to be drawn there. Only ids, labels and looks come along. */
public final class EdgeCopies {
    private final GraphModel model;

    public EdgeCopies(GraphModel model) {
        this.model = model;
    }

    private Node add(Node original) {
        Node node = model.getGraph().getNode(id(original));
        if (node == null) {
            node = model.factory().newNode(id(original));
            node.setLabel(XmlWriter.legal(Names.of(original)));
            node.setPosition(original.x(), original.y());
            node.setSize(original.size());
            node.setColor(original.getColor());
            model.getGraph().addNode(node);
        }
        return node;
    }

    /** SVG export fails on an id that XML cannot hold. */
    private static String id(Element original) {
        String id = original.getId().toString();
        return XmlWriter.legal(id).equals(id) ? id : URLEncoder.encode(id, UTF_8);
    }

    /** The weight sets the copy's thickness. */
    public Edge add(Edge original, Color colour, double weight) {
        // Gephi holds a directed and an undirected edge on one pair only if their kinds differ.
        int kind = original.isDirected() ? 0 : model.addEdgeType("undirected");
        Edge edge = model.factory()
                .newEdge(
                        id(original),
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
