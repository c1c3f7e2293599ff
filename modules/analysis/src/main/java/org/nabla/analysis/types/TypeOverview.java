package org.nabla.analysis.types;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toUnmodifiableList;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.TypeList;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;

/** What there is to say about each known type of a network. Each part is worked out when it is first asked for. */
public final class TypeOverview {
    /** Up to this many distinct times are releases or waves, where any later start is worth a word. */
    private static final int MOST_PERIODS = 12;

    private static final double BY_CHANCE = 0.01;
    private static final int MOST_NAMED = 3;

    private final Network data;
    private final EdgeTypes types;
    private final List<String> known;
    private final Map<String, Integer> places = new HashMap<>();
    private @Nullable TypedEdges edges;
    private @Nullable Joins joins;
    private @Nullable List<Suggestion> suggestions;
    private @Nullable Map<String, Double> lateStarts;

    public TypeOverview(Network data, EdgeTypes types) {
        this.data = data;
        this.types = types;
        known = types.knownHere();
        known.forEach(name -> places.put(name, places.size()));
    }

    /** The same column under another list. */
    public TypeOverview under(TypeList list) {
        return new TypeOverview(data, new EdgeTypes(types.column(), list, Work.unobserved()));
    }

    public EdgeTypes types() {
        return types;
    }

    /** The commonest first. */
    public List<String> known() {
        return known;
    }

    public boolean isKnown(String name) {
        return places.containsKey(name);
    }

    public boolean isDirected() {
        return !data.direction().equals("undirected");
    }

    private synchronized TypedEdges edges() {
        if (edges == null) {
            edges = new TypedEdges(data, types, known);
        }
        return edges;
    }

    public synchronized Joins joins() {
        if (joins == null) {
            joins = new Joins(edges());
        }
        return joins;
    }

    /** The commonest first; none for a word that is no known type. */
    public List<Joins.Join> joins(String name) {
        return isKnown(name) ? joins().of(places.getOrDefault(name, 0)) : List.of();
    }

    /** Such as "person -> firm"; empty where there are no {@link #joins(String)}. */
    public String usualJoin(String name) {
        return joins(name).stream().findFirst().map(Joins.Join::words).orElse("");
    }

    /** Without those that the user has turned down, by reading a name as itself. */
    public synchronized List<Suggestion> suggestions() {
        if (suggestions == null) {
            suggestions = Suggestions.of(edges()).stream()
                    .filter(offer -> !types.list().readAs.containsKey(offer.name))
                    .collect(toUnmodifiableList());
        }
        return suggestions;
    }

    public Optional<String> suggestionSentence() {
        return suggestions().stream()
                .findFirst()
                .map(first -> say(
                        suggestions().size() == 1 ? "TypeOverview.suggestion" : "TypeOverview.suggestions",
                        first.words(),
                        Words.number(suggestions().size() - 1L)));
    }

    /** When the type begins, if that is after the network does. */
    public Optional<String> since(String name) {
        return Optional.ofNullable(lateStarts().get(name)).map(data.times().scale()::text);
    }

    public Optional<String> lateSentence() {
        List<String> late = lateStarts().entrySet().stream()
                .limit(MOST_NAMED)
                .map(start ->
                        say("TypeOverview.since", start.getKey(), data.times().words(start.getValue())))
                .collect(toList());
        return late.isEmpty()
                ? Optional.empty()
                : Optional.of(say("TypeOverview.late", lateStarts().size(), String.join(", ", late)));
    }

    private synchronized Map<String, Double> lateStarts() {
        if (lateStarts == null) {
            lateStarts = data.times().isEmpty() ? Map.of() : findLateStarts(data.times());
        }
        return lateStarts;
    }

    /**
     * Among dated events some type has to be the last to begin, so there its start must be later than chance would have
     * it.
     */
    private Map<String, Double> findLateStarts(EdgeTimes times) {
        double[] starts = IntStream.range(0, data.edgeCount())
                .filter(edge -> edges().typesOf(edge).length > 0)
                .mapToDouble(times::start)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean periods =
                Arrays.stream(starts).distinct().limit(MOST_PERIODS + 1L).count() <= MOST_PERIODS;
        Map<String, Double> late = new LinkedHashMap<>();
        for (int type = 0; type < known.size(); type++) {
            // One edge without a time makes it NaN, since that edge may be the earliest.
            double first = Arrays.stream(edges().of(type))
                    .mapToDouble(times::start)
                    .min()
                    .orElse(Double.NaN);
            if (starts.length > 0 && first > starts[0]) {
                int found = Arrays.binarySearch(starts, Math.nextDown(first));
                double earlier = Math.abs(found + 1.0) / starts.length;
                if (periods || known.size() * Math.pow(1 - earlier, edges().of(type).length) < BY_CHANCE) {
                    late.put(known.get(type), first);
                }
            }
        }
        return late;
    }
}
