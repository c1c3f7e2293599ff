package org.nabla.io.reading.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.text.TypeValues;

/** Reads XGMML, as its 1.0 draft defines it and as Cytoscape writes it. Nested graphs are flattened. */
public final class XgmmlReader {
    private final Xml xml;
    private final Draft draft = new Draft();

    private XgmmlReader(Xml xml) {
        this.xml = xml;
    }

    public static Draft read(InputFile file, Work work) throws IOException {
        try (Xml xml = new Xml(file.text(work))) {
            XgmmlReader reader = new XgmmlReader(xml);
            xml.nextElement();
            reader.graph(false);
            xml.nextElement();
            return reader.draft;
        }
    }

    private static boolean isTrue(@Nullable String text, boolean otherwise) {
        return text == null ? otherwise : text.matches("(?i)1|true");
    }

    private void graph(boolean outerDirected) {
        boolean directed = isTrue(xml.attribute("directed"), outerDirected);
        xml.text(() -> {
            if (xml.name().equals("node")) {
                node(directed);
            } else if (xml.name().equals("edge")) {
                edge(directed);
            } else if (xml.name().equals("att")) {
                values(directed);
            }
        });
    }

    private void node(boolean directed) {
        // A nested graph only refers to nodes that are defined elsewhere.
        if (xml.attribute("href") != null && xml.attribute("id") == null) {
            return;
        }
        int node = draft.node(xml.attribute("id") == null ? xml.required("label") : xml.required("id"));
        draft.nodeColumn("label").set(node, xml.attribute("label"));
        xml.text(() -> {
            if (xml.name().equals("att")) {
                attribute(draft::nodeColumn, node, directed);
            } else if (xml.name().equals("graphics") && xml.attribute("x") != null && xml.attribute("y") != null) {
                draft.nodeColumn("x").set(node, xml.attribute("x"));
                // Cytoscape's y axis points down.
                draft.nodeColumn("y").set(node, ("-" + xml.attribute("y")).replace("--", ""));
            }
        });
    }

    private void edge(boolean directed) {
        if (xml.attribute("href") != null && xml.attribute("source") == null) {
            return;
        }
        int edge = draft.addEdge(xml.required("source"), xml.required("target"));
        draft.edgeIds.set(edge, xml.attribute("id"));
        draft.undirected.set(edge, !isTrue(xml.attribute("directed"), directed));
        draft.edgeColumn("label").set(edge, xml.attribute("label"));
        if (xml.attribute("weight") != null) {
            draft.edgeColumn("weight").set(edge, xml.attribute("weight"));
        }
        xml.text(() -> {
            if (xml.name().equals("att")) {
                attribute(draft::edgeColumn, edge, directed);
            }
        });
    }

    private void attribute(Function<String, DraftColumn> columns, int row, boolean directed) {
        String name = xml.attribute("name");
        List<String> values = values(directed);
        if (name != null && !values.isEmpty()) {
            columns.apply(name).set(row, TypeValues.list(values));
        }
    }

    /** An att holds a value, a list of further atts, or a graph. */
    private List<String> values(boolean directed) {
        List<String> values = new ArrayList<>();
        Optional.ofNullable(xml.attribute("value")).ifPresent(values::add);
        xml.text(() -> {
            if (xml.name().equals("att")) {
                values.addAll(values(directed));
            } else if (xml.name().equals("graph")) {
                graph(directed);
            }
        });
        return values;
    }
}
