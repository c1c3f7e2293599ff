package org.nabla.plugin.gephi.graph;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.figure.ColourBy;
import org.nabla.analysis.figure.EdgeStyle;
import org.nabla.analysis.figure.ScoredEdges;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.settings.DetectionSettings;

/** The edges of Gephi's graph, with what the last run wrote into their columns. */
public final class GraphScores implements ScoredEdges<Edge> {
    private final List<Edge> edges;
    private final ScoreColumns columns;
    private final Predicate<Edge> searched;
    private final Set<String> known;

    private GraphScores(GraphModel model) {
        edges = List.of(model.getGraph().getEdges().toArray());
        columns = ScoreColumns.in(model);
        searched = new SearchedEdges(model);
        known = Set.copyOf(columns.lastRun().map(DetectionSettings::knownTypes).orElse(List.of()));
    }

    public static EdgeStyle<Edge> style(GraphModel model, ColourBy by) {
        GraphScores scores = new GraphScores(model);
        return new EdgeStyle<>(scores, by, scores.columns.lastSummary().orElse(null), card -> true);
    }

    @Override
    public List<Edge> all() {
        return edges;
    }

    @Override
    public @Nullable Object cell(Edge edge, ScoreColumn column) {
        return ScoreColumns.cell(edge, columns.get(column));
    }

    @Override
    public boolean isSearched(Edge edge) {
        return searched.test(edge);
    }

    @Override
    public boolean isKnownType(String name) {
        return known.contains(name);
    }
}
