package org.nabla.core.novelty;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.nabla.core.graph.LinkGraph;

/** Something easy to say of a link that is much commoner among the found links than among the labelled ones. */
public final class Trait {
    private static final double LEAST_GAP = 0.2;
    private static final int MOST_TRAITS = 3;

    /** Busy and quiet are above and below the median degree at that end of the labelled links. */
    public enum Kind {
        RECIPROCAL,
        ONE_WAY,
        SELF_LOOP,
        IN_TRIANGLES,
        OUTSIDE_TRIANGLES,
        FROM_BUSY_NODES,
        FROM_QUIET_NODES,
        TO_BUSY_NODES,
        TO_QUIET_NODES,
        AT_NODES_WITHOUT_LABELS
    }

    private final Kind kind;
    private final double amongFound;
    private final double amongLabelled;

    private Trait(Kind kind, IntPredicate holds, int[] found, int[] labelled) {
        this.kind = kind;
        amongFound = (double) Arrays.stream(found).filter(holds).count() / found.length;
        amongLabelled = (double) Arrays.stream(labelled).filter(holds).count() / labelled.length;
    }

    static List<Trait> contrast(LabelledLinks links, ShapeFeatures shape, int[] found, int[] labelled) {
        if (found.length == 0) {
            return List.of();
        }
        LinkGraph graph = links.graph;
        IntUnaryOperator atSource = link -> graph.degree(graph.source(link));
        IntUnaryOperator atTarget = link -> graph.degree(graph.target(link));
        int usualSource = Arrays.stream(labelled).map(atSource).sorted().toArray()[labelled.length / 2];
        int usualTarget = Arrays.stream(labelled).map(atTarget).sorted().toArray()[labelled.length / 2];
        LabelPattern pattern = new LabelPattern(links);
        Map<Kind, IntPredicate> tests = new EnumMap<>(Kind.class);
        tests.put(Kind.RECIPROCAL, link -> links.reverse(link) >= 0);
        tests.put(Kind.ONE_WAY, link -> links.reverse(link) < 0 && graph.source(link) != graph.target(link));
        tests.put(Kind.SELF_LOOP, link -> graph.source(link) == graph.target(link));
        tests.put(Kind.IN_TRIANGLES, link -> shape.triangles(link) > 0);
        tests.put(Kind.OUTSIDE_TRIANGLES, link -> shape.triangles(link) == 0);
        tests.put(Kind.FROM_BUSY_NODES, link -> atSource.applyAsInt(link) > usualSource);
        tests.put(Kind.FROM_QUIET_NODES, link -> atSource.applyAsInt(link) < usualSource);
        tests.put(Kind.TO_BUSY_NODES, link -> atTarget.applyAsInt(link) > usualTarget);
        tests.put(Kind.TO_QUIET_NODES, link -> atTarget.applyAsInt(link) < usualTarget);
        tests.put(
                Kind.AT_NODES_WITHOUT_LABELS,
                pattern.studied(Unit.SOURCE).and(pattern.studied(Unit.TARGET)).negate());
        return tests.entrySet().stream()
                .map(test -> new Trait(test.getKey(), test.getValue(), found, labelled))
                .filter(trait -> trait.amongFound > 0.5 && trait.gap() >= LEAST_GAP)
                .sorted(Comparator.comparingDouble(Trait::gap).reversed())
                .limit(MOST_TRAITS)
                .collect(toList());
    }

    private double gap() {
        return amongFound - amongLabelled;
    }

    public Kind kind() {
        return kind;
    }

    public double amongFound() {
        return amongFound;
    }

    public double amongLabelled() {
        return amongLabelled;
    }
}
