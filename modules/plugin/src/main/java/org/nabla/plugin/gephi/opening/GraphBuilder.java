package org.nabla.plugin.gephi.opening;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.nabla.analysis.Palette;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.reading.draft.DrawingColumns;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.plugin.gephi.graph.ImportDamage;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.Positions;
import org.nabla.plugin.gephi.graph.Times;
import org.nabla.plugin.view.NodeNames;

/**
 * Puts a file's network into an empty Gephi graph. It bypasses Gephi's import container, which drops and merges edges.
 */
final class GraphBuilder {
    private final Color labelColour = NodeNames.usualColour();

    private final NetworkTable table;
    private final GraphModel model;

    GraphBuilder(NetworkTable table, GraphModel model) {
        this.table = table;
        this.model = model;
    }

    void build(boolean fitToView, Work work) {
        Graph graph = model.getGraph();
        Locks.writing(model, () -> {
            Node[] nodes = nodes(fitToView, work.part(0, 0.1));
            Edge[] edges = edges(nodes, work.part(0.1, 0.5));
            Work adding = work.part(0.5, 1);
            graph.addAllNodes(Arrays.asList(nodes));
            for (int edge = 0; edge < edges.length; edge++) {
                adding.step(edge, edges.length);
                graph.addEdge(edges[edge]);
            }
            table.graphValues().forEach(graph::setAttribute);
            Times.set(model, edges, table);
        });
        ImportDamage.ruleOut(model);
    }

    private Node[] nodes(boolean fitToView, Work work) {
        DrawingColumns looks = table.nodeLooks();
        Node[] nodes = new Node[table.nodeCount()];
        for (int i = 0; i < nodes.length; i++) {
            work.step(i, 2L * nodes.length);
            nodes[i] = model.factory().newNode(table.nodeId(i));
            nodes[i].setLabel(table.nodeName(i));
            nodes[i].setSize((float) looks.number("size", i, Positions.nodeSize(nodes.length)));
            colour(nodes[i], looks, i);
        }
        List<DataColumn> columns = new ArrayList<>(table.nodeColumns());
        Positions.spread(nodes);
        if (looks.has("x")) {
            place(nodes, fitToView, columns);
        } else {
            Positions.markInvented(model, nodes);
        }
        fill(model.getNodeTable(), columns, nodes, work.part(0.5, 1));
        return nodes;
    }

    /** Positions that Gephi could not show, such as longitudes, are scaled, and the originals kept in columns. */
    private void place(Node[] nodes, boolean fitToView, List<DataColumn> columns) {
        DrawingColumns looks = table.nodeLooks();
        for (int i = 0; i < nodes.length; i++) {
            nodes[i].setPosition(
                    (float) looks.number("x", i, nodes[i].x()), (float) looks.number("y", i, nodes[i].y()), (float)
                            looks.number("z", i, 0));
        }
        if (fitToView && !Positions.suitGephi(nodes)) {
            Positions.fit(
                    nodes,
                    node -> looks.number("x", node, nodes[node].x()),
                    node -> looks.number("y", node, nodes[node].y()),
                    Positions.usualSpan(nodes.length));
            for (String axis : List.of("x", "y")) {
                if (columns.stream().noneMatch(column -> column.isNamed(axis))) {
                    columns.add(new DataColumn(
                            axis,
                            axis,
                            Double.class,
                            nodes.length,
                            node -> looks.text(axis, node) == null ? null : looks.number(axis, node, 0)));
                }
            }
        }
    }

    /** Never transparent: Gephi 0.10 takes that for "the node's colour", but 0.11 for invisible. */
    private void colour(Element element, DrawingColumns looks, int row) {
        element.setColor(new Color(looks.colour(row, Palette.NODE.getRGB()), true));
        element.getTextProperties().setColor(labelColour);
    }

    private Edge[] edges(Node[] nodes, Work work) {
        DrawingColumns looks = table.edgeLooks();
        Edge[] edges = new Edge[table.edgeCount()];
        for (int i = 0; i < edges.length; i++) {
            work.step(i, 2L * edges.length);
            String kind = table.kind(i);
            edges[i] = model.factory()
                    .newEdge(
                            table.edgeId(i),
                            nodes[table.source(i)],
                            nodes[table.target(i)],
                            kind == null ? 0 : model.addEdgeType(kind),
                            looks.number("weight", i, 1),
                            table.isDirected(i));
            colour(edges[i], looks, i);
            if (looks.has("label")) {
                edges[i].setLabel(looks.text("label", i));
            }
        }
        fill(model.getEdgeTable(), table.ownEdgeColumns(), edges, work.part(0.5, 1));
        return edges;
    }

    private static void fill(Table into, List<DataColumn> data, Element[] elements, Work work) {
        List<Column> columns = data.stream()
                .map(column -> into.addColumn(column.id(), column.title(), column.type(), Origin.DATA, null, true))
                .collect(toList());
        for (int row = 0; row < elements.length; row++) {
            work.step(row, elements.length);
            for (int i = columns.size() - 1; i >= 0; i--) {
                Object value = data.get(i).cell(row);
                if (value != null) {
                    elements[row].setAttribute(columns.get(i), value);
                }
            }
        }
    }
}
