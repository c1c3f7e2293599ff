package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.EdgeTableFile;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.session.Overwriting;
import org.nabla.plugin.gephi.session.Sessions;

/** The edges of one group as a table, the best first. */
public final class EdgeRows {
    private final GraphModel model;
    private final List<Edge> edges;
    private final @Nullable Column score;
    private final String[] searchable;

    public EdgeRows(GraphModel model, EdgeGroup group) {
        this.model = model;
        Column by = ScoreColumns.in(model).get(group.kind().ranking);
        score = by;
        edges = Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(group.members(model))
                .sorted(Comparator.comparingDouble(edge -> -ScoreColumns.number(edge, by)))
                .collect(toList());
        searchable = edges.stream()
                .map(edge -> Names.of(edge).toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
    }

    public int size() {
        return edges.size();
    }

    public Edge edge(int row) {
        return edges.get(row);
    }

    public List<String> headings() {
        return List.of(say("EdgeRows.source"), say("EdgeRows.target"), score == null ? "" : score.getTitle());
    }

    /** Two names, then the score. */
    public List<Object> cells(int row) {
        Edge edge = edges.get(row);
        return List.of(Names.of(edge.getSource()), Names.of(edge.getTarget()), ScoreColumns.number(edge, score));
    }

    /** The rows that hold this text in either name, in any letter case. */
    public IntPredicate matching(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return row -> searchable[row].contains(wanted);
    }

    /** Writes these rows with all our columns. */
    public void export(Path file, int[] rows) {
        List<Column> columns = Stream.concat(
                        ScoreColumns.in(model).columns().stream(), Stream.ofNullable(CheckColumn.in(model)))
                .collect(toList());
        Overwriting.check(file, Sessions.runningStudy(model), Work.unobserved());
        EdgeTableFile.write(file, Arrays.stream(rows).mapToObj(edges::get), columns, true);
    }
}
