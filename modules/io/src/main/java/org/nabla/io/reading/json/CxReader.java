package org.nabla.io.reading.json;

import static org.nabla.io.text.Texts.unusable;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.text.TypeValues;

/** Reads NDEx's CX and CX2: a list of aspects, which may come in any order and in several parts. Edges are directed. */
final class CxReader {
    private final Draft draft = new Draft();
    private final Map<String, Integer> edgeNumbers = new HashMap<>();
    private final List<List<String>> earlyEdgeValues = new ArrayList<>();
    /** CX2 may give a column a short key and a default, under "nodes" and "edges". */
    private final Map<String, String> titleOfKey = new HashMap<>();

    private CxReader() {}

    static Draft read(JsonReader json) throws IOException {
        CxReader reader = new CxReader();
        json.beginArray();
        while (json.hasNext()) {
            json.beginObject();
            while (json.hasNext()) {
                String aspect = json.nextName();
                if (json.peek() == JsonToken.BEGIN_ARRAY
                        && aspect.matches(
                                "nodes|edges|nodeAttributes|edgeAttributes|cartesianLayout|attributeDeclarations")) {
                    json.beginArray();
                    while (json.hasNext()) {
                        reader.element(aspect, JsonParser.parseReader(json).getAsJsonObject());
                    }
                    json.endArray();
                } else {
                    json.skipValue();
                }
            }
            json.endObject();
        }
        json.endArray();
        reader.earlyEdgeValues.forEach(value -> reader.setEdgeValue(value.get(0), value.get(1), value.get(2)));
        return reader.draft;
    }

    private static String required(JsonObject element, String... keys) {
        return Arrays.stream(keys)
                .filter(element::has)
                .map(key -> Records.text(element.get(key)))
                .findFirst()
                .orElseThrow(() -> unusable("CxReader.missingField", keys[0]));
    }

    private void element(String aspect, JsonObject element) {
        switch (aspect) {
            case "nodes":
                int node = draft.node(required(element, "@id", "id"));
                values(element, "nodes", Map.of("n", "name", "r", "represents"))
                        .forEach((title, value) -> draft.nodeColumn(title).set(node, value));
                place(node, element);
                break;
            case "edges":
                int edge = draft.addEdge(required(element, "s"), required(element, "t"));
                String id = required(element, "@id", "id");
                edgeNumbers.put(id, edge);
                draft.edgeIds.set(edge, id);
                values(element, "edges", Map.of("i", "interaction"))
                        .forEach((title, value) -> draft.edgeColumn(title).set(edge, value));
                break;
            case "nodeAttributes":
                TypeValues.names(required(element, "po"))
                        .forEach(owner -> draft.nodeColumn(required(element, "n"))
                                .set(draft.node(owner), Records.text(element.get("v"))));
                break;
            case "edgeAttributes":
                for (String owner : TypeValues.names(required(element, "po"))) {
                    if (!setEdgeValue(owner, required(element, "n"), Records.text(element.get("v")))) {
                        earlyEdgeValues.add(List.of(owner, required(element, "n"), Records.text(element.get("v"))));
                    }
                }
                break;
            case "cartesianLayout":
                place(draft.node(required(element, "node")), element);
                break;
            default:
                declare(element, "nodes", draft::nodeColumn);
                declare(element, "edges", draft::edgeColumn);
        }
    }

    private boolean setEdgeValue(String id, String title, String value) {
        Integer edge = edgeNumbers.get(id);
        if (edge != null) {
            draft.edgeColumn(title).set(edge, value);
        }
        return edge != null;
    }

    private Map<String, String> values(JsonObject element, String aspect, Map<String, String> ofCx1) {
        Map<String, String> values = new LinkedHashMap<>();
        element.entrySet().stream()
                .filter(entry -> ofCx1.containsKey(entry.getKey()))
                .forEachOrdered(
                        entry -> values.put(ofCx1.getOrDefault(entry.getKey(), ""), Records.text(entry.getValue())));
        members(element, "v")
                .forEach(entry -> values.put(
                        titleOfKey.getOrDefault(aspect + entry.getKey(), entry.getKey()),
                        Records.text(entry.getValue())));
        return values;
    }

    private static Set<Map.Entry<String, JsonElement>> members(JsonObject element, String key) {
        return element.has(key) ? element.get(key).getAsJsonObject().entrySet() : Set.of();
    }

    /** Cytoscape's y axis points down. */
    private void place(int node, JsonObject element) {
        if (element.has("x") && element.has("y")) {
            draft.nodeColumn("x").set(node, required(element, "x"));
            draft.nodeColumn("y").set(node, ("-" + required(element, "y")).replace("--", ""));
        }
    }

    private void declare(JsonObject element, String aspect, Function<String, DraftColumn> columns) {
        members(element, aspect).forEach(entry -> {
            JsonObject declaration = entry.getValue().getAsJsonObject();
            columns.apply(entry.getKey()).declare(entry.getKey(), null, Records.text(declaration.get("v")));
            if (declaration.has("a")) {
                titleOfKey.put(aspect + required(declaration, "a"), entry.getKey());
            }
        });
    }
}
