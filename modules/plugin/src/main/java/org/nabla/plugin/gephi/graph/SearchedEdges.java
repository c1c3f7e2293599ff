package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toList;

import gnu.trove.set.hash.TLongHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.core.Work;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * The edges that the last run searched: scored, without a label, and not beside a labelled edge between the same
 * nodes.
 */
public final class SearchedEdges implements Predicate<Edge> {
    private final TLongHashSet labelledLinks = new TLongHashSet();
    private final @Nullable Column scored;

    public SearchedEdges(GraphModel model) {
        ScoreColumns columns = ScoreColumns.in(model);
        scored = columns.get(ScoreColumn.NABLA);
        Edge[] edges = model.getGraph().getEdges().toArray();
        Column q = columns.get(ScoreColumn.NOVELTY_Q);
        IntPredicate labelled = q == null
                ? byTypeColumn(model, edges, columns.lastRun().orElseGet(DetectionSettings::new))
                : edge -> edges[edge].getAttribute(q) == null;
        for (int i = 0; i < edges.length; i++) {
            Edge edge = edges[i];
            if (ScoreColumns.cell(edge, scored) != null && labelled.test(i)) {
                labelledLinks.add(link(edge.getSource(), edge.getTarget()));
                if (!edge.isDirected()) {
                    labelledLinks.add(link(edge.getTarget(), edge.getSource()));
                }
            }
        }
    }

    private static IntPredicate byTypeColumn(GraphModel model, Edge[] edges, DetectionSettings run) {
        Set<String> known = Set.copyOf(Objects.requireNonNullElse(run.knownTypes(), List.of()));
        List<EdgeTypes> columns = GraphColumns.ofEdges(model, edges, null).stream()
                .filter(column -> column.id().equals(run.typeColumn()))
                .map(column -> new EdgeTypes(column, run.typeList(), Work.unobserved()))
                .collect(toList());
        // A run without known types took all edges to be of one.
        return edge -> (run.knownTypes() != null && known.isEmpty())
                || columns.stream().flatMap(types -> types.of(edge).stream()).anyMatch(known::contains);
    }

    private static long link(Node from, Node to) {
        return ((long) from.getStoreId() << Integer.SIZE) + to.getStoreId();
    }

    @Override
    public boolean test(Edge edge) {
        return ScoreColumns.cell(edge, scored) != null
                && !(labelledLinks.contains(link(edge.getSource(), edge.getTarget()))
                        && (edge.isDirected() || labelledLinks.contains(link(edge.getTarget(), edge.getSource()))));
    }
}
