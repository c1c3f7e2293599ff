package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toUnmodifiableList;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.text.TimeScale;

/**
 * The edges of a graph at one moment, in their order, with the nodes numbered from 0. It holds no lock. The user's
 * columns are copied, so an edit during a run cannot reach that run.
 */
public final class Snapshot implements Network {
    private final GraphModel model;
    private final Edge[] edges;
    private final Node[] nodes;
    private final int[] sources;
    private final int[] targets;
    private final boolean[] directed;
    private final String[] nodeNames;
    private final EdgeTimes times;
    private final List<DataColumn> nodeColumns;
    private final Map<String, DataColumn> copiedEdgeColumns = new LinkedHashMap<>();

    private final @Nullable Interval period;

    public Snapshot(Graph graph) {
        this(graph, edge -> true);
    }

    public Snapshot(Graph graph, Predicate<Edge> wanted) {
        this(
                graph,
                node -> true,
                wanted,
                graph.getView().isMainView() ? null : graph.getView().getTimeInterval());
    }

    /** The wanted nodes have to include the ends of the wanted edges. Only the whole graph has no period. */
    Snapshot(Graph graph, Predicate<Node> wantedNode, Predicate<Edge> wanted, @Nullable Interval period) {
        this.period = period;
        model = graph.getModel();
        graph.readLock();
        try {
            nodes = Arrays.stream(graph.getNodes().toArray()).filter(wantedNode).toArray(Node[]::new);
            edges = Arrays.stream(graph.getEdges().toArray()).filter(wanted).toArray(Edge[]::new);
            // Store ids have gaps wherever nodes were deleted.
            int[] numbers = new int[graph.getModel().getMaxNodeStoreId() + 1];
            for (int node = 0; node < nodes.length; node++) {
                numbers[nodes[node].getStoreId()] = node;
            }

            sources = new int[edges.length];
            targets = new int[edges.length];
            directed = new boolean[edges.length];
            for (int edge = 0; edge < edges.length; edge++) {
                sources[edge] = numbers[edges[edge].getSource().getStoreId()];
                targets[edge] = numbers[edges[edge].getTarget().getStoreId()];
                directed[edge] = edges[edge].isDirected();
            }
            nodeNames = Arrays.stream(nodes).map(Names::of).toArray(String[]::new);
            nodeColumns = GraphColumns.ofNodes(model, nodes, period).stream()
                    .map(DataColumn::copied)
                    .collect(toUnmodifiableList());
            List<DataColumn> all = GraphColumns.ofEdges(model, edges, period);
            all.stream()
                    .filter(column -> !column.isNablasOwn(all))
                    .forEach(column -> copiedEdgeColumns.put(column.id(), column.copied()));
            times = Times.of(model, edges, List.copyOf(copiedEdgeColumns.values()));
        } finally {
            graph.readUnlock();
        }
    }

    @Override
    public int edgeCount() {
        return edges.length;
    }

    public Edge edge(int edge) {
        return edges[edge];
    }

    /** -1 for an edge that is not in the snapshot. */
    public int rowOf(@Nullable Edge edge) {
        return Arrays.asList(edges).indexOf(edge);
    }

    @Nullable
    Interval period() {
        return period;
    }

    @Override
    public Optional<String> periodWords() {
        if (period == null || (Double.isInfinite(period.getLow()) && Double.isInfinite(period.getHigh()))) {
            return Optional.empty();
        }
        TimeScale scale = Times.scale(model, times);
        DoubleFunction<String> words = scale.isOfDates() ? scale::text : times::words;
        return Optional.of(Stream.of(
                        Double.isInfinite(period.getLow()) ? "" : say("Snapshot.from", words.apply(period.getLow())),
                        Double.isInfinite(period.getHigh()) ? "" : say("Snapshot.until", words.apply(period.getHigh())))
                .collect(joining(" "))
                .strip());
    }

    public Edge[] edges() {
        return edges.clone();
    }

    @Override
    public int nodeCount() {
        return nodes.length;
    }

    public Node node(int node) {
        return nodes[node];
    }

    @Override
    public boolean isWhole() {
        return period == null;
    }

    @Override
    public int source(int edge) {
        return sources[edge];
    }

    @Override
    public int target(int edge) {
        return targets[edge];
    }

    @Override
    public boolean isDirected(int edge) {
        return directed[edge];
    }

    @Override
    public String nodeId(int node) {
        return nodes[node].getId().toString();
    }

    @Override
    public String nodeName(int node) {
        return nodeNames[node];
    }

    @Override
    public String edgeId(int edge) {
        return edges[edge].getId().toString();
    }

    @Override
    public List<DataColumn> nodeColumns() {
        return nodeColumns;
    }

    /** Nabla's own columns are read as they are now, since look-ups go on writing to them. */
    @Override
    public List<DataColumn> edgeColumns() {
        List<DataColumn> live = GraphColumns.ofEdges(model, edges, period);
        return Stream.concat(
                        copiedEdgeColumns.values().stream(),
                        live.stream()
                                .filter(column ->
                                        column.isNablasOwn(live) && !copiedEdgeColumns.containsKey(column.id())))
                .collect(toList());
    }

    @Override
    public @Nullable String suggestedTypeColumn() {
        Object title = model.getGraph().getAttribute(SUGGESTED_TYPE_COLUMN);
        return title == null ? null : title.toString();
    }

    @Override
    public Optional<double[][]> positions() {
        return Positions.areInvented(model)
                ? Optional.empty()
                : Optional.of(Arrays.stream(nodes)
                        .map(node -> new double[] {node.x(), node.y()})
                        .toArray(double[][]::new));
    }

    @Override
    public EdgeTimes times() {
        return times;
    }
}
