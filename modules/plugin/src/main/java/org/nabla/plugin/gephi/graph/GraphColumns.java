package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.TimeMap;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.DataColumn;

/** Gephi's columns as {@link DataColumn}s. */
public final class GraphColumns {
    private GraphColumns() {}

    static List<DataColumn> ofNodes(GraphModel model, Node[] nodes, @Nullable Interval period) {
        return Arrays.stream(model.getNodeTable().toArray())
                .filter(column -> !column.isProperty())
                .map(column -> of(column, nodes, period))
                .collect(toList());
    }

    /** Every place but Gephi's bookkeeping. With no edges given, it only lists them. */
    public static List<DataColumn> ofEdges(GraphModel model, Edge[] edges, @Nullable Interval period) {
        List<DataColumn> columns = Arrays.stream(model.getEdgeTable().toArray())
                .filter(column -> !Set.of("id", "timeset").contains(column.getId()))
                .sorted(Comparator.comparing(Column::isProperty))
                .map(column -> column.getId().equals("weight") && !column.isDynamic()
                        ? new DataColumn(
                                column.getId(),
                                column.getTitle(),
                                Double.class,
                                edges.length,
                                edge -> weight(edges[edge]))
                        : of(column, edges, period))
                .collect(toList());
        columns.add(new DataColumn(
                DataColumn.KIND_ID, DataColumn.KIND, String.class, edges.length, edge -> edges[edge].getTypeLabel()));
        return columns;
    }

    private static DataColumn of(Column column, Element[] elements, @Nullable Interval period) {
        return new DataColumn(
                column.getId(),
                column.getTitle(),
                column.getTypeClass(),
                elements.length,
                row -> during(period, elements[row].getAttribute(column)));
    }

    /** A value that changes over time gives those of the period, or all of them without one. */
    private static @Nullable Object during(@Nullable Interval period, @Nullable Object cell) {
        if (!(cell instanceof TimeMap)) {
            return cell;
        }
        Object[] times = ((TimeMap<?, ?>) cell).toKeysArray();
        Object[] values = ((TimeMap<?, ?>) cell).toValuesArray();
        return IntStream.range(0, times.length)
                .filter(i -> period == null || Times.overlaps(period, times[i]))
                .mapToObj(i -> values[i])
                .toArray();
    }

    /** Null where the file's weight could not be read, and the user has given none since. */
    public static @Nullable Double weight(Edge edge) {
        double weight = edge.getWeight();
        Column unread = weight == 1 ? edge.getTable().getColumn(DataColumn.UNREAD_WEIGHT) : null;
        return unread != null && edge.getAttribute(unread) != null ? null : Double.valueOf(weight);
    }

    /**
     * A list that the graph keeps as an attribute. Lists are arrays there, since exports carry the attributes that are
     * texts.
     */
    public static List<String> texts(GraphModel model, String key) {
        Object stored = model.getGraph().getAttribute(key);
        return stored instanceof String[] ? List.of((String[]) stored) : List.of();
    }
}
