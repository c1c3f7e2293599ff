package org.nabla.plugin.gephi.graph;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.stored.StoredSettings;
import org.nabla.analysis.stored.StoredSummary;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * The {@link ScoreColumn}s in Gephi's edge table, a set for each family. A set with our titles and value types is ours,
 * also after an export and import. Any other column with such a title is the user's and stays, and our set then takes a
 * suffix.
 */
public final class ScoreColumns {
    private static final String LAST_RUN = "org.nabla.lastRun";
    /** The titles that the last run had no values for. A column that has one now is the user's. */
    private static final String LEFT_OUT = "org.nabla.leftOut";

    private static final String LAST_ANSWER = "org.nabla.lastAnswer";

    private final GraphModel model;
    private final Map<ScoreColumn.Family, ColumnSet> sets = new EnumMap<>(ScoreColumn.Family.class);

    private ScoreColumns(GraphModel model) {
        this.model = model;
        Table table = model.getEdgeTable();
        List<String> leftOut = GraphColumns.texts(model, LEFT_OUT);
        List<Column> alike = Arrays.stream(table.toArray())
                .filter(column -> ScoreColumn.titled(column.getTitle())
                        .map(ScoreColumn::type)
                        .equals(Optional.of(column.getTypeClass())))
                .collect(toList());
        List<String> titles = alike.stream().map(Column::getTitle).collect(toList());
        List<Column> ours = alike.stream()
                .filter(column -> ScoreColumn.isOurs(column.getTitle(), titles))
                .filter(column -> !leftOut.contains(column.getTitle())
                        || !ScoreColumn.titled(column.getTitle()).orElseThrow().mayBeEmpty())
                .collect(toList());
        for (ScoreColumn.Family family : ScoreColumn.Family.values()) {
            List<ScoreColumn> members = new ArrayList<>(family.columns());
            if (family == ScoreColumn.Family.PROPOSALS) {
                members.add(0, ScoreColumn.NEW_TYPE);
            }
            sets.put(family, new ColumnSet(table, members, ours));
        }
    }

    private ColumnSet set(ScoreColumn.Family family) {
        return requireNonNull(sets.get(family));
    }

    public static ScoreColumns in(GraphModel model) {
        return new ScoreColumns(model);
    }

    /** Null until a run has had a value for it. */
    public @Nullable Column get(ScoreColumn column) {
        Column own = set(column.family()).get(column);
        return own == null && column == ScoreColumn.NEW_TYPE
                ? set(ScoreColumn.Family.PROPOSALS).get(column)
                : own;
    }

    public List<Column> columns() {
        return sets.values().stream()
                .flatMap(set -> set.columns().stream())
                .distinct()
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
        return stored(LAST_RUN).flatMap(StoredSettings::read);
    }

    /** The verdict and cards that go with the scores. */
    public Optional<Summary> lastSummary() {
        return storedSummary().flatMap(StoredSummary::read);
    }

    Optional<String> storedSummary() {
        return stored(LAST_ANSWER).filter(any -> has(ScoreColumn.NABLA));
    }

    public boolean has(ScoreColumn column) {
        return get(column) != null;
    }

    private Optional<String> stored(String key) {
        return Optional.ofNullable(model.getGraph().getAttribute(key)).map(Object::toString);
    }

    /**
     * Replaces all our values: an edge outside the snapshot gets null. Returns a note for each set that was
     * renamed.
     */
    public List<String> write(Snapshot snapshot, Run run) {
        Result result = run.result();
        Summary summary = run.summary();
        List<String> notes = new ArrayList<>();
        List<ScoreColumn> wanted = result.values().columns().stream()
                .filter(column -> !column.mayBeEmpty()
                        || IntStream.range(0, snapshot.edgeCount())
                                .anyMatch(edge -> result.values().of(edge).apply(column) != null))
                .collect(toList());
        Locks.writing(model, () -> {
            set(ScoreColumn.Family.TYPES)
                    .remove(set(ScoreColumn.Family.PROPOSALS).columns());
            EnumSet.complementOf(EnumSet.of(ScoreColumn.Family.TYPES))
                    .forEach(family -> set(family).provide(wanted, notes));
            Graph graph = model.getGraph();
            graph.setAttribute(
                    LEFT_OUT, set(ScoreColumn.Family.PROPOSALS).leftOut().toArray(String[]::new));
            List<Column> columns = columns();
            if (!snapshot.isWhole() || snapshot.edgeCount() != graph.getEdgeCount()) {
                for (Edge edge : graph.getEdges().toArray()) {
                    columns.forEach(edge::removeAttribute);
                }
            }
            fill(snapshot, result);
            graph.setAttribute(LAST_RUN, result.settings().toJson());
            graph.setAttribute(LAST_ANSWER, summary.toJson());
            ScoredPart.remember(model, snapshot, result.graph().types().column());
        });
        DataLaboratory.showNewColumns(model);
        return notes;
    }

    /**
     * Brings the values in line with a step of the study. Only a change of the columns themselves takes a lock. */
    public void update(Snapshot snapshot, Run run) {
        Result result = run.result();
        if (result.values().columns().contains(ScoreColumn.OWN_CARD) == (get(ScoreColumn.OWN_CARD) == null)
                || get(ScoreColumn.LIKELY_TYPE) != null
                || result.leads().all().stream()
                        .map(lead -> Card.column(lead.kind()))
                        .anyMatch(column -> result.values().columns().contains(column) && get(column) == null)) {
            write(snapshot, run);
            return;
        }
        fill(snapshot, result);
        model.getGraph().setAttribute(LAST_ANSWER, run.summary().toJson());
    }

    private void fill(Snapshot snapshot, Result result) {
        List<ScoreColumn> wanted = result.values().columns();
        List<@Nullable Column> columns = wanted.stream().map(this::get).collect(toList());
        for (int place = 0; place < snapshot.edgeCount(); place++) {
            Edge edge = snapshot.edge(place);
            Function<ScoreColumn, @Nullable Object> values = result.values().of(place);
            // The last column goes first, so that each edge grows its array of values only once.
            for (int i = wanted.size() - 1; i >= 0; i--) {
                Column column = columns.get(i);
                Object value = values.apply(wanted.get(i));
                if (column != null && !Objects.equals(value, edge.getAttribute(column))) {
                    edge.setAttribute(column, value);
                }
            }
        }
    }
}
