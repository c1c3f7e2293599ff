package org.nabla.plugin.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.plugin.graph.ImportDamage;
import org.nabla.plugin.style.Palette;
import org.nabla.plugin.text.Words;

/** Puts a draft into an empty Gephi graph. It bypasses Gephi's import container, which drops and merges edges. */
final class GraphBuilder {
    private final Draft draft;
    private final GraphModel model;
    private final List<String> notes;

    GraphBuilder(Draft draft, GraphModel model, List<String> notes) {
        this.draft = draft;
        this.model = model;
        this.notes = notes;
    }

    void build(boolean fitToView, Work work) {
        Node[] nodes = nodes(fitToView, work.part(0, 0.1));
        Edge[] edges = edges(nodes, work.part(0.1, 0.5));
        Graph graph = model.getGraph();
        Work adding = work.part(0.5, 1);
        graph.writeLock();
        try {
            graph.addAllNodes(Arrays.asList(nodes));
            for (int edge = 0; edge < edges.length; edge++) {
                adding.step(edge, edges.length);
                graph.addEdge(edges[edge]);
            }
        } finally {
            graph.writeUnlock();
        }
        draft.graphValues.forEach(graph::setAttribute);
        ImportDamage.ruleOut(model);
    }

    private Node[] nodes(boolean fitToView, Work work) {
        Node[] nodes = draft.nodeIds.stream().map(model.factory()::newNode).toArray(Node[]::new);
        DrawingColumns drawing = new DrawingColumns(draft.nodeColumns);
        drawing.place(nodes, fitToView, model);
        drawing.resize(nodes);
        drawing.colour(nodes, Palette.NODE);
        drawing.label(nodes);
        DraftColumn name = draft.nodeColumns.stream()
                .filter(column -> column.isTitled("name"))
                .findFirst()
                .orElseGet(() -> new DraftColumn(""));
        for (int node = 0; node < nodes.length; node++) {
            if (nodes[node].getLabel() == null) {
                nodes[node].setLabel(Objects.toString(name.get(node), draft.nodeIds.get(node)));
            }
        }
        fill(model.getNodeTable(), draft.nodeColumns, nodes, work);
        return nodes;
    }

    private Edge[] edges(Node[] nodes, Work work) {
        String[] ids = draft.uniqueEdgeIds();
        IntFunction<@Nullable String> kinds = draft.storableKinds();
        Edge[] edges = new Edge[ids.length];
        Work making = work.part(0, 0.5);
        for (int edge = 0; edge < edges.length; edge++) {
            making.step(edge, edges.length);
            String kind = kinds.apply(edge);
            edges[edge] = model.factory()
                    .newEdge(
                            ids[edge],
                            nodes[draft.source(edge)],
                            nodes[draft.target(edge)],
                            kind == null ? 0 : model.addEdgeType(kind),
                            1,
                            !draft.undirected.get(edge));
        }
        DrawingColumns drawing = new DrawingColumns(draft.edgeColumns);
        drawing.weigh(edges);
        drawing.colour(edges, DrawingColumns.INHERITED);
        drawing.label(edges);
        fill(model.getEdgeTable(), draft.edgeColumns, edges, work.part(0.5, 1));
        return edges;
    }

    private void fill(Table table, List<DraftColumn> drafts, Element[] elements, Work work) {
        List<Column> columns = new ArrayList<>();
        List<ValueType> types = new ArrayList<>();
        for (DraftColumn column : drafts) {
            work.checkCancelled();
            ValueType type = column.type();
            if (type == ValueType.TEXT && column.declared != null && column.declared != type) {
                notes.add("Some values of " + Words.quote(column.title)
                        + " are not of the type that the file declares, so the column was read as text.");
            }
            String id = column.id.isBlank() ? "column" : column.id.toLowerCase(Locale.ROOT);
            while (table.hasColumn(id)) {
                id += "_";
            }
            types.add(type);
            columns.add(table.addColumn(
                    id, column.title.isBlank() ? id : column.title, type.javaClass, Origin.DATA, null, true));
        }
        for (int row = 0; row < elements.length; row++) {
            work.step(row, elements.length);
            for (int i = columns.size() - 1; i >= 0; i--) {
                Object value = types.get(i).parse(drafts.get(i).get(row));
                if (value != null) {
                    elements[row].setAttribute(columns.get(i), value);
                }
            }
        }
    }
}
