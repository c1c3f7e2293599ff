package org.nabla.analysis.figure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.KMeans;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** A few groups of nodes for a summary: by the values of a column, or by the part that they play. */
final class NodeGroups {
    private static final int MOST_VALUES = 8;
    private static final int RANGES = 5;
    private static final double EXPLAINS = 0.4;
    private static final int ROLES = 6;
    private static final int SAMPLE = 3000;
    private static final int ROUNDS = 20;

    final List<String> names;
    final int[] groupOf;
    final String meaning;

    /** Groups without a node are dropped, and the others keep their order. */
    private NodeGroups(int[] groups, IntFunction<String> name, String meaning) {
        this.meaning = meaning;
        int[] used = Arrays.stream(groups).distinct().sorted().toArray();
        names = Arrays.stream(used).mapToObj(name).collect(toList());
        groupOf = Arrays.stream(groups)
                .map(group -> Arrays.binarySearch(used, group))
                .toArray();
    }

    /**
     * The values with the most ends of the edges {@code found} get groups first, so that the find is never under
     * "other".
     */
    static NodeGroups byColumn(Network data, String title, int[] found) {
        DataColumn column = Figure.nodeColumn(data, title);
        String meaning = say("NodeGroups.byColumn", column.title());
        int[] nodes = Indices.below(column.rows());
        if (Number.class.isAssignableFrom(column.type()) && column.distinct(MOST_VALUES) > MOST_VALUES) {
            return byRanges(
                    nodes,
                    node -> column.cell(node) instanceof Number
                            ? ((Number) requireNonNull(column.cell(node))).doubleValue()
                            : Double.NaN,
                    meaning);
        }
        List<String> values = Arrays.stream(nodes)
                .mapToObj(node -> TypeValues.text(column.cell(node)))
                .collect(toList());
        Map<String, Integer> ends = new HashMap<>();
        Arrays.stream(found)
                .flatMap(edge -> IntStream.of(data.source(edge), data.target(edge)))
                .forEach(node -> ends.merge(values.get(node), 1, Integer::sum));
        List<String> commonest = values.stream()
                .filter(value -> !value.isEmpty())
                .collect(groupingBy(value -> value, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing((Map.Entry<String, Long> value) -> -ends.getOrDefault(value.getKey(), 0))
                        .thenComparing(value -> -value.getValue()))
                .limit(MOST_VALUES)
                .map(Map.Entry::getKey)
                .collect(toList());
        return new NodeGroups(
                values.stream()
                        .mapToInt(value -> {
                            if (value.isEmpty()) {
                                return MOST_VALUES + 1;
                            }
                            return commonest.contains(value) ? commonest.indexOf(value) : MOST_VALUES;
                        })
                        .toArray(),
                group -> {
                    if (group < MOST_VALUES) {
                        return commonest.get(group);
                    }
                    return group == MOST_VALUES ? say("NodeGroups.otherValues") : say("NodeGroups.noValue");
                },
                meaning);
    }

    /** The groups of the node column that best tells these edges from the others, if one does so well. */
    static Optional<NodeGroups> explaining(Network data, int[] found) {
        int[] own = Sampling.spread(found, SAMPLE);
        int[] all = Sampling.spread(Indices.below(data.edgeCount()), SAMPLE);
        return data.nodeColumns().stream()
                .filter(column ->
                        column.type() != Double.class && column.distinct(data.nodeCount() / 3) <= data.nodeCount() / 3)
                .map(column -> byColumn(data, column.id(), own))
                .map(groups -> Map.entry(groups, groups.separation(data, own, all)))
                .filter(rated -> rated.getValue() >= EXPLAINS)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The share of some edges that would have to move to other pairs of groups, to lie as all edges do. */
    private double separation(Network data, int[] own, int[] all) {
        double[] surplus = new double[names.size() * names.size()];
        IntUnaryOperator cell = edge -> groupOf[data.source(edge)] * names.size() + groupOf[data.target(edge)];
        Arrays.stream(own).forEach(edge -> surplus[cell.applyAsInt(edge)] += 1.0 / own.length);
        Arrays.stream(all).forEach(edge -> surplus[cell.applyAsInt(edge)] -= 1.0 / all.length);
        return Arrays.stream(surplus).filter(share -> share > 0).sum();
    }

    private static NodeGroups byRanges(int[] nodes, IntToDoubleFunction value, String meaning) {
        int[] filled = Indices.where(nodes, node -> !Double.isNaN(value.applyAsDouble(node)));
        double[] starts = IntStream.range(0, RANGES)
                .mapToDouble(range -> Ranks.quantile(filled, value, (double) range / RANGES))
                .distinct()
                .toArray();
        return new NodeGroups(
                Arrays.stream(nodes)
                        .map(node -> Double.isNaN(value.applyAsDouble(node))
                                ? RANGES
                                : (int) Arrays.stream(starts)
                                                .filter(start -> start <= value.applyAsDouble(node))
                                                .count()
                                        - 1)
                        .toArray(),
                group -> group == RANGES
                        ? say("NodeGroups.noValue")
                        : say("NodeGroups.rangeFrom", Words.value(starts[group])),
                meaning);
    }

    /**
     * k-means on the shares of each colour among a node's outgoing and incoming edges. Groups take the names of their
     * hubs.
     */
    static NodeGroups byRole(Network data, Colouring colouring) {
        int colours = colouring.entries.size();
        double[][] roles = new double[data.nodeCount()][2 * colours];
        int[] degrees = new int[roles.length];
        for (int edge = 0; edge < data.edgeCount(); edge++) {
            roles[data.source(edge)][colouring.entryOfEdge[edge]]++;
            roles[data.target(edge)][(data.isDirected(edge) ? colours : 0) + colouring.entryOfEdge[edge]]++;
            degrees[data.source(edge)]++;
            degrees[data.target(edge)]++;
        }
        IntStream.range(0, roles.length)
                .forEach(node ->
                        Arrays.setAll(roles[node], i -> Math.sqrt(roles[node][i] / Math.max(1, degrees[node]))));
        // Nodes are drawn by their edges, since it is edges that the summary counts.
        double[][] centres = KMeans.centres(
                Arrays.stream(Sampling.spread(Indices.below(2 * data.edgeCount()), SAMPLE))
                        .mapToObj(end ->
                                roles[end < data.edgeCount() ? data.source(end) : data.target(end - data.edgeCount())])
                        .toArray(double[][]::new),
                ROLES,
                ROUNDS,
                1);
        int[] groups = Arrays.stream(roles)
                .mapToInt(role -> KMeans.nearest(centres, role))
                .toArray();
        int[] busiest = Ranks.bestFirst(Indices.below(roles.length), node -> degrees[node]);
        return new NodeGroups(
                groups,
                group -> {
                    int[] members = Indices.where(busiest, node -> groups[node] == group);
                    String others = members.length > 1 ? " +" + Words.number(members.length - 1L) : "";
                    double room =
                            SummaryDrawing.LONGEST_NAME - new Drawing.Text(others, Figure.SMALL, false).width() - 1;
                    return new Drawing.Text(data.nodeName(members[0]), Figure.SMALL, false).within(room).letters
                            + others;
                },
                say("NodeGroups.byRole"));
    }
}
