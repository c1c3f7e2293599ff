package org.nabla.io.network;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.nabla.io.text.TypeValues;

/** The user's answers by name, as the column checked_type holds them. It never changes. */
public final class CheckedTypes {
    /** A mark for a missing value, so that it never counts as a type. */
    public static final String CANNOT_TELL = "?";

    private final SortedMap<Integer, String> ofEdge;

    private CheckedTypes(SortedMap<Integer, String> ofEdge) {
        this.ofEdge = ofEdge;
    }

    /** Empty if the network has no such column, or keeps its own types in it. */
    public static CheckedTypes in(Network network, DataColumn typeColumn) {
        SortedMap<Integer, String> ofEdge = new TreeMap<>();
        network.edgeColumns().stream()
                .filter(column -> column.isChecked() && !column.id().equals(typeColumn.id()))
                .findFirst()
                .ifPresent(column -> {
                    for (int edge = 0; edge < column.rows(); edge++) {
                        Object cell = column.cell(edge);
                        if (cell != null && !TypeValues.text(cell).isEmpty()) {
                            ofEdge.put(edge, TypeValues.text(cell));
                        }
                    }
                });
        return new CheckedTypes(ofEdge);
    }

    /** With these answers in place of any earlier ones. An empty text takes an answer back. */
    public CheckedTypes with(Map<Integer, String> changes) {
        SortedMap<Integer, String> changed = new TreeMap<>(ofEdge);
        changed.putAll(changes);
        changed.values().removeIf(String::isEmpty);
        return new CheckedTypes(changed);
    }

    /** Empty for an edge without an answer. */
    public String of(int edge) {
        return ofEdge.isEmpty() ? "" : ofEdge.getOrDefault(edge, "");
    }

    public Map<Integer, String> all() {
        return Collections.unmodifiableMap(ofEdge);
    }
}
