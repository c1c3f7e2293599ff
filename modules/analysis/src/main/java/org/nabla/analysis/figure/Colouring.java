package org.nabla.analysis.figure;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.Colours;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.Proposal;
import org.nabla.core.detection.Detection;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Status;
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
                    new Entry(rest.size() == 1 ? rest.get(0).name : say("Colouring.otherTypes"), Palette.KNOWN, false));
            entries.get(places.size()).edges =
                    rest.stream().mapToInt(entry -> entry.edges).sum();
        }
        entryOfEdge = Arrays.stream(names)
                .mapToInt(name -> places.getOrDefault(name, places.size()))
                .toArray();
    }

    /** By a name for each edge. Names without a colour are grey. */
    public static Colouring byNames(
            int edges, IntFunction<String> name, Map<String, Color> colours, Predicate<String> stressed) {
        return new Colouring(
                IntStream.range(0, edges).mapToObj(name).toArray(String[]::new),
                new BitSet(),
                key -> colours.getOrDefault(key, Palette.KNOWN),
                stressed,
                List.of());
    }

    /**
     * By the proposed types, or by the chosen score. Until a new type has a name, cards that are worth a look show too.
     */
    public static Colouring of(Outcome outcome, Digest digest, Score chosen) {
        if (chosen != Score.AUTO || outcome.detection().learnt().isEmpty()) {
            return byScore(outcome, outcome.resolve(chosen));
        }
        Colours types = outcome.colours();
        Set<String> known = Set.copyOf(
                outcome.graph().isUntyped()
                        ? outcome.graph().labels().names()
                        : outcome.study().vocabulary().known());
        String[] names = new String[outcome.data().edgeCount()];
        BitSet proposed = new BitSet();
        List<Card> cards = digest.cards();
        boolean named = !outcome.newNames().isEmpty();
        boolean unlabelledLeads = outcome.leadsWithNabla()
                || cards.stream().anyMatch(card -> card.kind().compareTo(Lead.Kind.SUBTYPE) < 0);
        Map<String, Color> ofCard = new HashMap<>();
        List<String> labels = cards.stream().map(card -> card.words().label()).collect(toList());
        boolean[] shown = new boolean[cards.size()];
        for (int i = 0; i < shown.length; i++) {
            Card card = cards.get(i);
            shown[i] = !named
                    && card.status() != Status.REFUTED
                    && (card.kind().compareTo(Lead.Kind.SUBTYPE) < 0
                            || (card.kind() == Lead.Kind.SUBTYPE && !unlabelledLeads));
            ofCard.put(labels.get(i), card.colour());
        }
        for (int edge = 0; edge < names.length; edge++) {
            Proposal proposal = outcome.typing().proposal(edge);
            int place = outcome.leads().placeOf(edge);
            names[edge] = place >= 0 && shown[place] ? labels.get(place) : outcome.nameOf(proposal);
            proposed.set(edge, proposal.basis == Proposal.Basis.MODEL);
        }
        return new Colouring(
                names,
                proposed,
                name -> ofCard.getOrDefault(name, types.of(name)),
                name -> !known.contains(name),
                labels);
    }

    private static Colouring byScore(Outcome outcome, Score score) {
        String title = score.name().toLowerCase(Locale.ROOT);
        List<String> names = List.of(
                score == Score.NABLA ? "D-Top" : say("Colouring.standsOut"),
                say("Colouring.high", title),
                say("Colouring.low", title),
                say("Colouring.known"));
        Detection detection = outcome.detection();
        double top = Arrays.stream(detection.edges(edge -> !detection.isKnown(edge)))
                .mapToDouble(edge -> outcome.score(score, edge))
                .max()
                .orElse(0);
        return byNames(
                outcome.data().edgeCount(),
                edge -> names.get(
                        outcome.isFound(score, edge)
                                ? 0
                                : detection.isKnown(edge) ? 3 : outcome.score(score, edge) > top / 2 ? 1 : 2),
                Map.of(
                        names.get(0),
                        score == Score.NABLA ? Palette.THEOREM : Palette.FOUND,
                        names.get(1),
                        Palette.HIGH,
                        names.get(2),
                        Palette.LOW),
                names.get(0)::equals);
    }
}
