package org.nabla.io.reading.json;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.text.TypeValues;

/** JSON objects as the rows of a table, whose columns are all the keys that occur. */
final class Records {
    /** Objects under these keys hold a record's own values. */
    private static final Set<String> WRAPPERS = Set.of("data", "attributes", "properties", "metadata", "position");

    /** Keys that turn up after this many others are kept beside the rows, where their gaps take no memory. */
    private static final int WIDEST = 60;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Grid grid = new Grid("Record");

    /** A list becomes a list cell, and an object stands for its id. */
    static String text(@Nullable JsonElement value) {
        if (value == null || value.isJsonNull()) {
            return "";
        } else if (value.isJsonArray()) {
            List<String> items = new ArrayList<>();
            value.getAsJsonArray()
                    .forEach(item ->
                            items.add(item.isJsonArray() || item.isJsonObject() ? item.toString() : text(item)));
            return TypeValues.list(items);
        } else if (value.isJsonObject()) {
            JsonElement id = value.getAsJsonObject().get("id");
            return id != null && id.isJsonPrimitive() ? id.getAsString() : value.toString();
        }
        return value.getAsString();
    }

    static Map<String, String> flat(JsonObject record) {
        Map<String, String> values = new LinkedHashMap<>();
        record.entrySet().forEach(entry -> {
            if (WRAPPERS.contains(entry.getKey()) && entry.getValue().isJsonObject()) {
                entry.getValue()
                        .getAsJsonObject()
                        .entrySet()
                        .forEach(inner -> values.putIfAbsent(inner.getKey(), text(inner.getValue())));
            } else {
                values.put(entry.getKey(), text(entry.getValue()));
            }
        });
        return values;
    }

    void add(Map<String, String> values) {
        int row = grid.size() + 1;
        values.forEach((key, value) -> {
            if (columns.size() < WIDEST) {
                columns.putIfAbsent(key, columns.size());
            } else if (!columns.containsKey(key)) {
                grid.sideColumns().computeIfAbsent(key, DraftColumn::new).set(row, value);
            }
        });
        addCells(columns.keySet().stream()
                .map(key -> values.getOrDefault(key, ""))
                .collect(toList()));
    }

    void addCells(List<String> cells) {
        grid.add(grid.size() + 1L, cells);
    }

    boolean isEmpty() {
        return grid.size() == 0;
    }

    List<String> titles() {
        return List.copyOf(columns.keySet());
    }

    /** The rows, without their titles. */
    Grid grid() {
        return grid;
    }
}
