package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.TypeValues;

/** Several networks as one. A part's name is the type of its untyped edges, or their time. */
public final class Parts {
    private final List<String> names = new ArrayList<>();
    private final List<NetworkTable> networks = new ArrayList<>();

    /** The edges that a part's name has dated, by what makes them the same edge. */
    private final Map<List<Object>, Integer> periodEdges = new HashMap<>();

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
        Periods periods = new Periods(names);
        for (int i : periods.order()) {
            work.step(i, networks.size());
            NetworkTable part = networks.get(i);
            IntFunction<String> id = byName ? part::nodeName : part::nodeId;
            addNodes(part, id, whole);
            Optional<DataColumn> types = Optional.ofNullable(typeColumn)
                    .flatMap(name -> TypeColumns.find(part, name))
                    .or(() -> TypeColumns.evident(part));
            addEdges(i, periods, id, types, whole);
            for (String note : part.notes()) {
                // The dates are read again, from all parts together.
                if (!part.times().notes().contains(note)) {
                    whole.notes.add(names.get(i) + ": " + note);
                }
            }
        }
        whole.notes.add(
                0,
                periodEdges.isEmpty()
                        ? say("Parts.merged", networks.size(), names)
                        : say("Parts.periods", networks.size(), names));
        return whole;
    }

    private static boolean numbersNamedNodes(NetworkTable part) {
        return IntStream.range(0, part.nodeCount())
                        .allMatch(node -> part.nodeId(node).matches("n?\\d+")
                                && !part.nodeName(node).equals(part.nodeId(node)))
                && IntStream.range(0, part.nodeCount()).mapToObj(part::nodeName).allMatch(new HashSet<>()::add);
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

    private void addEdges(int place, Periods periods, IntFunction<String> id, Optional<DataColumn> types, Draft whole) {
        NetworkTable part = networks.get(place);
        DraftColumn type = whole.edgeColumns.get(0);
        List<DataColumn> columns = part.edgeColumns().stream()
                .filter(column -> column.holdsValues()
                        && !column.id().equals(types.map(DataColumn::id).orElse("")))
                .collect(toList());
        List<DraftColumn> values = columns.stream()
                .map(column ->
                        whole.edgeColumn(column.isNamed(type.title()) ? column.title() + " (2)" : column.title()))
                .collect(toList());
        boolean period = !periods.times.isEmpty()
                && part.times().isEmpty()
                && part.times().refusal().isEmpty();
        Map<List<Object>, Integer> copies = new HashMap<>();
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            int row = edge;
            String source = id.apply(part.source(edge));
            String target = id.apply(part.target(edge));
            String own = types.map(column -> text(column.cell(row)))
                    .filter(text -> !text.isEmpty())
                    .orElse(periods.types.get(place));
            List<String> cells =
                    columns.stream().map(column -> text(column.cell(row))).collect(toList());
            List<Object> same = List.of(
                    part.isDirected(edge) ? List.of(source, target) : new HashSet<>(List.of(source, target)),
                    own,
                    periods.releases ? "" : cells);
            int merged = period
                    ? periodEdges.computeIfAbsent(
                            List.of(same, copies.merge(same, 1, Integer::sum)), unseen -> whole.addEdge(source, target))
                    : whole.addEdge(source, target);
            whole.undirected.set(merged, !part.isDirected(edge));
            type.set(merged, own);
            whole.edgeIds.set(merged, part.edgeId(edge).equals(Integer.toString(edge)) ? null : part.edgeId(edge));
            IntStream.range(0, cells.size()).forEach(i -> values.get(i).set(merged, cells.get(i)));
            if (period) {
                String spell = "[" + periods.times.get(place) + ", " + periods.times.get(place) + "]>";
                String earlier = whole.edgeColumn(EdgeTimes.TIMESET).get(merged);
                whole.edgeColumn(EdgeTimes.TIMESET)
                        .set(merged, (earlier == null ? "<" : earlier.replace(">", "; ")) + spell);
            } else if (!part.times().isEmpty() && columns.stream().noneMatch(part.times()::comesFrom)) {
                whole.edgeColumn(EdgeTimes.TIMESET).set(merged, part.times().timeset(edge));
            }
        }
    }
}
