package org.nabla.io.reading.xml;

import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.util.BitSet;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.draft.ValueType;
import org.nabla.io.reading.file.InputFile;

/** Reads GraphML as tools really write it. Nested graphs are flattened. */
public final class GraphMlReader {
    private final Xml xml;
    private final Draft draft = new Draft();
    private final GraphMlKeys keys = new GraphMlKeys(draft);
    private final BitSet declaredNodes = new BitSet();
    private int topGraphs;
    private int repeatedNodes;

    private GraphMlReader(Xml xml) {
        this.xml = xml;
    }

    public static Draft read(InputFile file, Work work) throws IOException {
        try (Xml xml = new Xml(file.text(work))) {
            return new GraphMlReader(xml).read();
        }
    }

    private Draft read() {
        xml.nextElement();
        content("graph", 0, false);
        // Reading on finds whatever is wrong after the root element.
        xml.nextElement();
        keys.apply();
        int undeclared = draft.nodeIds().size() - declaredNodes.cardinality();
        if (undeclared > 0) {
            draft.notes.add(say("GraphMlReader.unlistedNodes", undeclared));
        }
        if (repeatedNodes > 0) {
            draft.notes.add(say("GraphMlReader.repeatedNodeIds", repeatedNodes));
        }
        if (topGraphs > 1) {
            draft.notes.add(say("GraphMlReader.severalGraphs", topGraphs));
        }
        return draft;
    }

    /** Reads what is inside a graph, node or edge. Data belongs to the given row of that domain. */
    private void content(String domain, int row, boolean undirected) {
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            switch (xml.name()) {
                case "key":
                    keys.declare(xml);
                    break;
                case "graph":
                    topGraphs += depth == 1 ? 1 : 0;
                    String edgeDefault = xml.attribute("edgedefault");
                    content(
                            depth == 1 ? "graph" : "nested graph",
                            0,
                            edgeDefault == null
                                    ? undirected
                                    : edgeDefault.strip().equalsIgnoreCase("undirected"));
                    break;
                case "node":
                    node(undirected);
                    break;
                case "edge":
                    edge(undirected);
                    break;
                case "data":
                    data(domain, row);
                    break;
                case "hyperedge":
                    throw xml.fault(say("GraphMlReader.hyperedge"));
                default:
                    xml.text();
            }
        }
    }

    private void node(boolean undirected) {
        int node = draft.node(xml.required("id"));
        repeatedNodes += declaredNodes.get(node) ? 1 : 0;
        declaredNodes.set(node);
        content("node", node, undirected);
    }

    private void edge(boolean undirected) {
        int edge = draft.addEdge(xml.required("source"), xml.required("target"));
        draft.edgeIds.set(edge, xml.attribute("id"));
        draft.kinds.set(edge, xml.attribute("label"));
        String directed = xml.attribute("directed");
        if (directed != null && !ValueType.BOOLEAN.accepts(directed)) {
            throw xml.fault(say("GraphMlReader.badDirection", directed));
        }
        Object stated = ValueType.BOOLEAN.parse(directed);
        draft.undirected.set(edge, stated == null ? undirected : stated.equals(false));
        content("edge", edge, undirected);
    }

    private void data(String domain, int row) {
        String key = xml.required("key");
        boolean[] nested = {false};
        String text = xml.text(() -> {
            nested[0] = true;
            yedGraphics(domain, row);
        });
        if (!nested[0] || !text.isBlank()) {
            keys.set(domain, key, row, text);
        }
    }

    /** yEd keeps labels and positions deep inside its drawing instructions. Its y axis points down. */
    private void yedGraphics(String domain, int row) {
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.name().matches("NodeLabel|EdgeLabel|Label\\.Text")) {
                keys.setDrawn(domain, "label", row, xml.text().strip());
            } else if (xml.name().equals("Geometry") && domain.equals("node")) {
                keys.setDrawn(domain, "x", row, Float.toString((float) (number("x") + number("width") / 2)));
                keys.setDrawn(domain, "y", row, Float.toString((float) (-number("y") - number("height") / 2)));
            }
        }
    }

    private double number(String attribute) {
        double number = DraftColumn.number(xml.attribute(attribute, ""));
        return Double.isNaN(number) ? 0 : number;
    }
}
