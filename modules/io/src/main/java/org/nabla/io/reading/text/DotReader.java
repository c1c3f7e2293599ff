package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;

/**
 * Reads Graphviz's DOT by its grammar: chains of edges, subgraphs as ends, and defaults that hold within their braces.
 */
public final class DotReader {
    private final Tokens tokens;
    private final Draft draft = new Draft();
    private boolean directed;

    private DotReader(Tokens tokens) {
        this.tokens = tokens;
    }

    public static Draft read(InputFile file, Work work) throws IOException {
        try (Reader text = file.text(work)) {
            return new DotReader(new Tokens(text, true)).read();
        }
    }

    private Draft read() {
        tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        block(Map.of(), Map.of(), 0);
        tokens.skip(";");
        if (!tokens.atEnd()) {
            throw tokens.fault(say("DotReader.trailingText"));
        }
        return draft;
    }

    /** Returns the nodes that the block names. */
    private Set<String> block(Map<String, String> outerNode, Map<String, String> outerEdge, int depth) {
        tokens.checkDepth(depth);
        if (!tokens.at("{")) {
            tokens.value();
        }
        tokens.expect("{");
        Map<String, String> ofNodes = new LinkedHashMap<>(outerNode);
        Map<String, String> ofEdges = new LinkedHashMap<>(outerEdge);
        Set<String> named = new LinkedHashSet<>();
        while (!tokens.skip("}")) {
            if (tokens.skip("node")) {
                ofNodes.putAll(attributes());
            } else if (tokens.skip("edge")) {
                ofEdges.putAll(attributes());
            } else if (tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                statement(ofNodes, ofEdges, named, depth);
            }
        }
        return named;
    }

    private void statement(Map<String, String> ofNodes, Map<String, String> ofEdges, Set<String> named, int depth) {
        List<Set<String>> chain = new ArrayList<>();
        do {
            chain.add(tokens.skip("subgraph") || tokens.at("{") ? block(ofNodes, ofEdges, depth + 1) : nodeIds());
            if (chain.size() == 1 && tokens.skip("=")) {
                tokens.value();
                return;
            }
            for (String id : chain.get(chain.size() - 1)) {
                named.add(id);
                if (!draft.hasNode(id)) {
                    describe(id, ofNodes);
                }
            }
        } while (tokens.skip("->") || tokens.skip("--"));
        Map<String, String> values = new LinkedHashMap<>(chain.size() > 1 ? ofEdges : Map.of());
        values.putAll(attributes());
        if (chain.size() == 1) {
            chain.get(0).forEach(id -> describe(id, values));
        }
        for (int i = 1; i < chain.size(); i++) {
            for (String source : chain.get(i - 1)) {
                for (String target : chain.get(i)) {
                    int edge = draft.addEdge(source, target);
                    draft.undirected.set(edge, !directed || "none".equals(values.get("dir")));
                    values.forEach((title, value) ->
                            (title.equals("id") ? draft.edgeIds : draft.edgeColumn(title)).set(edge, value));
                }
            }
        }
    }

    /** Ports only say where an edge is drawn. */
    private Set<String> nodeIds() {
        Set<String> ids = new LinkedHashSet<>();
        do {
            ids.add(tokens.value());
            while (tokens.skip(":")) {
                tokens.value();
            }
        } while (tokens.skip(","));
        return ids;
    }

    private void describe(String id, Map<String, String> values) {
        int node = draft.node(id);
        values.forEach((title, value) ->
                draft.nodeColumn(title).set(node, title.equals("label") ? value.replace("\\N", id) : value));
    }

    private Map<String, String> attributes() {
        Map<String, String> values = new LinkedHashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                String title = tokens.value();
                values.put(title, tokens.skip("=") ? tokens.value() : "true");
                if (!tokens.skip(",")) {
                    tokens.skip(";");
                }
            }
        }
        return values;
    }
}
