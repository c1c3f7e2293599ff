package org.nabla.io.reading.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** Several networks as one. A part's name is the type of its untyped edges. */
public final class Parts {
    private final List<String> names = new ArrayList<>();
    private final List<NetworkTable> networks = new ArrayList<>();

    public void add(String name, NetworkTable network) {
        names.add(name);
        networks.add(network);
    }

    /** {@code typeColumn} names the types of the parts that have such a column. */
    public Draft merged(@Nullable String typeColumn, Work work) {
        Draft whole = new Draft();
        String title = typeColumn == null || typeColumn.matches("#?\\d+") ? "type" : typeColumn;
        if (typeColumn != null
                && networks.stream()
                        .allMatch(part -> part.suggestedTypeColumn() == null
                                && TypeColumns.find(part, typeColumn).isEmpty())) {
            TypeColumns.named(networks.get(0), typeColumn);
        }
        whole.suggestTypeColumn(whole.edgeColumn(title).title());
        // Pajek and GML number the nodes of each file afresh.
        boolean byName = networks.stream().allMatch(Parts::numbersNamedNodes);
        for (int i = 0; i < networks.size(); i++) {
            work.step(i, networks.size());
            NetworkTable part = networks.get(i);
            IntFunction<String> id = byName ? part::nodeName : part::nodeId;
            addNodes(part, id, whole);
            addEdges(
                    part,
                    names.get(i),
                    id,
                    Optional.ofNullable(typeColumn)
                            .flatMap(name -> TypeColumns.find(part, name))
                            .or(() -> TypeColumns.evident(part)),
                    whole);
            for (String note : part.notes()) {
                whole.notes.add(names.get(i) + ": " + note);
            }
        }
        whole.notes.add(0, Texts.of(Parts.class, "merged", networks.size(), Words.quote(names)));
        return whole;
    }

    private static boolean numbersNamedNodes(NetworkTable part) {
        return IntStream.range(0, part.nodeCount())
                        .allMatch(node -> part.nodeId(node).matches("n?\\d+")
                                && !part.nodeName(node).equals(part.nodeId(node)))
                && IntStream.range(0, part.nodeCount())
                                .mapToObj(part::nodeName)
                                .distinct()
                                .count()
                        == part.nodeCount();
    }

    private static String text(@Nullable Object cell) {
        return cell instanceof String ? (String) cell : TypeValues.list(TypeValues.names(cell));
    }

    private static void addNodes(NetworkTable part, IntFunction<String> id, Draft whole) {
        for (int node = 0; node < part.nodeCount(); node++) {
            int merged = whole.node(id.apply(node));
            if (!part.nodeName(node).equals(id.apply(node))) {
                whole.nodeColumn("label").set(merged, part.nodeName(node));
            }
            for (DataColumn column : part.nodeColumns()) {
                whole.nodeColumn(column.title())
                        .set(merged, column.cell(node) == null ? null : text(column.cell(node)));
            }
        }
    }

    private static void addEdges(
            NetworkTable part, String name, IntFunction<String> id, Optional<DataColumn> types, Draft whole) {
        int first = whole.edgeCount();
        DraftColumn type = whole.edgeColumns.get(0);
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            whole.addEdge(id.apply(part.source(edge)), id.apply(part.target(edge)));
            whole.undirected.set(first + edge, !part.isDirected(edge));
            String own = types.isPresent() ? text(types.get().cell(edge)) : "";
            type.set(first + edge, own.isEmpty() ? name : own);
            whole.edgeIds.set(
                    first + edge, part.edgeId(edge).equals(Integer.toString(edge)) ? null : part.edgeId(edge));
        }
        for (DataColumn column : part.edgeColumns()) {
            if (column.holdsValues()
                    && !column.id().equals(types.map(DataColumn::id).orElse(""))) {
                DraftColumn values =
                        whole.edgeColumn(column.isNamed(type.title()) ? column.title() + " (2)" : column.title());
                IntStream.range(0, part.edgeCount()).forEach(edge -> values.set(first + edge, text(column.cell(edge))));
            }
        }
    }
}
