package org.nabla.plugin.gephi.opening;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.Palette;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.XmlWriter;
import org.nabla.plugin.gephi.graph.GraphColumns;
import org.nabla.plugin.gephi.graph.Positions;

/**
 * Writes GraphML that our import reads back whole. Gephi's exporter loses Kind and edge colours, and hides failures.
 */
public final class GraphMlOutput {
    private static final Map<Class<?>, String> TYPES = Map.of(
            Boolean.class,
            "boolean",
            Byte.class,
            "int",
            Short.class,
            "int",
            Integer.class,
            "int",
            Long.class,
            "long",
            Float.class,
            "float",
            Double.class,
            "double");

    private final GraphModel model;
    private final XmlWriter out;
    private final Set<String> keyIds = new HashSet<>();

    public GraphMlOutput(GraphModel model, Writer text) throws IOException {
        this.model = model;
        out = new XmlWriter(text);
    }

    public void write(Work work) throws IOException {
        Graph graph = model.getGraph();
        Node[] nodes = graph.getNodes().toArray();
        Edge[] edges = graph.getEdges().toArray();
        out.declaration()
                .open("graphml")
                .attribute("xmlns", "http://graphml.graphdrawing.org/xmlns")
                .line();
        // Edge columns go first and so keep their ids, by which the stored settings name them.
        Keys<Edge> edgeKeys = edgeKeys(edges);
        Keys<Node> nodeKeys = nodeKeys(nodes);
        Keys<Graph> graphKeys = new Keys<>("graph");
        for (String name : new TreeSet<>(graph.getAttributeKeys())) {
            if (graph.getAttribute(name) instanceof String) {
                graphKeys.add(name, name, String.class, whole -> whole.getAttribute(name));
            }
        }
        boolean directed = edges.length == 0 || Arrays.stream(edges).anyMatch(Edge::isDirected);
        out.open("graph").attribute("edgedefault", directed ? "directed" : "undirected");
        graphKeys.write(graph).line();
        for (Node node : nodes) {
            out.open("node").attribute("id", node.getId());
            nodeKeys.write(node).close().line();
        }
        for (int i = 0; i < edges.length; i++) {
            work.step(i, edges.length);
            Edge edge = edges[i];
            out.open("edge")
                    .attribute("id", edge.getId())
                    .attribute("source", edge.getSource().getId())
                    .attribute("target", edge.getTarget().getId());
            if (edge.isDirected() != directed) {
                out.attribute("directed", false);
            }
            String kind = kindOf(edge);
            if (!kind.isEmpty()) {
                out.attribute("label", kind);
            }
            edgeKeys.write(edge).close().line();
        }
        out.close().line().close().line().flush();
    }

    private static String kindOf(Edge edge) {
        return Objects.toString(edge.getTypeLabel(), "").strip();
    }

    private Keys<Edge> edgeKeys(Edge[] edges) throws IOException {
        Keys<Edge> keys = columnKeys("edge", model.getEdgeTable(), edges);
        if (model.getEdgeTable().getColumn("weight").isDynamic()) {
            keys.addUnlessTitled("weight over time", String.class, edge -> edge.getAttribute("weight"));
        } else if (Arrays.stream(edges).anyMatch(edge -> edge.getWeight() != 1)) {
            keys.addUnlessTitled("weight", Double.class, GraphColumns::weight);
        }
        if (Arrays.stream(edges).anyMatch(edge -> !kindOf(edge).isEmpty())) {
            // NetworkX and igraph read only declared attributes, and not the label that keeps it a Kind for Gephi.
            keys.add(
                    "kind",
                    keys.titles.contains("kind") ? "Gephi's Kind" : DataColumn.KIND,
                    String.class,
                    edge -> kindOf(edge).isEmpty() ? null : kindOf(edge));
        }
        addColours(keys, edges, colour -> colour.getAlpha() > 0 && !colour.equals(Palette.NODE));
        return keys;
    }

    private Keys<Node> nodeKeys(Node[] nodes) throws IOException {
        Keys<Node> keys = columnKeys("node", model.getNodeTable(), nodes);
        if (!Positions.areInvented(model)) {
            keys.addUnlessTitled("x", Float.class, Node::x);
            keys.addUnlessTitled("y", Float.class, Node::y);
        }
        if (Arrays.stream(nodes).anyMatch(node -> node.z() != 0)) {
            keys.addUnlessTitled("z", Float.class, Node::z);
        }
        if (Arrays.stream(nodes).anyMatch(node -> node.size() != Positions.nodeSize(nodes.length))) {
            keys.addUnlessTitled("size", Float.class, Node::size);
        }
        addColours(keys, nodes, colour -> !colour.equals(Palette.NODE));
        return keys;
    }

    private <E extends Element> Keys<E> columnKeys(String domain, Table table, E[] elements) throws IOException {
        Keys<E> keys = new Keys<>(domain);
        for (Column column : table.toArray()) {
            if (!column.isProperty()
                    || (column.getId().matches("label|timeset")
                            && Arrays.stream(elements).anyMatch(element -> element.getAttribute(column) != null))) {
                keys.add(
                        column.getId(),
                        column.isProperty() ? column.getId() : column.getTitle(),
                        column.getTypeClass(),
                        element -> element.getAttribute(column) instanceof TimeSet
                                ? ((TimeSet<?>) element.getAttribute(column)).toString(model.getTimeFormat())
                                : element.getAttribute(column));
            }
        }
        return keys;
    }

    private <E extends Element> void addColours(Keys<E> keys, E[] elements, Predicate<Color> chosen)
            throws IOException {
        if (Arrays.stream(elements).map(Element::getColor).anyMatch(chosen)
                && Collections.disjoint(keys.titles, Set.of("r", "g", "b"))) {
            List<Function<Color, Integer>> channels =
                    List.of(Color::getRed, Color::getGreen, Color::getBlue, Color::getAlpha);
            for (int i = 0; i < channels.size(); i++) {
                Function<Color, Integer> channel = channels.get(i);
                keys.addUnlessTitled(
                        "rgba".substring(i, i + 1),
                        Integer.class,
                        element -> chosen.test(element.getColor()) ? channel.apply(element.getColor()) : null);
            }
        }
    }

    /** The keys of one domain, each declared as it is added. */
    private final class Keys<E> {
        private final String domain;
        private final Set<String> titles = new HashSet<>();
        private final Map<String, Function<E, @Nullable Object>> byId = new LinkedHashMap<>();

        Keys(String domain) {
            this.domain = domain;
        }

        /** A user's column of that title says more than the built-in property that was made from it. */
        void addUnlessTitled(String title, Class<?> type, Function<E, @Nullable Object> value) throws IOException {
            if (!titles.contains(title)) {
                add(title, title, type, value);
            }
        }

        void add(String wantedId, String title, Class<?> type, Function<E, @Nullable Object> value) throws IOException {
            String id = wantedId;
            while (!keyIds.add(id)) {
                id = domain + "_" + id;
            }
            titles.add(title.toLowerCase(Locale.ROOT));
            byId.put(id, value);
            out.empty("key")
                    .attribute("id", id)
                    .attribute("for", domain)
                    .attribute("attr.name", title)
                    .attribute("attr.type", TYPES.getOrDefault(type, "string"))
                    .line();
        }

        XmlWriter write(E element) throws IOException {
            for (Map.Entry<String, Function<E, @Nullable Object>> key : byId.entrySet()) {
                Object value = key.getValue().apply(element);
                if (value != null) {
                    out.open("data")
                            .attribute("key", key.getKey())
                            .text(value.getClass().isArray() ? AttributeUtils.printArray(value) : value.toString())
                            .close();
                }
            }
            return out;
        }
    }
}
