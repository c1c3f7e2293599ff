package org.nabla.io.reading.json;

import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.EdgeTable;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.table.TableLayout;

/**
 * Reads node-link JSON, Cytoscape's JSON, JSON Graph Format, and arrays or lines of edges. One record is in memory at
 * a time.
 */
public final class JsonNetworks {
    private static final Pattern CX =
            Pattern.compile("\\s*\\[\\s*\\{\\s*\"(CXVersion\"|hasFragments\"|[^\"]+\"\\s*:\\s*\\[\\s*[{\\]])");
    private static final Set<String> RECORD_OF_NODE = Set.of("node", "entity", "vertex");
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private static final String LISTS = "edges|links|connections|relationships|relations|elements|triples|data";

    private final JsonReader json;
    /** NetworkX lists the neighbours of each node in the order of the nodes. */
    private final List<JsonArray> adjacency = new ArrayList<>();

    private final Records nodes = new Records();
    private final Records edges = new Records();
    private boolean directed = true;

    private JsonNetworks(JsonReader json) {
        this.json = json;
    }

    public static Draft read(InputFile file, ReadOptions options, Work work) throws IOException {
        try (JsonReader json = new BoundedJson(file.text(work.part(0, 0.7)))) {
            return CX.matcher(file.start()).lookingAt()
                    ? CxReader.read(json)
                    : new JsonNetworks(json).read(options, work.part(0.7, 1));
        } catch (JsonParseException
                | MalformedJsonException
                | EOFException
                | IllegalStateException
                | NumberFormatException e) {
            if (e instanceof CancellationException) {
                throw (CancellationException) e;
            }
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new UnusableInputException(
                    place.find() ? say("JsonNetworks.damagedAt", place.group()) : say("JsonNetworks.damaged"), e);
        }
    }

    private Draft read(ReadOptions options, Work work) throws IOException {
        while (json.peek() != JsonToken.END_DOCUMENT) {
            value("", 0);
        }
        addNeighbours();
        if (edges.isEmpty()) {
            throw unusable("JsonNetworks.noEdges");
        }
        Grid grid = edges.grid();
        if (!edges.titles().isEmpty()) {
            grid.addHeader(edges.titles());
        }
        TableLayout layout =
                new TableLayout(grid, edges.titles().isEmpty() ? options : options.switched(ReadOption.HEADER, true));
        Draft draft = new Draft();
        addNodes(
                draft,
                IntStream.range(layout.hasHeader() ? 1 : 0, grid.size())
                        .boxed()
                        .flatMap(row -> Stream.of(grid.cell(row, layout.source()), grid.cell(row, layout.target())))
                        .collect(toSet()));
        // An edge's own word on its direction then overrules the graph's.
        draft.undirected.set(0, grid.size(), !directed);
        EdgeTable.read(layout, draft, work);
        draft.undirected.clear(Math.min(draft.edgeCount(), grid.size()), grid.size());
        return draft;
    }

    /** The ends name nodes by one of their keys or, as in D3, by their place in the list. */
    private void addNodes(Draft draft, Set<String> ends) {
        Grid grid = nodes.grid();
        List<String> titles = nodes.titles();
        boolean places = ends.stream()
                .allMatch(end -> end.matches("\\d{0,9}") && (end.isEmpty() || Integer.parseInt(end) < grid.size()));
        // Ends that are all places name nodes by a key only if they all are such keys too.
        int most =
                places ? 2 * (int) ends.stream().filter(end -> !end.isEmpty()).count() - 1 : ends.size();
        IntToLongFunction endsNamed = column -> IntStream.range(0, grid.size())
                .mapToObj(row -> grid.cell(row, column))
                .filter(ends::contains)
                .distinct()
                .count();
        int id = IntStream.range(0, titles.size())
                .filter(column -> titles.get(column).matches("(?i)_?id|key|name|label"))
                .boxed()
                .sorted(Comparator.comparing(column -> !titles.get(column).equalsIgnoreCase("id")))
                .filter(column -> 2 * endsNamed.applyAsLong(column) > most
                        && (titles.get(column).matches("(?i)id|key")
                                || !ends.stream().allMatch(end -> end.matches("\\d+"))))
                .findFirst()
                .orElse(-1);
        if (id < 0 && !places) {
            if (!nodes.isEmpty()) {
                draft.notes.add(say("JsonNetworks.nodeListUnused"));
            }
            return;
        }
        IntUnaryOperator nodeOfRow = row -> draft.node(id < 0 ? Integer.toString(row) : grid.cell(row, id));
        for (int row = 0; row < grid.size(); row++) {
            int node = nodeOfRow.applyAsInt(row);
            for (int column = 0; column < grid.length(row); column++) {
                boolean isName = titles.get(column).equals("id") && !titles.contains("name");
                if (column != id && !grid.cell(row, column).isEmpty()) {
                    draft.nodeColumn(isName ? "name" : titles.get(column)).set(node, grid.cell(row, column));
                }
            }
        }
        grid.sideColumns()
                .forEach((title, values) -> Arrays.stream(values.filledRows())
                        .forEach(number ->
                                draft.nodeColumn(title).set(nodeOfRow.applyAsInt(number - 1), values.get(number))));
    }

    private void value(String key, int depth) throws IOException {
        boolean ofNodes = key.matches("nodes|vertices|entities");
        if (json.peek() == JsonToken.BEGIN_ARRAY && key.equals("graphs")) {
            json.beginArray();
            for (int graphs = 0; json.hasNext(); graphs++) {
                if (graphs > 0) {
                    throw unusable("JsonNetworks.severalGraphs");
                }
                value("graph", depth);
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_ARRAY && key.equals("adjacency")) {
            json.beginArray();
            while (json.hasNext()) {
                adjacency.add(JsonParser.parseReader(json).getAsJsonArray());
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_ARRAY && (depth == 0 || ofNodes || key.matches(LISTS))) {
            json.beginArray();
            while (json.hasNext()) {
                record(JsonParser.parseReader(json), ofNodes, depth == 0 || key.equals("elements"));
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT && ofNodes) {
            json.beginObject();
            while (json.hasNext()) {
                String id = json.nextName();
                JsonElement node = JsonParser.parseReader(json);
                Map<String, String> values =
                        node.isJsonObject() ? Records.flat(node.getAsJsonObject()) : new LinkedHashMap<>();
                values.put("id", id);
                nodes.add(values);
            }
            json.endObject();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT
                && depth < 3
                && key.matches("|graph|elements|network|options|data")) {
            object(depth);
        } else if (key.equals("directed") || key.equals("type")) {
            directed &=
                    !Records.text(JsonParser.parseReader(json)).matches(key.equals("type") ? "undirected" : "false|0");
        } else {
            json.skipValue();
        }
    }

    /** A whole document without lists of edges is one line of a file of edges. */
    private void object(int depth) throws IOException {
        JsonObject rest = new JsonObject();
        int before = edges.grid().size() + nodes.grid().size();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (depth == 0 && !key.matches(LISTS + "|nodes|vertices|entities|graphs?|network|options|adjacency")) {
                rest.add(key, JsonParser.parseReader(json));
            } else {
                value(key, depth + 1);
            }
        }
        json.endObject();
        if (depth == 0
                && before == edges.grid().size() + nodes.grid().size()
                && (before > 0 || json.peek() != JsonToken.END_DOCUMENT)) {
            record(rest, false, true);
        } else {
            directed &= !Records.text(rest.get("directed")).matches("false|0");
        }
    }

    private void record(JsonElement record, boolean ofNodes, boolean mixed) {
        if (record.isJsonObject()) {
            Map<String, String> values = Records.flat(record.getAsJsonObject());
            boolean node = ofNodes || (mixed && isNode(values));
            values.remove("group", node ? "nodes" : "edges");
            // Neo4j and others say in "type" what a record is, and name the relation under another key.
            if (node
                    ? mixed && RECORD_OF_NODE.contains(values.getOrDefault("type", ""))
                    : mixed
                            && values.getOrDefault("type", "").matches("relation(ship)?|edge")
                            && values.keySet().stream()
                                    .anyMatch(key -> key.matches("(?i)label|relation_?(ship)?_?(type)?"))) {
                values.remove("type");
            }
            (node ? nodes : edges).add(values);
        } else if (record.isJsonArray() && !ofNodes) {
            List<String> cells = new ArrayList<>();
            record.getAsJsonArray().forEach(cell -> cells.add(Records.text(cell)));
            JsonElement last = cells.size() == 3 ? record.getAsJsonArray().get(2) : record;
            if (last.isJsonObject()) {
                addEdge(cells.get(0), cells.get(1), Records.flat(last.getAsJsonObject()));
            } else {
                edges.addCells(cells);
            }
        } else if (ofNodes) {
            nodes.add(Map.of("id", Records.text(record)));
        }
    }

    /** In a list of both nodes and edges, a node says what it is, or has a name and nothing that could be two ends. */
    private static boolean isNode(Map<String, String> values) {
        return "nodes".equals(values.get("group"))
                || RECORD_OF_NODE.contains(values.getOrDefault("type", ""))
                || (Stream.of("source", "from", "start").noneMatch(values::containsKey)
                        && Stream.of("id", "_id", "label").anyMatch(values::containsKey)
                        && !TableLayout.namesEnds(values.keySet()));
    }

    /** An undirected edge is listed at both its ends. */
    private void addNeighbours() {
        int id = nodes.titles().indexOf("id");
        if (!adjacency.isEmpty() && (id < 0 || adjacency.size() > nodes.grid().size())) {
            throw unusable("JsonNetworks.damaged");
        }
        Set<String> done = new HashSet<>();
        for (int row = 0; row < adjacency.size(); row++) {
            String source = nodes.grid().cell(row, id);
            for (JsonElement neighbour : adjacency.get(row)) {
                Map<String, String> own = Records.flat(neighbour.getAsJsonObject());
                String target = Objects.toString(own.remove("id"), "");
                if (directed || !done.contains(target)) {
                    addEdge(source, target, own);
                }
            }
            done.add(source);
        }
    }

    private void addEdge(String source, String target, Map<String, String> own) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("source", source);
        values.put("target", target);
        own.forEach(values::putIfAbsent);
        edges.add(values);
    }
}
