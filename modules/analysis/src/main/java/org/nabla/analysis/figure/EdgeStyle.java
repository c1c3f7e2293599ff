package org.nabla.analysis.figure;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.Palette;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.answers.Proposal;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Thresholds;
import org.nabla.core.novelty.Assumption;
import org.nabla.core.study.Status;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Words;

/** Each edge's colour and emphasis, with the legend that explains them. Gephi's views and our figures share it. */
public final class EdgeStyle<E> {
    /** The emphasis of the edges found. The others have less, down to 0. */
    public static final double FULL = 1;

    private static final double MOST_BELOW_FULL = 0.3;
    private static final int MOST_IN_LEGEND = 10;
    private static final Color OTHER = new Color(0xC4C9CE);

    private final ScoredEdges<E> edges;
    private final ColourBy by;
    private final @Nullable Summary summary;
    private final ScoreColumn score;
    private final double top;
    private final String unnamed = Result.unnamed();

    /** For a score, the names of the edges found, of those with a high and a low score, and of the rest. */
    private final List<String> bands;

    /** The cards that lend their colour to their edges, by their labels, in their order. */
    private final Map<String, Card> cards = new LinkedHashMap<>();

    /** By the name that {@link #name} gives. */
    private final Map<String, Color> colours = new HashMap<>();

    private final Map<String, Color> legend = new LinkedHashMap<>();

    /**
     * Scores from format 1 have no summary. Of its cards, only the {@code shown} ones that still stand get a colour.
     */
    public EdgeStyle(ScoredEdges<E> edges, ColourBy by, @Nullable Summary summary, Predicate<Card> shown) {
        this.edges = edges;
        this.by = by;
        this.summary = summary;
        score = by == ColourBy.CANDIDATE_TYPE || by == ColourBy.PROPOSED_TYPE ? ScoreColumn.NOVELTY : by.column;
        String unranked = say(by == ColourBy.LABEL_DOUBT ? "EdgeStyle.noLabel" : "EdgeStyle.knownType");
        bands = by.showsNames()
                ? List.of()
                : List.of(
                        say("EdgeStyle.found." + by),
                        say("EdgeStyle.high", score.title()),
                        say("EdgeStyle.low", score.title()),
                        unranked);
        Stream.ofNullable(summary)
                .flatMap(known -> known.cards().stream())
                .filter(card -> card.status() != Status.REFUTED && !card.isSurvey() && shown.test(card))
                .forEach(card -> cards.put(card.words().label(), card));
        top = edges.all().stream()
                .filter(this::isRanked)
                .mapToDouble(edge -> edges.number(edge, score))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Map<String, Long> counts = edges.all().stream().collect(groupingBy(this::name, TreeMap::new, counting()));
        if (by.showsNames()) {
            counts.remove("");
            listNames(counts);
        } else {
            listScores(counts.getOrDefault(foundName(), 0L));
        }
    }

    private void listNames(Map<String, Long> counts) {
        List<String> ofCards = List.copyOf(cards.keySet());
        // New types come first, then the cards in their order, and last the known types by size.
        List<String> names = counts.keySet().stream()
                .sorted(Comparator.comparing(edges::isKnownType)
                        .thenComparing(ofCards::indexOf)
                        .thenComparing(name -> edges.isKnownType(name) ? -counts.getOrDefault(name, 0L) : 0))
                .collect(toList());
        for (String name : names) {
            Color colour = chooseColour(name, colours.size() + 1);
            colours.put(name, colour);
            if (legend.size() < MOST_IN_LEGEND && !colour.equals(Palette.KNOWN)) {
                legend.put(counted(Words.shortened(name, 30), counts.getOrDefault(name, 0L)), colour);
            } else {
                legend.put(say("EdgeStyle.otherTypes"), Palette.KNOWN);
            }
        }
        if (by == ColourBy.CANDIDATE_TYPE && top > 0) {
            legend.put(say("EdgeStyle.otherUnlabelled"), OTHER);
        }
        if (by != ColourBy.PROPOSED_TYPE) {
            legend.put(say("EdgeStyle.knownType"), Palette.KNOWN);
        }
    }

    private Color chooseColour(String name, int place) {
        Card card = cards.get(name);
        if (card != null) {
            return card.colour();
        }
        return summary != null && summary.coloursTypes()
                ? summary.colourOf(name).orElse(Palette.KNOWN)
                : Palette.type(place);
    }

    private void listScores(long found) {
        // D-Top has the colour of what the paper's theorem finds, and never that of a card.
        List<Color> ofBands = List.of(
                by == ColourBy.NABLA ? Palette.THEOREM : Palette.FOUND, Palette.HIGH, Palette.LOW, Palette.KNOWN);
        for (int band = 0; band < bands.size(); band++) {
            colours.put(bands.get(band), ofBands.get(band));
            legend.put(band == 0 ? counted(foundName(), found) : bands.get(band), ofBands.get(band));
        }
    }

    private static String counted(String name, long count) {
        return name + " (" + Words.number(count) + ")";
    }

    String foundName() {
        return bands.get(0);
    }

    /** What the edge's colour stands for: a type, a card, or a band of the score. It is empty for none of them. */
    String name(E edge) {
        switch (by) {
            case LIKELY_TYPE:
                return edges.isSearched(edge) ? edges.text(edge, ScoreColumn.LIKELY_TYPE) : "";
            case PROPOSED_TYPE:
                return edges.text(edge, ScoreColumn.PROPOSED_TYPE);
            case CANDIDATE_TYPE:
                return newTypeOrCard(edge);
            default:
                return bands.get(band(edge));
        }
    }

    private int band(E edge) {
        if (isFound(edge)) {
            return 0;
        } else if (isRanked(edge)) {
            return shareOfTop(edge) > 0.5 ? 1 : 2;
        }
        return 3;
    }

    /** A new type goes before the card, as in proposed_type. */
    private String newTypeOrCard(E edge) {
        String proposed = edges.text(edge, ScoreColumn.PROPOSED_TYPE);
        boolean hasNoName = proposed.startsWith(unnamed);
        if (isNew(edge, proposed) && !hasNoName) {
            return proposed;
        }
        for (Map.Entry<String, Card> entry : cards.entrySet()) {
            Card card = entry.getValue();
            // Once a card's colour belongs to a type, its other edges must not have it.
            if (isOn(card, edge)
                    && (proposed.isEmpty() || (card.name().isEmpty() && !hasLentColour(card, hasNoName)))) {
                return entry.getKey();
            }
        }
        return hasNoName ? proposed : "";
    }

    private boolean isOn(Card card, E edge) {
        Object cell = edges.cell(edge, Card.column(card.kind()));
        return cell != null && Card.numbersIn(cell).contains(Integer.toString(card.number()));
    }

    private boolean hasLentColour(Card card, boolean hasNoName) {
        return (card.kind() == Lead.Kind.CANDIDATE_TYPE && !hasNoName)
                || (summary != null && summary.isColourOfAType(card.colour()));
    }

    private boolean isNew(E edge, String proposed) {
        return !proposed.isEmpty()
                && !edges.isKnownType(proposed)
                && !edges.text(edge, ScoreColumn.PROPOSED_BY).equals(Proposal.Basis.LABEL.word());
    }

    private boolean isRanked(E edge) {
        return by == ColourBy.LABEL_DOUBT ? edges.cell(edge, score) != null : edges.isSearched(edge);
    }

    private boolean isFound(E edge) {
        switch (by) {
            case NABLA:
                return Boolean.TRUE.equals(edges.cell(edge, ScoreColumn.D_TOP));
            case NOVELTY:
                return edges.number(edge, ScoreColumn.NOVELTY_Q) <= Assumption.FALSE_DISCOVERY_RATE;
            case LABEL_DOUBT:
                return edges.number(edge, score) > Thresholds.EVEN_CHANCE;
            case PROPOSED_TYPE:
                return isNew(edge, name(edge));
            default:
                return by == ColourBy.CANDIDATE_TYPE && !name(edge).isEmpty();
        }
    }

    private double shareOfTop(E edge) {
        double share = edges.number(edge, score) / top;
        return share > 0 ? Math.min(1, share) : 0;
    }

    Optional<Color> colourOf(String name) {
        return Optional.ofNullable(colours.get(name));
    }

    /** The labels of the cards that have a colour, in their order. */
    List<String> cardNames() {
        return List.copyOf(cards.keySet());
    }

    public Color colour(E edge) {
        if (by.showsNames() || isFound(edge)) {
            return colours.getOrDefault(name(edge), edges.isSearched(edge) ? OTHER : Palette.muted());
        }
        return isRanked(edge) ? Palette.ramp(shareOfTop(edge)) : Palette.muted();
    }

    /** From 0 for a known edge, rising with the score, to {@link #FULL}. */
    public double emphasis(E edge) {
        if (isFound(edge)) {
            return FULL;
        }
        return isRanked(edge) ? 0.01 + MOST_BELOW_FULL * shareOfTop(edge) : 0;
    }

    public Map<String, Color> legend() {
        return Collections.unmodifiableMap(legend);
    }
}
