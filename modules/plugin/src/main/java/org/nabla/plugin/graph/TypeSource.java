package org.nabla.plugin.graph;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.TimeMap;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;

/** A place where edges may keep their type: a column, the built-in Label, or Kind, which is no column. */
public final class TypeSource {
    private static final String KIND = "Kind";
    private static final String KIND_ID = "(kind)";
    private static final int MOST_TYPES = 1000;
    private static final Set<String> TYPE_WORDS = Set.of(
            "relation",
            "relationship",
            "relationtype",
            "relationshiptype",
            "type",
            "edgetype",
            "linktype",
            "interaction",
            "interactiontype",
            "labele",
            "predicate",
            "layer",
            "highway");

    private final @Nullable Column column;

    private TypeSource(@Nullable Column column) {
        this.column = column;
    }

    /** Every place but Gephi's bookkeeping and our own scores. */
    public static List<TypeSource> all(GraphModel model) {
        List<Column> scores = ScoreColumns.in(model).columns();
        List<TypeSource> sources = Arrays.stream(model.getEdgeTable().toArray())
                .filter(column -> !Set.of("id", "timeset").contains(column.getId()) && !scores.contains(column))
                .sorted(Comparator.comparing(Column::isProperty))
                .map(TypeSource::new)
                .collect(toList());
        sources.add(new TypeSource(null));
        return sources;
    }

    /** By title or id. Where names repeat, an exact match and a place that holds values come first. */
    public static Optional<TypeSource> find(GraphModel model, String name) {
        String wanted = TypeValues.trim(name);
        List<TypeSource> named = all(model).stream()
                .filter(source -> source.id().equalsIgnoreCase(wanted)
                        || TypeValues.trim(source.title()).equalsIgnoreCase(wanted))
                .collect(toList());
        Edge[] edges = named.size() > 1 ? model.getGraph().getEdges().toArray() : new Edge[0];
        return named.stream()
                .min(Comparator.comparing((TypeSource source) -> source.distinct(edges) == 0)
                        .thenComparing(source -> !source.id().equals(wanted))
                        .thenComparing(source -> !source.title().equals(wanted)));
    }

    public static TypeSource named(GraphModel model, String name) {
        return find(model, name)
                .orElseThrow(() -> new UnusableInputException("There is no edge column " + Words.quote(name)
                        + ". The edges have " + Words.quote(titles(all(model))) + "."));
    }

    /** The places whose values could be types, the likeliest first. */
    public static List<TypeSource> candidates(GraphModel model, Edge[] edges) {
        return all(model).stream()
                .filter(source -> source.rank() < Integer.MAX_VALUE)
                .filter(source -> {
                    int distinct = source.distinct(edges);
                    return distinct > 0 && (distinct <= MOST_TYPES || source.rank() == 0);
                })
                .sorted(Comparator.comparingInt(TypeSource::rank))
                .collect(toList());
    }

    /** The named place or, without a name, the one candidate that is likelier than all others. */
    public static TypeSource choose(GraphModel model, @Nullable String name, Edge[] edges) {
        if (name != null) {
            return named(model, name);
        }
        List<TypeSource> candidates = candidates(model, edges);
        if (candidates.isEmpty()) {
            throw new UnusableInputException(
                    "No edge has a known type: no edge column, Label or Kind holds values that look like types. "
                            + "Add a column that names the type of at least some edges, or name the column to use.");
        }
        if (candidates.size() > 1
                && candidates.get(0).rank() == candidates.get(1).rank()) {
            throw new UnusableInputException("Several columns could hold the edge type. Name one as the type column: "
                    + Words.quote(titles(candidates)) + ".");
        }
        return candidates.get(0);
    }

    private static List<String> titles(List<TypeSource> sources) {
        return sources.stream().map(TypeSource::title).collect(toList());
    }

    private int rank() {
        String word = title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        if (TYPE_WORDS.contains(word)) {
            return 0;
        } else if (column == null || word.equals("kind")) {
            return 1;
        } else if (word.equals("label")) {
            return 2;
        } else if (word.equals("originalid")
                || column.getTypeClass() == Double.class
                || column.getTypeClass() == Float.class
                || column.isProperty()) {
            return Integer.MAX_VALUE;
        }
        return column.isNumber() || word.equals("truth") ? 4 : 3;
    }

    /** Stops counting just past the most types that a column may plausibly hold. */
    private int distinct(Edge[] edges) {
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < edges.length && seen.size() <= MOST_TYPES; i++) {
            Object cell = cell(edges[i], null);
            if (cell != null) {
                seen.add(cell instanceof String || cell instanceof Number ? cell : TypeValues.names(cell));
            }
        }
        return (int)
                seen.stream().filter(cell -> !TypeValues.names(cell).isEmpty()).count();
    }

    public String id() {
        return column == null ? KIND_ID : column.getId();
    }

    public String title() {
        return column == null ? KIND : column.getTitle();
    }

    /** A value that changes over time gives those of the period, or all of them without one. */
    @Nullable
    Object cell(Edge edge, @Nullable Interval period) {
        Object cell = column == null ? edge.getTypeLabel() : edge.getAttribute(column);
        if (period == null || !(cell instanceof TimeMap)) {
            return cell;
        }
        Object[] times = ((TimeMap<?, ?>) cell).toKeysArray();
        Object[] values = ((TimeMap<?, ?>) cell).toValuesArray();
        return IntStream.range(0, times.length)
                .filter(i -> Times.overlaps(period, times[i]))
                .mapToObj(i -> values[i])
                .toArray();
    }

    public List<String> names(Edge edge) {
        return TypeValues.names(cell(edge, null));
    }

    /** The edge's value as one text, for a table. */
    public String text(Edge edge) {
        Object cell = cell(edge, null);
        return cell instanceof String ? TypeValues.trim((String) cell) : String.join("; ", TypeValues.names(cell));
    }
}
