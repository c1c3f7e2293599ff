package org.nabla.core.traits;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.TypesAround;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * Describes a group of links by the statements that best tell it from other links, as in subgroup discovery (Wrobel,
 * PKDD 1997). Statements come from the wiring and the columns, and are rated by the gap between their shares in the two
 * sets. It works on bounded samples, so its cost grows only with the number of columns.
 */
public final class Traits {
    /** A description has this many statements at most. */
    public static final int MOST_SHOWN = 3;

    /** The edges that illustrate a description. */
    public static final int EXAMPLES_SHOWN = 5;

    /** A statement has to hold for a good part of the group, and clearly less often elsewhere. */
    private static final double LEAST_SHARE = 0.3;

    private static final double LEAST_GAP = 0.15;
    /** The user's own words say the most. */
    private static final double COLUMN_BONUS = 1.3;
    /** That some nodes are hubs, or have no labels, the user knew already. */
    private static final double KNOWN_ALREADY = 0.6;

    private static final int MOST_HUBS = 4;
    /** A hub is named if it is an end of this share of the group. */
    private static final double HUB_SHARE = 0.07;

    private final LabelledLinks links;
    private final LinkGraph graph;
    private final List<Measure> measures = new ArrayList<>();
    private final int[] labelsOut;
    private final int[] labelsIn;
    private final boolean directed;
    private final boolean allLabelled;
    private final TypesAround around;

    public Traits(LinkDescriptions described) {
        links = described.links();
        graph = links.graph();
        around = described.around();
        labelsOut = new int[graph.nodeCount()];
        labelsIn = new int[graph.nodeCount()];
        for (int link = 0; link < links.size(); link++) {
            labelsOut[graph.source(link)] += links.label(link);
            labelsIn[graph.target(link)] += links.label(link);
        }
        int[] sample = links.sample(Sampling.SMALL);
        directed = 2 * Indices.count(sample, links::isUndirected) < sample.length;
        allLabelled = Arrays.stream(sample).allMatch(links::isLabelled);
        // A late beginning has a test of its own.
        described.columns().stream()
                .filter(column -> !column.attribute().isTime())
                .forEach(column -> measures.add(new Measure(column)));
        measures.add(new Measure(Condition.Quantity.EDGES, true, directed ? graph::degree : graph.out()::degree));
        if (directed) {
            measures.add(new Measure(Condition.Quantity.INCOMING_EDGES, true, graph.in()::degree));
            measures.add(new Measure(Condition.Quantity.OUTGOING_EDGES, true, graph.out()::degree));
        }
        measures.add(new Measure(Condition.Quantity.COMMON_NEIGHBOURS, false, this::commonNeighboursUpToThree));
    }

    /** Enough to tell none from one from several, and cheap at hubs. */
    private double commonNeighboursUpToThree(int link) {
        boolean atSource = graph.degree(graph.source(link)) <= graph.degree(graph.target(link));
        int near = atSource ? graph.source(link) : graph.target(link);
        int far = atSource ? graph.target(link) : graph.source(link);
        int count = 0;
        for (Adjacency list : List.of(graph.out(), graph.in())) {
            for (int i = list.begin(near); i < list.end(near) && count < 3; i++) {
                int other = list.node(i);
                boolean met = list.equals(graph.in()) && links.reverse(list.link(i)) >= 0;
                if (!met
                        && other != near
                        && other != far
                        && (graph.link(far, other) >= 0 || graph.link(other, far) >= 0)) {
                    count++;
                }
            }
        }
        return count;
    }

    /** At most {@code most} statements, the clearest first, and each on another subject. */
    public List<Trait> contrast(int[] group, int[] others, int most) {
        if (group.length == 0 || others.length == 0) {
            return List.of();
        }
        Search search = new Search(Sampling.spread(group, Sampling.SMALL), Sampling.spread(others, Sampling.SMALL));
        search.wiring();
        measures.forEach(search::offerAll);
        return search.best.values().stream()
                .sorted(Comparator.comparingDouble(Traits::merit).reversed())
                .limit(most)
                .collect(toList());
    }

    /**
     * Whether the trait only picks one group of a column, where nearly all of these links stay within their group
     * anyway.
     */
    public boolean picksOneGroup(Trait trait, int[] among) {
        if (!trait.isOfColumn()
                || trait.kind() == Trait.Kind.WITH
                || trait.conditions().get(0).relation() != Condition.Relation.IS) {
            return false;
        }
        Measure column = trait.conditions().get(0).measure;
        return share(among, link -> column.of(graph.source(link)) == column.of(graph.target(link)))
                >= Thresholds.NEARLY_ALL;
    }

    private static double share(int[] links, IntPredicate test) {
        return (double) Indices.count(links, test) / links.length;
    }

    private static double merit(Trait trait) {
        double gap = trait.inGroup() - trait.elsewhere();
        if (trait.isOfColumn()) {
            return gap * COLUMN_BONUS;
        }
        return trait.isOfDegree() || trait.kind().name().endsWith("LABELS") ? gap * KNOWN_ALREADY : gap;
    }

    /** The best statement so far on each subject. */
    private final class Search {
        private final Map<Object, Trait> best = new LinkedHashMap<>();
        private final int[] group;
        private final int[] others;
        private final int[] sources;
        private final int[] targets;
        private final int[] ends;

        Search(int[] group, int[] others) {
            this.group = group;
            this.others = others;
            sources = Arrays.stream(group).map(graph::source).toArray();
            targets = Arrays.stream(group).map(graph::target).toArray();
            ends = IntStream.concat(Arrays.stream(sources), Arrays.stream(targets))
                    .toArray();
        }

        private void offer(Object subject, Trait.Kind kind, IntPredicate test, Condition... conditions) {
            offer(subject, kind, test, List.of(conditions));
        }

        private void offer(
                Object subject, Trait.Kind kind, IntPredicate test, List<Condition> conditions, int... named) {
            double inGroup = share(group, test);
            if (inGroup >= LEAST_SHARE) {
                Trait trait = new Trait(kind, conditions, named, test, inGroup, share(others, test));
                if (inGroup - trait.elsewhere() >= LEAST_GAP) {
                    best.merge(subject, trait, (old, rival) -> merit(rival) > merit(old) ? rival : old);
                }
            }
        }

        void wiring() {
            IntPredicate loop = link -> graph.source(link) == graph.target(link);
            // Said of labelled links, this would only mean that the node has no other link.
            boolean unlabelled = !links.isLabelled(group[0]);
            IntPredicate bareSource = link -> unlabelled && labelsOut[graph.source(link)] == links.label(link);
            IntPredicate bareTarget = link -> unlabelled && labelsIn[graph.target(link)] == links.label(link);
            offer("direction", Trait.Kind.SELF_LOOP, loop);
            if (directed) {
                offer("direction", Trait.Kind.RECIPROCAL, link -> links.reverse(link) >= 0);
                offer("direction", Trait.Kind.ONE_WAY, loop.negate().and(link -> links.reverse(link) < 0));
                offer("labels", Trait.Kind.FROM_NODES_WITHOUT_LABELS, bareSource);
                offer("labels", Trait.Kind.TO_NODES_WITHOUT_LABELS, bareTarget);
                offerEdgeBack();
            } else {
                offer("labels", Trait.Kind.AT_NODES_WITHOUT_LABELS, bareSource.or(bareTarget));
            }
            Arrays.stream(around.named()).forEach(this::offerBeside);
            if (group.length * HUB_SHARE > 1) {
                hubs();
            }
        }

        /** What the edge back is, which often tells the halves of a type apart. */
        private void offerEdgeBack() {
            IntUnaryOperator back = link -> links.reverse(link) < 0 ? -1 : links.type(links.reverse(link));
            Arrays.stream(group)
                    .map(back)
                    .filter(type -> type >= 0)
                    .distinct()
                    .forEach(type -> offer(
                            "direction",
                            Trait.Kind.RETURNED_AS,
                            link -> back.applyAsInt(link) == type,
                            List.of(),
                            type));
        }

        /** Whether an end also has edges of this type. Where labels are missing, that it has none would say little. */
        private void offerBeside(int type) {
            for (boolean outgoing : directed ? new boolean[] {true, false} : new boolean[] {true}) {
                IntPredicate atSource = link -> around.others(graph.source(link), link, type, outgoing) > 0;
                IntPredicate atTarget = link -> around.others(graph.target(link), link, type, outgoing) > 0;
                for (int has = 1; has >= (allLabelled ? 0 : 1); has--) {
                    int[] named = {type, outgoing ? 1 : 0, has};
                    IntPredicate source = has == 1 ? atSource : atSource.negate();
                    IntPredicate target = has == 1 ? atTarget : atTarget.negate();
                    if (directed) {
                        offer("source", Trait.Kind.SOURCE_BESIDE, source, List.of(), named);
                        offer("target", Trait.Kind.TARGET_BESIDE, target, List.of(), named);
                    } else {
                        offer(
                                "source",
                                Trait.Kind.END_BESIDE,
                                has == 1 ? source.and(target) : source.or(target),
                                List.of(),
                                named);
                    }
                }
            }
        }

        private void hubs() {
            Map<Integer, Integer> counts = new TreeMap<>();
            Arrays.stream(ends).forEach(node -> counts.merge(node, 1, Integer::sum));
            List<Integer> hubs = counts.entrySet().stream()
                    .filter(entry -> entry.getValue() >= HUB_SHARE * group.length)
                    .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                    .limit(MOST_HUBS)
                    .map(Map.Entry::getKey)
                    .collect(toList());
            offer(
                    "hubs",
                    Trait.Kind.AT_HUBS,
                    link -> hubs.contains(graph.source(link)) || hubs.contains(graph.target(link)),
                    List.of(),
                    hubs.stream().mapToInt(links::originalNode).toArray());
        }

        void offerAll(Measure measure) {
            String ofWiring = measure.ofNodes ? "degree" : "triangles";
            Object subject = measure.column == null ? ofWiring : measure.column;
            if (!measure.ofNodes) {
                measure.conditions(group)
                        .forEach(condition -> offer(subject, Trait.Kind.WITH, condition::holds, condition));
                return;
            }
            List<Condition> atEnds = measure.conditions(ends);
            List<Condition> atTargets = directed ? measure.conditions(targets) : atEnds;
            for (Condition condition : atEnds) {
                offer(subject, Trait.Kind.BOTH_ENDS, along(condition, condition), condition);
            }
            for (Condition one : directed ? measure.conditions(sources) : atEnds) {
                if (directed) {
                    offer(subject, Trait.Kind.FROM, link -> one.holds(graph.source(link)), one);
                } else {
                    offer(
                            subject,
                            Trait.Kind.EITHER_END,
                            link -> one.holds(graph.source(link)) || one.holds(graph.target(link)),
                            one);
                }
                for (Condition other : measure.isOrdered() ? List.<Condition>of() : atTargets) {
                    offer(
                            subject,
                            directed ? Trait.Kind.FROM_TO : Trait.Kind.BETWEEN,
                            directed ? along(one, other) : along(one, other).or(along(other, one)),
                            one,
                            other);
                }
            }
            if (directed) {
                atTargets.forEach(condition ->
                        offer(subject, Trait.Kind.TO, link -> condition.holds(graph.target(link)), condition));
            }
            if (!atEnds.isEmpty()) {
                compareEnds(subject, measure, atEnds.get(0));
            }
        }

        private void compareEnds(Object subject, Measure measure, Condition any) {
            IntToDoubleFunction drop = link -> measure.of(graph.source(link)) - measure.of(graph.target(link));
            if (measure.column != null && measure.column.kind() == Attribute.Kind.CATEGORY) {
                offer(subject, Trait.Kind.SAME, link -> drop.applyAsDouble(link) == 0, any);
                offer(subject, Trait.Kind.DIFFERENT, link -> Math.abs(drop.applyAsDouble(link)) > 0, any);
            } else if (measure.column != null && measure.isOrdered() && directed) {
                offer(subject, Trait.Kind.DOWNHILL, link -> drop.applyAsDouble(link) > 0, any);
                offer(subject, Trait.Kind.UPHILL, link -> drop.applyAsDouble(link) < 0, any);
            }
        }

        private IntPredicate along(Condition source, Condition target) {
            return link -> source.holds(graph.source(link)) && target.holds(graph.target(link));
        }
    }
}
