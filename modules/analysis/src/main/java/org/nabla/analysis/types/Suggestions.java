package org.nabla.analysis.types;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toUnmodifiableList;
import static org.nabla.io.text.Texts.say;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.io.text.Words;

/** Finds names that may be one type. A name is offered once at most, and always to be read as a commoner one. */
final class Suggestions {
    /** Wiring is compared each with each, and so only among the commonest types that could match. */
    private static final int MOST_COMPARED = 40;

    private final TypedEdges edges;
    private final List<NameForm> forms;
    private final SortedMap<Integer, Suggestion> byRarer = new TreeMap<>();

    private Suggestions(TypedEdges edges) {
        this.edges = edges;
        forms = edges.names.stream().map(NameForm::new).collect(toList());
    }

    static List<Suggestion> of(TypedEdges edges) {
        if (edges.names.size() < 2) {
            return List.of();
        }
        Suggestions found = new Suggestions(edges);
        found.samePairs();
        found.sameNames();
        found.mirrored();
        return found.byRarer.values().stream()
                .sorted(Comparator.comparing(suggestion -> edges.names.indexOf(suggestion.readAs)))
                .collect(toUnmodifiableList());
    }

    private void samePairs() {
        for (SharedPairs.Overlap overlap : SharedPairs.of(edges)) {
            offer(
                    overlap.common,
                    overlap.rare,
                    overlap.reversed,
                    say(
                            overlap.reversed ? "Suggestions.bothWays" : "Suggestions.samePairs",
                            Words.number(overlap.pairs)),
                    overlap.commonEdge,
                    overlap.rareEdge);
        }
    }

    private void sameNames() {
        for (List<Integer> group : groups(form -> form.key)) {
            int common = group.get(0);
            for (int rare : group.subList(1, group.size())) {
                boolean reversed = forms.get(common).passive != forms.get(rare).passive;
                offer(
                        common,
                        rare,
                        reversed,
                        say(reversed ? "Suggestions.passive" : "Suggestions.sameName"),
                        edges.of(common)[0],
                        edges.of(rare)[0]);
            }
        }
    }

    private void mirrored() {
        if (edges.data.direction().equals("undirected")) {
            return;
        }
        MirroredEnds ends = new MirroredEnds(edges);
        groups(form -> form.content).forEach(group -> mirrored(ends, group.stream(), true));
        mirrored(
                ends,
                IntStream.range(0, forms.size())
                        .filter(type -> ends.isSingle(2 * type) || ends.isSingle(2 * type + 1))
                        .boxed(),
                false);
    }

    private void mirrored(MirroredEnds ends, Stream<Integer> types, boolean namesAgree) {
        List<Integer> compared = types.filter(type -> edges.of(type).length >= MirroredEnds.FEWEST_EDGES)
                .limit(MOST_COMPARED)
                .collect(toList());
        for (int rare : compared) {
            for (int common : compared) {
                if (common < rare
                        && !byRarer.containsKey(rare)
                        && !byRarer.containsKey(common)
                        && ends.areMirrored(common, rare, namesAgree)) {
                    offer(common, rare, true, say("Suggestions.eitherWay"), edges.of(common)[0], edges.of(rare)[0]);
                }
            }
        }
    }

    /** The types that share a key, each group with the commonest first. */
    private Collection<List<Integer>> groups(Function<NameForm, String> key) {
        return IntStream.range(0, forms.size())
                .boxed()
                .filter(type -> !key.apply(forms.get(type)).isEmpty())
                .collect(groupingBy(type -> key.apply(forms.get(type)), LinkedHashMap::new, toList()))
                .values();
    }

    private void offer(int common, int rare, boolean reversed, String reason, int commonEdge, int rareEdge) {
        byRarer.computeIfAbsent(
                rare,
                unseen -> new Suggestion(
                        edges.names.get(rare),
                        edges.names.get(common),
                        reversed,
                        say("Suggestions.why", reason, edges.words(rareEdge, rare), edges.words(commonEdge, common))));
    }
}
