package org.nabla.plugin.gephi.style;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.CardWords;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.Proposal;
import org.nabla.core.leads.Lead;
import org.nabla.core.learning.LabelDoubts;
import org.nabla.core.novelty.Assumption;
import org.nabla.core.study.Status;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.SearchedEdges;
import org.nabla.plugin.settings.DetectionSettings;

/** Each edge's colour and emphasis, read from the score columns, with the legend that explains them. */
public final class EdgeStyle {
    /** The emphasis of the edges found. The others have less, down to 0. */
    public static final double FULL = 1;

    private static final double MOST_BELOW_FULL = 0.3;
    private static final int MOST_IN_LEGEND = 10;
    private static final Color OTHER = new Color(0xC4C9CE);

    private final ColourBy by;
    private final ScoreColumns columns;
    private final @Nullable Digest digest;
    private final @Nullable Column score;
    private final Predicate<Edge> searched;
    private final Set<String> known;
    private final double top;

    /** By the name of each type or card that some edge shows. */
    private final Map<String, Color> colours = new HashMap<>();

    private final Map<String, Color> legend = new LinkedHashMap<>();
    private final Map<EdgeGroup, Card> standingCards = new HashMap<>();

    public EdgeStyle(GraphModel model, ColourBy by) {
        this.by = by;
        columns = ScoreColumns.in(model);
        digest = columns.lastDigest().orElse(null);
        score = columns.get(
                by == ColourBy.CANDIDATE_TYPE || by == ColourBy.PROPOSED_TYPE ? ScoreColumn.NOVELTY : by.column);
        searched = new SearchedEdges(model);
        known = Set.copyOf(columns.lastRun().map(DetectionSettings::knownTypes).orElse(List.of()));
        List<Card> cards = digest == null ? List.of() : digest.cards();
        cards.stream()
                .filter(card -> card.status() != Status.REFUTED && !card.isSurvey())
                .forEach(card -> standingCards.put(EdgeGroup.of(card), card));

        Edge[] edges = model.getGraph().getEdges().toArray();
        top = Arrays.stream(edges)
                .filter(this::isRanked)
                .mapToDouble(edge -> ScoreColumns.number(edge, score))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (hasCategories()) {
            listCategories(edges, cards);
        } else {
            listScores(edges);
        }
    }

    private boolean hasCategories() {
        return by.compareTo(ColourBy.NOVELTY) < 0;
    }

    private void listCategories(Edge[] edges, List<Card> cards) {
        cards.forEach(card -> colours.put(CardWords.identity(card.kind(), card.number()), card.colour()));
        Map<String, Long> counts = Arrays.stream(edges)
                .map(this::category)
                .filter(name -> !name.isEmpty())
                .collect(groupingBy(name -> name, TreeMap::new, counting()));
        List<String> ofCards = cards.stream()
                .map(card -> CardWords.identity(card.kind(), card.number()))
                .collect(toList());
        // New types come first, then the cards in their order, and last the known types by size.
        List<String> names = counts.keySet().stream()
                .sorted(Comparator.<String, Boolean>comparing(known::contains)
                        .thenComparing(ofCards::indexOf)
                        .thenComparing(name -> known.contains(name) ? -counts.getOrDefault(name, 0L) : 0))
                .collect(toList());
        for (String name : names) {
            // Cards from format 2 come without colours for the types.
            Color colour = colours.computeIfAbsent(
                    name,
                    any -> digest == null || digest.isOfEarlierRelease()
                            ? Palette.type(names.indexOf(name) + 1)
                            : digest.colourOf(name).orElse(Palette.KNOWN));
            boolean listed = legend.size() < MOST_IN_LEGEND && !colour.equals(Palette.KNOWN);
            legend.put(
                    listed
                            ? Words.shortened(name, 30) + " (" + Words.number(counts.getOrDefault(name, 0L)) + ")"
                            : say("EdgeStyle.otherTypes"),
                    listed ? colour : Palette.KNOWN);
        }
        if (by == ColourBy.CANDIDATE_TYPE && score != null) {
            legend.put(say("EdgeStyle.otherUnlabelled"), OTHER);
        }
        if (by != ColourBy.PROPOSED_TYPE) {
            legend.put(say("EdgeStyle.knownType"), Palette.KNOWN);
        }
    }

    private void listScores(Edge[] edges) {
        String found = Words.number(Arrays.stream(edges).filter(this::isFound).count());
        legend.put(
                by == ColourBy.NABLA
                        ? say("EdgeStyle.dTop", found)
                        : by == ColourBy.NOVELTY ? say("EdgeStyle.standsOut", found) : say("EdgeStyle.doubtful", found),
                foundColour());
        legend.put(say("EdgeStyle.high", by.column.title()), Palette.HIGH);
        legend.put(say("EdgeStyle.low", by.column.title()), Palette.LOW);
        legend.put(by == ColourBy.LABEL_DOUBT ? say("EdgeStyle.noLabel") : say("EdgeStyle.knownType"), Palette.KNOWN);
    }

    private String text(Edge edge, ScoreColumn column) {
        return Objects.toString(ScoreColumns.cell(edge, columns.get(column)), "");
    }

    /**
     * The type or card whose colour the edge has; empty for none. A new type goes before the card, as in proposed_type.
     */
    private String category(Edge edge) {
        if (by == ColourBy.LIKELY_TYPE) {
            return searched.test(edge) ? text(edge, ScoreColumn.LIKELY_TYPE) : "";
        }
        String proposed = text(edge, ScoreColumn.PROPOSED_TYPE);
        if (by == ColourBy.PROPOSED_TYPE) {
            return proposed;
        }
        boolean unnamed = proposed.startsWith(Outcome.unnamed());
        if (isNew(edge, proposed) && !unnamed) {
            return proposed;
        }
        for (Lead.Kind kind : Lead.Kind.values()) {
            String number = text(edge, Card.column(kind)).replaceFirst(";.*", "");
            Card card = number.isEmpty()
                    ? null
                    : standingCards.get(new EdgeGroup(EdgeGroup.Kind.valueOf(kind.name()), number));
            // Once a card's colour belongs to a type, its other edges must not have it.
            if (card != null && (proposed.isEmpty() || (card.name().isEmpty() && !hasLentColour(card, unnamed)))) {
                return CardWords.identity(kind, card.number());
            }
        }
        return unnamed ? proposed : "";
    }

    private boolean hasLentColour(Card card, boolean unnamed) {
        return (card.kind() == Lead.Kind.CANDIDATE_TYPE && !unnamed)
                || (digest != null && digest.isColourOfAType(card.colour()));
    }

    private boolean isNew(Edge edge, String proposed) {
        return !proposed.isEmpty()
                && !known.contains(proposed)
                && !text(edge, ScoreColumn.PROPOSED_BY).equals(Proposal.Basis.LABEL.word());
    }

    private boolean isRanked(Edge edge) {
        return by == ColourBy.LABEL_DOUBT ? ScoreColumns.cell(edge, score) != null : searched.test(edge);
    }

    private boolean isFound(Edge edge) {
        switch (by) {
            case NABLA:
                return Boolean.TRUE.equals(ScoreColumns.cell(edge, columns.get(ScoreColumn.D_TOP)));
            case NOVELTY:
                return ScoreColumns.number(edge, columns.get(ScoreColumn.NOVELTY_Q)) <= Assumption.FALSE_DISCOVERY_RATE;
            case LABEL_DOUBT:
                return ScoreColumns.number(edge, score) > LabelDoubts.DOUBTFUL;
            case PROPOSED_TYPE:
                return isNew(edge, text(edge, ScoreColumn.PROPOSED_TYPE));
            default:
                return by == ColourBy.CANDIDATE_TYPE && !category(edge).isEmpty();
        }
    }

    /** D-Top has the colour of what the paper's theorem finds, and never that of a card. */
    private Color foundColour() {
        return by == ColourBy.NABLA ? Palette.THEOREM : Palette.FOUND;
    }

    private double shareOfTop(Edge edge) {
        double share = ScoreColumns.number(edge, score) / top;
        return share > 0 ? Math.min(1, share) : 0;
    }

    public Color colour(Edge edge) {
        if (hasCategories()) {
            return colours.getOrDefault(category(edge), searched.test(edge) ? OTHER : Palette.muted());
        }
        return isFound(edge) ? foundColour() : isRanked(edge) ? Palette.ramp(shareOfTop(edge)) : Palette.muted();
    }

    /** From 0 for a known edge, rising with the score, to {@link #FULL}. */
    public double emphasis(Edge edge) {
        return isFound(edge) ? FULL : isRanked(edge) ? 0.01 + MOST_BELOW_FULL * shareOfTop(edge) : 0;
    }

    public Map<String, Color> legend() {
        return Collections.unmodifiableMap(legend);
    }
}
