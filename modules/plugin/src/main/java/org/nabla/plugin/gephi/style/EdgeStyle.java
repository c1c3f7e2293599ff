package org.nabla.plugin.gephi.style;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.palette.Palette;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.SearchedEdges;

/** Each edge's colour and emphasis, read from the score columns, with the legend that explains them. */
public final class EdgeStyle {
    /** The emphasis of the edges found. The others have less, down to 0. */
    public static final double FULL = 1;

    private static final double MOST_BELOW_FULL = 0.3;
    private static final Color OTHER = new Color(0xC4C9CE);

    private final ColourBy by;
    private final ScoreColumns columns;
    private final @Nullable Column score;
    private final Predicate<Edge> searched;
    private final double top;
    private final Map<String, Color> ofLikelyType = new LinkedHashMap<>();
    private final Map<String, Color> legend = new LinkedHashMap<>();

    public EdgeStyle(GraphModel model, ColourBy by) {
        this.by = by;
        columns = ScoreColumns.in(model);
        score = by == ColourBy.NABLA
                ? columns.get(ScoreColumn.NABLA)
                : by == ColourBy.LIKELY_TYPE
                        ? columns.get(ScoreColumn.LIKELY_TYPE_P)
                        : columns.get(ScoreColumn.NOVELTY);
        searched = new SearchedEdges(model);
        Edge[] edges = model.getGraph().getEdges().toArray();
        List<Edge> open = Arrays.stream(edges).filter(searched).collect(toList());
        top = open.stream()
                .mapToDouble(edge -> ScoreColumns.number(edge, score))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (by == ColourBy.CANDIDATE_TYPE) {
            open.stream()
                    .filter(this::isFound)
                    .collect(groupingBy(this::candidateType, TreeMap::new, counting()))
                    .forEach((number, count) -> legend.put(
                            Texts.of(EdgeStyle.class, "candidateType", number, Words.number(count)),
                            Palette.type(number)));
            legend.put(Texts.of(EdgeStyle.class, "otherUnlabelled"), OTHER);
        } else if (by == ColourBy.LIKELY_TYPE) {
            open.stream().collect(groupingBy(this::likelyType, TreeMap::new, counting())).entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .forEachOrdered(entry -> {
                        boolean own = ofLikelyType.size() < Palette.typeColours();
                        Color colour = own ? Palette.type(ofLikelyType.size() + 1) : OTHER;
                        ofLikelyType.put(entry.getKey(), colour);
                        legend.put(
                                own
                                        ? Words.shortened(entry.getKey(), 30) + " (" + Words.number(entry.getValue())
                                                + ")"
                                        : Texts.of(EdgeStyle.class, "otherTypes"),
                                colour);
                    });
        } else {
            String found =
                    Words.number(Arrays.stream(edges).filter(this::isFound).count());
            legend.put(
                    by == ColourBy.NABLA
                            ? Texts.of(EdgeStyle.class, "dTop", found)
                            : Texts.of(EdgeStyle.class, "standsOut", found),
                    Palette.FOUND);
            legend.put(Texts.of(EdgeStyle.class, "high", by.name().toLowerCase(Locale.ROOT)), Palette.HIGH);
            legend.put(Texts.of(EdgeStyle.class, "low", by.name().toLowerCase(Locale.ROOT)), Palette.LOW);
        }
        legend.put(Texts.of(EdgeStyle.class, "knownType"), Palette.KNOWN);
    }

    private int candidateType(Edge edge) {
        return (int) ScoreColumns.number(edge, columns.get(ScoreColumn.NEW_TYPE));
    }

    private String likelyType(Edge edge) {
        return Objects.toString(ScoreColumns.cell(edge, columns.get(ScoreColumn.LIKELY_TYPE)), "");
    }

    private boolean isFound(Edge edge) {
        return by == ColourBy.NABLA
                ? Boolean.TRUE.equals(ScoreColumns.cell(edge, columns.get(ScoreColumn.D_TOP)))
                : by != ColourBy.LIKELY_TYPE
                        && ScoreColumns.number(edge, columns.get(ScoreColumn.NOVELTY_Q))
                                <= NoveltyScores.FALSE_DISCOVERY_RATE;
    }

    private double shareOfTop(Edge edge) {
        double share = ScoreColumns.number(edge, score) / top;
        return share > 0 ? Math.min(1, share) : 0;
    }

    public Color colour(Edge edge) {
        if (isFound(edge)) {
            return by == ColourBy.CANDIDATE_TYPE ? Palette.type(candidateType(edge)) : Palette.FOUND;
        } else if (!searched.test(edge)) {
            return Palette.muted();
        }
        return by == ColourBy.CANDIDATE_TYPE
                ? OTHER
                : by == ColourBy.LIKELY_TYPE
                        ? ofLikelyType.getOrDefault(likelyType(edge), OTHER)
                        : Palette.ramp(shareOfTop(edge));
    }

    /** From 0 for a known edge, rising with the score, to {@link #FULL}. */
    public double emphasis(Edge edge) {
        return isFound(edge) ? FULL : searched.test(edge) ? 0.01 + MOST_BELOW_FULL * shareOfTop(edge) : 0;
    }

    public Map<String, Color> legend() {
        return Collections.unmodifiableMap(legend);
    }
}
