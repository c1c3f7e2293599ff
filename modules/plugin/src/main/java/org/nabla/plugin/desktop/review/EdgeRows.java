package org.nabla.plugin.desktop.review;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.session.Overwriting;
import org.nabla.plugin.gephi.session.Session;

/** The edges of one group as a table, the best first. */
public final class EdgeRows {
    private final GraphModel model;
    private final List<Edge> edges;
    private final @Nullable Column score;
    private final String[] searchable;

    public EdgeRows(GraphModel model, EdgeGroup group) {
        this.model = model;
        ScoreColumns columns = ScoreColumns.in(model);
        Column by = columns.get(Map.of(
                        EdgeGroup.Kind.D_TOP,
                        ScoreColumn.NABLA,
                        EdgeGroup.Kind.POSITIVE_NABLA,
                        ScoreColumn.NABLA,
                        EdgeGroup.Kind.LIKELY_TYPE,
                        ScoreColumn.LIKELY_TYPE_P,
                        EdgeGroup.Kind.PROPOSED_TYPE,
                        ScoreColumn.PROPOSED_TYPE_P,
                        EdgeGroup.Kind.SUBTYPE,
                        ScoreColumn.PROPOSED_TYPE_P,
                        EdgeGroup.Kind.DOUBTFUL_LABELS,
                        ScoreColumn.LABEL_DOUBT)
                .getOrDefault(group.kind(), ScoreColumn.NOVELTY));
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
    public Object cell(int row, int column) {
        Edge edge = edges.get(row);
        return column == 2
                ? (Object) ScoreColumns.number(edge, score)
                : Names.of(column == 0 ? edge.getSource() : edge.getTarget());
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
        Overwriting.check(file, Session.runningStudy(model), Work.unobserved());
        WholeFile.writeText(file, out -> {
            out.write(CsvText.BYTE_ORDER_MARK);
            out.write(CsvText.line(Stream.of(
                            Stream.of("id", "source", "target"),
                            columns.stream().map(Column::getTitle),
                            Stream.of("source_label", "target_label"))
                    .flatMap(Function.identity())
                    .collect(toList())));
            for (int row : rows) {
                Edge edge = edges.get(row);
                out.write(CsvText.line(Stream.of(
                                Stream.of(
                                        edge.getId(),
                                        edge.getSource().getId(),
                                        edge.getTarget().getId()),
                                columns.stream().map(edge::getAttribute),
                                Stream.of(Names.of(edge.getSource()), Names.of(edge.getTarget())))
                        .flatMap(cells -> cells.map(CsvText::of))
                        .collect(toList())));
            }
        });
    }
}
