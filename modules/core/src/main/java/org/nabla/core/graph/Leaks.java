package org.nabla.core.graph;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * Tells whether a column gives the label away instead of describing the edge. With such a column every unlabelled edge
 * would stand out. Linear in a bounded sample of the edges.
 */
public final class Leaks {
    /** How a column leaks. */
    public enum Kind {
        /** Its values stand for the types. */
        COPY_OF_TYPE,
        /** One look at it tells whether an edge has a label, as with a reference that only labelled edges have. */
        MARKS_LABELS
    }

    /** Columns that truly describe edges are seldom right this often, and a copy may have a few slips. */
    private static final double NEARLY_ALWAYS = 0.97;
    /** A reference need not be on every labelled edge to give those that have it away. */
    private static final double OFTEN = 0.3;
    /** A code has about one value for each type; an id has many more. */
    private static final int VALUES_FOR_A_TYPE = 3;

    private final int[] labelled;
    private final int[] unlabelled;
    private final IntUnaryOperator typeOfEdge;

    /** {@code typeOfEdge} is -1 for an unlabelled edge. */
    public Leaks(int edges, IntUnaryOperator typeOfEdge) {
        this.typeOfEdge = typeOfEdge;
        labelled = Sampling.spread(Indices.where(edges, edge -> typeOfEdge.applyAsInt(edge) >= 0), Sampling.LARGE);
        unlabelled = Sampling.spread(Indices.where(edges, edge -> typeOfEdge.applyAsInt(edge) < 0), Sampling.LARGE);
    }

    public Optional<Kind> in(Attribute column) {
        if (column.ofNodes()
                || labelled.length < Thresholds.FEWEST_ON_A_SIDE
                || unlabelled.length < Thresholds.FEWEST_ON_A_SIDE) {
            return Optional.empty();
        }
        if (copiesType(column)) {
            return Optional.of(Kind.COPY_OF_TYPE);
        }
        return marksLabels(column) ? Optional.of(Kind.MARKS_LABELS) : Optional.empty();
    }

    /** Each value goes with one type, and there are about as many values as types. */
    private boolean copiesType(Attribute column) {
        Map<Double, Map<Integer, Integer>> byValue = new HashMap<>();
        Map<Integer, Integer> byType = new HashMap<>();
        int[] filled = Indices.where(labelled, edge -> !Double.isNaN(column.value(edge)));
        for (int edge : filled) {
            int type = typeOfEdge.applyAsInt(edge);
            byValue.computeIfAbsent(column.value(edge), value -> new HashMap<>())
                    .merge(type, 1, Integer::sum);
            byType.merge(type, 1, Integer::sum);
        }
        if (byType.size() < 2 || byValue.size() > VALUES_FOR_A_TYPE * byType.size()) {
            return false;
        }
        int guessed = Collections.max(byType.values());
        int told = byValue.values().stream()
                .mapToInt(counts -> Collections.max(counts.values()))
                .sum();
        return filled.length - guessed >= Thresholds.FEWEST_ON_A_SIDE
                && told - guessed >= NEARLY_ALWAYS * (filled.length - guessed);
    }

    private boolean marksLabels(Attribute column) {
        // Nearly all unlabelled edges share one value, a gap or a filler such as 0, which many labelled edges lack.
        Map<Double, Long> ofUnlabelled =
                Arrays.stream(unlabelled).mapToObj(column::value).collect(groupingBy(value -> value, counting()));
        Map.Entry<Double, Long> filler = Collections.max(ofUnlabelled.entrySet(), Map.Entry.comparingByValue());
        if (filler.getValue() >= NEARLY_ALWAYS * unlabelled.length
                && share(labelled, edge -> !filler.getKey().equals(column.value(edge))) >= OFTEN) {
            return true;
        }
        if (column.isOrdered()) {
            double low = Ranks.quantile(labelled, column::value, 1 - NEARLY_ALWAYS);
            double high = Ranks.quantile(labelled, column::value, NEARLY_ALWAYS);
            return share(unlabelled, edge -> column.value(edge) < low) >= NEARLY_ALWAYS
                    || share(unlabelled, edge -> column.value(edge) > high) >= NEARLY_ALWAYS;
        }
        Set<Double> ofLabelled = Arrays.stream(labelled).mapToObj(column::value).collect(toSet());
        return ofLabelled.size() * VALUES_FOR_A_TYPE < labelled.length
                && share(unlabelled, edge -> !ofLabelled.contains(column.value(edge))) >= NEARLY_ALWAYS;
    }

    private static double share(int[] edges, IntPredicate test) {
        return Indices.count(edges, test) / (double) edges.length;
    }
}
