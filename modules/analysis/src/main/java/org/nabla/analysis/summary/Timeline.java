package org.nabla.analysis.summary;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Onset;
import org.nabla.core.math.Indices;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.text.Dates;
import org.nabla.io.text.TimeScale;

/**
 * When a card's kind of edge begins, with its edges over time beside the rest. The field names are the stored format.
 */
public final class Timeline {
    private static final int MOST_BARS = 24;

    /** ISO 8601, or a number. */
    public final String since;

    public final TimeScale scale;
    /** That time, the first and the last, in words. */
    public final String sinceWords;

    public final String first;
    public final String last;
    private final int[] own;
    private final int[] rest;

    Timeline(TypedGraph graph, Lead lead, Onset onset) {
        EdgeTimes times = graph.data().times();
        scale = times.scale();
        double start = scale.isOfDates() ? Math.rint(onset.time * Dates.DAY) : onset.time;
        since = scale.text(start);
        sinceWords = times.words(start);
        BitSet members = new BitSet();
        lead.edges().forEach(members::set);
        int[] edges = Indices.where(
                graph.data().edgeCount(),
                edge -> !Double.isNaN(times.start(edge))
                        && (lead.within() < 0
                                || members.get(edge)
                                || graph.network().hasType(edge, lead.within())));
        DoubleSummaryStatistics range =
                Arrays.stream(edges).mapToDouble(times::start).summaryStatistics();
        first = times.words(range.getMin());
        last = times.words(range.getMax());
        own = new int
                [(int) Arrays.stream(edges)
                        .mapToDouble(times::start)
                        .distinct()
                        .limit(MOST_BARS)
                        .count()];
        rest = new int[own.length];
        for (int edge : edges) {
            int bar = (int) ((times.start(edge) - range.getMin()) / (range.getMax() - range.getMin()) * own.length);
            (members.get(edge) ? own : rest)[Math.min(own.length - 1, bar)]++;
        }
    }

    /** The card's edges in each of some equal periods. */
    public int[] own() {
        return own.clone();
    }

    /** The other edges of its type, or of the network, in the same periods. */
    public int[] rest() {
        return rest.clone();
    }
}
