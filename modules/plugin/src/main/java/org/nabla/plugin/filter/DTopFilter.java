package org.nabla.plugin.filter;

import static org.nabla.core.leads.Lead.Kind.BLIND_SPOT;
import static org.nabla.core.leads.Lead.Kind.SUBTYPE;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.gephi.filters.spi.EdgeFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.novelty.Assumption;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.ProjectOpening;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.SearchedEdges;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/**
 * Keeps the best edges of the last detection: by default exactly D-Top. Before any detection it keeps every edge.
 *
 * <p>The top count and percentage rank the unlabelled edges that reach the filter, or all of them if the detection
 * included known edges. Edges tied with the last one kept all stay, but a score of 0 never counts as top.
 */
public final class DTopFilter implements EdgeFilter {
    /** Which edges to keep. */
    public enum Keep {
        D_TOP,
        TOP_COUNT,
        TOP_PERCENT,
        FROM_SCORE,
        FALSE_DISCOVERY_RATE,
        CANDIDATE_TYPE,
        BLIND_SPOT,
        SUBTYPE,
        DOUBTFUL_LABELS;

        boolean isOfCard() {
            return this == CANDIDATE_TYPE || this == BLIND_SPOT || this == SUBTYPE;
        }

        boolean isOfGroup() {
            return !isByRank() && this != FALSE_DISCOVERY_RATE;
        }

        boolean isByRank() {
            return this == TOP_COUNT || this == TOP_PERCENT || this == FROM_SCORE;
        }
    }

    /** Projects store properties by their index: append to this list, but never reorder it. */
    private static final List<Map.Entry<String, Class<?>>> PROPERTIES = List.of(
            Map.entry("keep", String.class),
            Map.entry("score", String.class),
            Map.entry("count", Integer.class),
            Map.entry("percent", Double.class),
            Map.entry("threshold", Double.class),
            Map.entry("rate", Double.class),
            Map.entry("candidateType", Integer.class));

    private final List<FilterProperty> properties = new ArrayList<>();
    private Keep keep = Keep.D_TOP;
    private Score score = Score.NABLA;
    private int count = 20;
    private double percent = 5;
    private double threshold = 1;
    private double rate = Assumption.FALSE_DISCOVERY_RATE;
    private int candidateType = 1;
    private volatile Predicate<Edge> kept = edge -> true;

    @Override
    public boolean init(Graph graph) {
        ProjectOpening.preventDeadlock();
        ScoreColumns columns = ScoreColumns.in(graph.getModel());
        Column column = column(columns);
        if (column == null) {
            kept = edge -> true;
        } else if (keep.isOfGroup()) {
            kept = group().members(graph.getModel());
        } else if (keep == Keep.FALSE_DISCOVERY_RATE) {
            kept = edge -> ScoreColumns.number(edge, column) <= rate;
        } else {
            Predicate<Edge> candidate = candidates(graph.getModel(), columns);
            double least = keep == Keep.FROM_SCORE ? threshold : leastOfTop(graph, column, candidate);
            kept = edge -> ScoreColumns.number(edge, column) >= least && candidate.test(edge);
        }
        return column != null;
    }

    /** The column that the present settings read; null until a detection has written it. */
    @Nullable
    Column column(ScoreColumns columns) {
        if (keep.isByRank()) {
            return columns.get(score == Score.NOVELTY ? ScoreColumn.NOVELTY : ScoreColumn.NABLA);
        }
        return columns.get(keep.isOfGroup() ? group().kind().column : ScoreColumn.NOVELTY_Q);
    }

    private EdgeGroup group() {
        return new EdgeGroup(EdgeGroup.Kind.valueOf(keep.name()), Integer.toString(candidateType));
    }

    private static Predicate<Edge> candidates(GraphModel model, ScoreColumns columns) {
        return columns.lastRun().filter(DetectionSettings::includeKnown).isPresent()
                ? edge -> true
                : new SearchedEdges(model);
    }

    private double leastOfTop(Graph graph, Column column, Predicate<Edge> candidate) {
        double[] scores = Arrays.stream(graph.getEdges().toArray())
                .filter(candidate)
                .mapToDouble(edge -> ScoreColumns.number(edge, column))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int wanted = Math.min(
                scores.length, keep == Keep.TOP_COUNT ? count : (int) Math.ceil(scores.length * percent / 100 - 1e-9));
        return wanted <= 0 ? Double.POSITIVE_INFINITY : Math.max(Double.MIN_VALUE, scores[scores.length - wanted]);
    }

    @Override
    public boolean evaluate(Graph graph, Edge edge) {
        return kept.test(edge);
    }

    @Override
    public void finish() {}

    @Override
    public String getName() {
        return say("filter.name");
    }

    @Override
    public synchronized FilterProperty[] getProperties() {
        try {
            for (Map.Entry<String, Class<?>> property : PROPERTIES.subList(properties.size(), PROPERTIES.size())) {
                properties.add(FilterProperty.createProperty(this, property.getValue(), property.getKey()));
            }
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        return properties.toArray(new FilterProperty[0]);
    }

    /** Takes another filter's settings through Gephi, which then filters again. */
    void takeOver(DTopFilter other) {
        FilterProperty[] own = getProperties();
        FilterProperty[] wanted = other.getProperties();
        for (int i = 0; i < own.length; i++) {
            if (!wanted[i].getValue().equals(own[i].getValue())) {
                own[i].setValue(wanted[i].getValue());
            }
        }
    }

    /** What the present settings keep, in a few words. */
    public String keeps() {
        return say(
                "filter.keeps." + keep,
                getScore(),
                count,
                Words.value(percent),
                Words.value(threshold),
                Words.value(100 * rate),
                candidateType);
    }

    public String getKeep() {
        return keep.name();
    }

    /** The name of a {@link Keep}. */
    public void setKeep(String name) {
        keep = Keep.valueOf(name);
    }

    public String getScore() {
        return score.name().toLowerCase(Locale.ROOT);
    }

    /** "nabla" or "novelty". */
    public void setScore(String name) {
        score = Score.valueOf(name.toUpperCase(Locale.ROOT));
    }

    public Integer getCount() {
        return count;
    }

    public void setCount(Integer count) {
        this.count = count;
    }

    public Double getPercent() {
        return percent;
    }

    public void setPercent(Double percent) {
        this.percent = percent;
    }

    public Double getThreshold() {
        return threshold;
    }

    public void setThreshold(Double threshold) {
        this.threshold = threshold;
    }

    public Double getRate() {
        return rate;
    }

    public void setRate(Double rate) {
        this.rate = rate;
    }

    public Integer getCandidateType() {
        return candidateType;
    }

    /** A card's number: a value of new_type, blind_spot or subtype, as the rule needs. */
    public void setCandidateType(Integer candidateType) {
        this.candidateType = candidateType;
    }
}
