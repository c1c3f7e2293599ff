package org.nabla.analysis.labels;

import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.TypeValues;

/** The user's answers by name, as the column checked_type holds them. It never changes. */
public final class CheckedTypes {
    /** A mark for a missing value, so that it never counts as a type. */
    public static final String CANNOT_TELL = "?";

    public static final String NO_SUCH_EDGE = "no such edge";
    public static final CheckedTypes NONE = new CheckedTypes(new TreeMap<>());

    private final SortedMap<Integer, String> ofEdge;

    public CheckedTypes(SortedMap<Integer, String> ofEdge) {
        this.ofEdge = ofEdge;
    }

    /** Empty if the network has no such column, or keeps its own types in it. */
    public static Optional<CheckedTypes> in(Network network, DataColumn typeColumn) {
        return network.edgeColumns().stream()
                .filter(column -> column.isChecked() && !column.id().equals(typeColumn.id()))
                .findFirst()
                .map(column -> {
                    SortedMap<Integer, String> ofEdge = new TreeMap<>();
                    for (int edge = 0; edge < column.rows(); edge++) {
                        Object cell = column.cell(edge);
                        if (cell != null && !TypeValues.text(cell).isEmpty()) {
                            ofEdge.put(edge, TypeValues.text(cell));
                        }
                    }
                    return new CheckedTypes(ofEdge);
                });
    }

    /** The texts that differ from the {@code earlier} ones, with an empty one for an answer that is gone. */
    public Map<Integer, String> changesSince(CheckedTypes earlier) {
        return Stream.concat(ofEdge.keySet().stream(), earlier.ofEdge.keySet().stream())
                .filter(edge -> !of(edge).equals(earlier.of(edge)))
                .collect(toMap(edge -> edge, this::of, (one, same) -> one, TreeMap::new));
    }

    /** Empty for an edge without an answer. */
    public String of(int edge) {
        return ofEdge.isEmpty() ? "" : ofEdge.getOrDefault(edge, "");
    }

    public Map<Integer, String> all() {
        return Collections.unmodifiableMap(ofEdge);
    }
}
