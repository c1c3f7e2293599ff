package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toUnmodifiableList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.network.TimeColumns;
import org.nabla.io.reading.file.Shape;

/** A file's network, finished: with the ids, names and typed columns that it will have in Gephi. It never changes. */
public final class NetworkTable implements Network {
    private final Draft draft;
    private final List<String> nodeIds;
    private final String[] edgeIds;
    private final String[] nodeLabels;
    private final IntFunction<@Nullable String> kinds;
    private final DrawingColumns nodeLooks;
    private final DrawingColumns edgeLooks;
    private final List<DataColumn> nodeColumns;
    private final List<DataColumn> edgeColumns;
    private final List<String> notes;
    private final EdgeTimes times;

    /** The draft must not be used afterwards. */
    public NetworkTable(Draft draft, Work work) {
        this.draft = draft;
        nodeIds = draft.nodeIds();
        notes = new ArrayList<>(draft.notes);
        edgeIds = draft.uniqueEdgeIds();
        work.report(0.4);
        kinds = draft.storableKinds();
        nodeLooks = new DrawingColumns(draft.nodeColumns, true);
        Draft.titled(draft.edgeColumns, "weight")
                .flatMap(column -> LikelySlips.readWeights(column, draft))
                .ifPresent(notes::add);
        edgeLooks = new DrawingColumns(draft.edgeColumns, false);
        DraftColumn names = NameColumn.evident(nodeLooks.rest(), nodeIds.size());
        nodeLabels = new String[draft.nodeIds().size()];
        for (int node = 0; node < nodeLabels.length; node++) {
            nodeLabels[node] = Objects.toString(
                    nodeLooks.text("label", node),
                    Objects.toString(names.get(node), draft.nodeIds().get(node)));
        }
        nodeColumns = typed(
                nodeLooks.rest(), nodeLabels.length, Set.of("id", "label", "timeset"), notes, work.part(0.4, 0.6));
        List<DataColumn> read = typed(
                edgeLooks.rest(),
                edgeIds.length,
                Set.of("id", "label", "timeset", "weight"),
                notes,
                work.part(0.6, 0.9));
        times = TimeColumns.read(
                read.stream()
                        .filter(column ->
                                !column.title().equalsIgnoreCase(draft.graphValues.get(SUGGESTED_TYPE_COLUMN)))
                        .collect(toList()),
                draft.graphValues.get(EdgeTimes.COLUMNS),
                draft.graphValues.get(EdgeTimes.FORMAT));
        notes.addAll(times.notes());
        edgeColumns = read.stream()
                .filter(column -> times.isEmpty() || !TimeColumns.holdsSpells(column))
                .collect(toUnmodifiableList());
        notes.addAll(LikelySlips.ofNames(nodeLabels));
        long weightless = Indices.count(edgeLooks.has("weight") ? edgeIds.length : 0, edge -> weight(edge) == null);
        if (weightless > 0) {
            notes.add(say("NetworkTable.blankWeights", weightless));
        }
    }

    private static List<DataColumn> typed(
            List<DraftColumn> drafts, int rows, Set<String> builtIn, List<String> notes, Work work) {
        Set<String> ids = new HashSet<>(builtIn);
        List<DataColumn> columns = new ArrayList<>();
        for (DraftColumn column : drafts) {
            work.report((double) columns.size() / drafts.size());
            ValueType type = column.type();
            if (column.breaksDeclaration(type)) {
                notes.add(say("NetworkTable.valuesOfOtherType", column.title()));
            }
            String id = column.id().isBlank() ? "column" : column.id().toLowerCase(Locale.ROOT);
            while (!ids.add(id)) {
                id += "_";
            }
            columns.add(new DataColumn(
                    id, column.title().isBlank() ? id : column.title(), type.javaClass, rows, column.parsed(type)));
        }
        return List.copyOf(columns);
    }

    @Override
    public int nodeCount() {
        return nodeLabels.length;
    }

    @Override
    public int edgeCount() {
        return edgeIds.length;
    }

    @Override
    public int source(int edge) {
        return draft.source(edge);
    }

    @Override
    public int target(int edge) {
        return draft.target(edge);
    }

    @Override
    public boolean isDirected(int edge) {
        return !draft.undirected.get(edge);
    }

    @Override
    public int undirectedCount() {
        return draft.undirected.cardinality();
    }

    @Override
    public String nodeId(int node) {
        return nodeIds.get(node);
    }

    @Override
    public String nodeName(int node) {
        return nodeLabels[node].isBlank() ? nodeId(node) : nodeLabels[node];
    }

    @Override
    public String edgeId(int edge) {
        return edgeIds[edge];
    }

    @Override
    public List<DataColumn> nodeColumns() {
        return nodeColumns;
    }

    @Override
    public List<DataColumn> edgeColumns() {
        return Stream.concat(
                        edgeColumns.stream(),
                        Stream.of(
                                builtIn(
                                        "label",
                                        "Label",
                                        String.class,
                                        edgeLooks.has("label"),
                                        edge -> edgeLooks.text("label", edge)),
                                builtIn("weight", "Weight", Double.class, edgeLooks.has("weight"), this::weight),
                                builtIn(
                                        DataColumn.KIND_ID,
                                        DataColumn.KIND,
                                        String.class,
                                        !draft.kinds.isEmpty(),
                                        this::kind)))
                .collect(toList());
    }

    private DataColumn builtIn(
            String id, String title, Class<?> type, boolean given, IntFunction<@Nullable Object> cells) {
        if (given) {
            return new DataColumn(id, title, type, edgeCount(), cells);
        }
        return DataColumn.constant(id, title, type, edgeCount(), type == Double.class ? 1.0 : null);
    }

    /** The edge columns without the built-in ones. */
    public List<DataColumn> ownEdgeColumns() {
        return edgeColumns;
    }

    @Override
    public @Nullable String suggestedTypeColumn() {
        return draft.graphValues.get(SUGGESTED_TYPE_COLUMN);
    }

    public @Nullable String kind(int edge) {
        return kinds.apply(edge);
    }

    public DrawingColumns nodeLooks() {
        return nodeLooks;
    }

    public DrawingColumns edgeLooks() {
        return edgeLooks;
    }

    public Map<String, String> graphValues() {
        return Collections.unmodifiableMap(draft.graphValues);
    }

    /** For a table, the titles of the source and the target column; else empty. */
    public List<String> endColumns() {
        return List.copyOf(draft.endColumns);
    }

    /** What had to be mended or assumed, and what looks like a slip. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Optional<double[][]> positions() {
        return !nodeLooks.has("x")
                ? Optional.empty()
                : Optional.of(IntStream.range(0, nodeCount())
                        .mapToObj(node -> new double[] {nodeLooks.number("x", node, 0), nodeLooks.number("y", node, 0)})
                        .toArray(double[][]::new));
    }

    /** Null unless the network is one table. */
    public @Nullable Shape shape() {
        return draft.shape;
    }

    @Override
    public EdgeTimes times() {
        return times;
    }

    private @Nullable Double weight(int edge) {
        return edgeLooks.text("weight", edge) == null ? null : Double.valueOf(edgeLooks.number("weight", edge, 1));
    }
}
