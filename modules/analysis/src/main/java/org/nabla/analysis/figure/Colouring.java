package org.nabla.analysis.figure;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.Palette;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.analysis.summary.Verdict;
import org.nabla.core.answers.Proposal;
import org.nabla.core.leads.Lead;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.settings.Score;

/** What a figure's colours show: an entry of the legend for each edge, and whether the edge's type is only proposed. */
public final class Colouring {
    /** More colours than this cannot be told apart. */
    private static final int MOST_ENTRIES = 12;

    /** One line of the legend. */
    static final class Entry {
        final String name;
        final Color colour;

        /** Whether these edges are what the figure is about, and are drawn thicker and on top. */
        final boolean stressed;

        int edges;

        Entry(String name, Color colour, boolean stressed) {
            this.name = name;
            this.colour = colour;
            this.stressed = stressed;
        }
    }

    final List<Entry> entries;
    final int[] entryOfEdge;
    final BitSet proposed;

    /** Among the stressed entries, those named in {@code last} come last, in that order. */
    private Colouring(
            String[] names,
            BitSet proposed,
            Function<String, Color> colour,
            Predicate<String> stressed,
            List<String> last) {
        this.proposed = proposed;
        Map<String, Entry> byName = new HashMap<>();
        for (String name : names) {
            byName.computeIfAbsent(name, key -> new Entry(key, colour.apply(key), stressed.test(key))).edges++;
        }
        List<Entry> all = byName.values().stream()
                .sorted(Comparator.<Entry, Boolean>comparing(entry -> !entry.stressed)
                        .thenComparing(entry -> entry.stressed ? last.indexOf(entry.name) : -entry.edges)
                        .thenComparing(entry -> entry.name))
                .collect(toList());
        entries = all.stream()
                .filter(entry -> all.size() <= 2 || !entry.colour.equals(Palette.KNOWN))
                .limit(MOST_ENTRIES)
                .collect(toCollection(ArrayList::new));
        List<Entry> rest =
                all.stream().filter(entry -> !entries.contains(entry)).collect(toList());
        Map<String, Integer> places = new HashMap<>();
        entries.forEach(entry -> places.put(entry.name, places.size()));
        if (!rest.isEmpty()) {
            entries.add(
                    new Entry(rest.size() == 1 ? rest.get(0).name : say("EdgeStyle.otherTypes"), Palette.KNOWN, false));
            entries.get(places.size()).edges =
                    rest.stream().mapToInt(entry -> entry.edges).sum();
        }
        entryOfEdge = Arrays.stream(names)
                .mapToInt(name -> places.getOrDefault(name, places.size()))
                .toArray();
    }

    /** By a name for each edge. */
    public static Colouring byNames(
            int edges, IntFunction<String> name, Function<String, Color> colour, Predicate<String> stressed) {
        return new Colouring(
                IntStream.range(0, edges).mapToObj(name).toArray(String[]::new),
                new BitSet(),
                colour,
                stressed,
                List.of());
    }

    /** By the chosen score, or else by the proposed types. Until a new type has a name, the leading cards show too. */
    public static Colouring of(Result result, Summary summary, Score chosen) {
        ScoredEdges<Integer> edges = new ResultEdges(result);
        if (chosen != Score.AUTO || result.scores().models().isEmpty()) {
            EdgeStyle<Integer> style = new EdgeStyle<>(edges, ColourBy.of(result, chosen), summary, card -> false);
            return byNames(
                    edges.all().size(),
                    style::name,
                    name -> style.colourOf(name).orElseThrow(),
                    style.foundName()::equals);
        }
        List<Card> leading = Verdict.leading(summary.cards());
        EdgeStyle<Integer> style = new EdgeStyle<>(
                edges,
                ColourBy.CANDIDATE_TYPE,
                summary,
                card -> result.newNames().isEmpty()
                        && card.kind() != Lead.Kind.OWN
                        && leading.contains(card)
                        && !(summary.leadsWithNabla() && card.kind() == Lead.Kind.SUBTYPE));
        String[] names = new String[edges.all().size()];
        BitSet proposed = new BitSet();
        for (int edge = 0; edge < names.length; edge++) {
            Proposal proposal = result.typing().proposal(edge);
            String shown = style.name(edge);
            names[edge] = shown.isEmpty() ? result.nameOf(proposal) : shown;
            proposed.set(edge, proposal.basis == Proposal.Basis.MODEL);
        }
        return new Colouring(
                names,
                proposed,
                name -> style.colourOf(name).orElse(result.colours().of(name)),
                name -> !edges.isKnownType(name),
                style.cardNames());
    }

    /** A result's edges, by their rows. */
    private static final class ResultEdges implements ScoredEdges<Integer> {
        private final Result result;
        private final Set<String> known;
        private final Set<ScoreColumn> filled;
        private final List<Integer> rows;

        ResultEdges(Result result) {
            this.result = result;
            known = Set.copyOf(
                    result.graph().isUntyped()
                            ? result.graph().labels().names()
                            : result.study().vocabulary().known());
            filled = EnumSet.copyOf(result.values().columns());
            rows = IntStream.range(0, result.data().edgeCount()).boxed().collect(toList());
        }

        @Override
        public List<Integer> all() {
            return rows;
        }

        @Override
        public @Nullable Object cell(Integer row, ScoreColumn column) {
            return filled.contains(column) ? result.values().of(row).apply(column) : null;
        }

        @Override
        public boolean isSearched(Integer row) {
            return !result.scores().isKnown(row);
        }

        @Override
        public boolean isKnownType(String name) {
            return known.contains(name);
        }
    }
}
