package org.nabla.plugin.graph;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.nabla.core.detection.Detection;
import org.nabla.plugin.answer.Answer;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Our edge columns, which come in sets: nabla with d_top, novelty with novelty_q, and new_type with likely_type and
 * likely_type_p. A set with our titles and value types is ours, also after an export and import. Any other column with
 * such a title is the user's and stays, and our set then takes a suffix.
 */
public final class ScoreColumns {
    private static final String LAST_RUN = "org.nabla.lastRun";
    private static final String LAST_ANSWER = "org.nabla.lastAnswer";

    private final GraphModel model;
    private final ColumnSet conflicts;
    private final ColumnSet learnt;
    private final ColumnSet named;

    private ScoreColumns(GraphModel model) {
        this.model = model;
        Table table = model.getEdgeTable();
        conflicts = new ColumnSet(table, List.of("nabla", "d_top"), List.of(Integer.class, Boolean.class));
        learnt = new ColumnSet(table, List.of("novelty", "novelty_q"), List.of(Double.class, Double.class));
        named = new ColumnSet(
                table,
                List.of("new_type", "likely_type", "likely_type_p"),
                List.of(Integer.class, String.class, Double.class));
    }

    public static ScoreColumns in(GraphModel model) {
        return new ScoreColumns(model);
    }

    public @Nullable Column nabla() {
        return conflicts.get(0);
    }

    public @Nullable Column dTop() {
        return conflicts.get(1);
    }

    public @Nullable Column novelty() {
        return learnt.get(0);
    }

    public @Nullable Column q() {
        return learnt.get(1);
    }

    public @Nullable Column newType() {
        return named.get(0);
    }

    public @Nullable Column likelyType() {
        return named.get(1);
    }

    public @Nullable Column likelyTypeChance() {
        return named.get(2);
    }

    public List<Column> columns() {
        return Stream.of(conflicts, learnt, named)
                .flatMap(set -> set.columns().stream())
                .collect(toList());
    }

    /** Null where the column or the value is missing. */
    public static @Nullable Object cell(Edge edge, @Nullable Column column) {
        return column == null ? null : edge.getAttribute(column);
    }

    /** NaN where the column or the value is missing. */
    public static double number(Edge edge, @Nullable Column column) {
        Object value = cell(edge, column);
        return value instanceof Number ? ((Number) value).doubleValue() : Double.NaN;
    }

    /** The settings behind the scores, with the type column and known types filled in. A project keeps them. */
    public Optional<DetectionSettings> lastRun() {
        return stored(LAST_RUN).flatMap(DetectionSettings::fromJson);
    }

    /** The verdict and cards that go with the scores. */
    public Optional<Answer> lastAnswer() {
        return nabla() == null ? Optional.empty() : stored(LAST_ANSWER).flatMap(Answer::fromJson);
    }

    private Optional<String> stored(String key) {
        return Optional.ofNullable(model.getGraph().getAttribute(key)).map(Object::toString);
    }

    /**
     * Replaces all our values: an edge outside the snapshot gets null. Returns a note for each set that was
     * renamed.
     */
    public List<String> write(Snapshot snapshot, Outcome outcome, Answer answer) {
        List<String> notes = new ArrayList<>();
        Locks.writing(model, () -> {
            conflicts.provide(notes);
            if (outcome.novelty().isPresent()) {
                learnt.provide(notes);
                named.provide(notes);
            } else {
                learnt.remove();
                named.remove();
            }
            Graph graph = model.getGraph();
            List<Column> columns = columns();
            if (!snapshot.isWhole() || snapshot.edgeCount() != graph.getEdgeCount()) {
                for (Edge edge : graph.getEdges().toArray()) {
                    columns.forEach(edge::removeAttribute);
                }
            }
            Detection detection = outcome.detection();
            List<IntFunction<@Nullable Object>> values = List.of(
                    detection::nabla,
                    detection::inDTop,
                    detection::novelty,
                    outcome::q,
                    outcome::newType,
                    outcome::likelyType,
                    outcome::likelyTypeChance);
            for (int edge = 0; edge < snapshot.edgeCount(); edge++) {
                // The last column goes first, so that each edge grows its array of values only once.
                for (int i = columns.size() - 1; i >= 0; i--) {
                    snapshot.edge(edge)
                            .setAttribute(columns.get(i), values.get(i).apply(edge));
                }
            }
            graph.setAttribute(LAST_RUN, outcome.settings().toJson());
            graph.setAttribute(LAST_ANSWER, answer.toJson());
        });
        return notes;
    }
}
