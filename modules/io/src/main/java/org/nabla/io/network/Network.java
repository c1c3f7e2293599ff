package org.nabla.io.network;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** Nodes and edges numbered from 0, in the user's order, with their columns. */
public interface Network {
    /** The graph attribute in which an import names the column that holds the types. */
    String SUGGESTED_TYPE_COLUMN = "org.nabla.typeColumn";

    int nodeCount();

    int edgeCount();

    int source(int edge);

    int target(int edge);

    boolean isDirected(int edge);

    String nodeId(int node);

    /** The node's label, or its id if it has none. */
    String nodeName(int node);

    String edgeId(int edge);

    List<DataColumn> nodeColumns();

    /** The user's columns, then the built-in Label, Weight and Kind. */
    List<DataColumn> edgeColumns();

    /** The title of the column that the import took for the types. */
    @Nullable
    String suggestedTypeColumn();

    /** Each node's x and y, with y pointing up; empty unless somebody has laid the network out. */
    Optional<double[][]> positions();

    EdgeTimes times();

    /** The edge columns, and the time where none of them holds it. */
    default List<DataColumn> edgeColumnsWithTime() {
        return Stream.concat(edgeColumns().stream(), times().standIn().stream()).collect(toList());
    }

    /** A digest of the ends and the types, which does not depend on the order of the edges. */
    default long fingerprint(DataColumn types) {
        Cells cells = new Cells(types, Work.unobserved());
        int[] ofCell = cells.distinct().stream()
                .mapToInt(cell -> TypeValues.text(cell).hashCode())
                .toArray();
        int[] ofNode = IntStream.range(0, nodeCount())
                .map(node -> nodeId(node).hashCode())
                .toArray();
        return nodeCount()
                + IntStream.range(0, edgeCount())
                        .mapToLong(edge ->
                                Sampling.mix(Sampling.mix(Sampling.mix(ofNode[source(edge)]) + ofNode[target(edge)])
                                        + ofCell[cells.of(edge)]))
                        .sum();
    }

    /** The user's edge columns but for the types and for those that an earlier table of ours brought along. */
    default List<DataColumn> ownColumns(DataColumn types) {
        List<DataColumn> all = edgeColumns();
        return all.stream()
                .filter(column -> !column.id().equals(types.id()) && !column.isNablasOwn(all) && column.holdsValues())
                .collect(toList());
    }

    /** False for the part that a filter or the timeline leaves. */
    default boolean isWhole() {
        return true;
    }

    /** Such as "from 2019 to 2020"; empty unless the timeline or an option chose a period. */
    default Optional<String> periodWords() {
        return Optional.empty();
    }

    default String edgeName(int edge) {
        return Words.link(nodeName(source(edge)), isDirected(edge), nodeName(target(edge)));
    }

    default int undirectedCount() {
        return Indices.count(edgeCount(), edge -> !isDirected(edge));
    }

    /** "directed", "undirected" or "mixed". */
    default String direction() {
        int undirected = undirectedCount();
        if (undirected == 0) {
            return "directed";
        }
        return undirected == edgeCount() ? "undirected" : "mixed";
    }

    default TypedNetwork typed(IntFunction<int[]> typesOfEdge, int typeCount) {
        return typed(typesOfEdge, typeCount, edge -> false);
    }

    /** With the {@code turned} edges running from their targets to their sources. */
    default TypedNetwork typed(IntFunction<int[]> typesOfEdge, int typeCount, IntPredicate turned) {
        int[] keys = new int[nodeCount()];
        Arrays.setAll(keys, node -> nodeId(node).hashCode());
        EdgeList list = new EdgeList(keys, edgeCount());
        for (int edge = 0; edge < edgeCount(); edge++) {
            boolean back = turned.test(edge);
            list.add(
                    back ? target(edge) : source(edge),
                    back ? source(edge) : target(edge),
                    isDirected(edge),
                    typesOfEdge.apply(edge));
        }
        EdgeTimes times = times();
        return times.isEmpty()
                ? TypedNetwork.of(list, typeCount)
                : TypedNetwork.of(list, typeCount).dated(list, times::start);
    }
}
