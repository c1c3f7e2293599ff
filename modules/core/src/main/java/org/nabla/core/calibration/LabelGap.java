package org.nabla.core.calibration;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Ranks;
import org.nabla.core.traits.Trait;
import org.nabla.core.traits.Traits;

/** The plainest way in which the labels are uneven: two sets of links, and the labelled share of each. */
public final class LabelGap {
    private static final int SAMPLE = 30_000;
    /** A type is compared only if this share of the links seems to have it. */
    private static final double LEAST_TYPE_SHARE = 0.05;
    /** Any unevenness shows at the nodes too, so a more telling account goes first. */
    private static final double NODE_DISCOUNT = 0.55;

    /** What the two sets are. */
    public enum Kind {
        /** Between busy nodes, and between quiet ones. */
        BUSY,
        QUIET,
        /** Like one known type, and like another. */
        TYPE,
        /** With a column's value, and without. */
        COLUMN,
        /** At nodes whose other links are often labelled, and at the other nodes. */
        NODES
    }

    private final Kind kind;
    private final double rich;
    private final double poor;
    private final List<Integer> types;
    private final @Nullable Trait trait;

    private LabelGap(Kind kind, double rich, double poor, List<Integer> types, @Nullable Trait trait) {
        this.kind = kind;
        this.rich = rich;
        this.poor = poor;
        this.types = types;
        this.trait = trait;
    }

    /** Looks only at the links that seem to be of known types, since a new type leaves a gap of its own. */
    public static LabelGap widest(LabelledLinks links, TypeChances chances, Traits traits, IntPredicate ordinary) {
        int[] sample = Ranks.where(links.sample(SAMPLE), ordinary);
        LinkGraph graph = links.graph();
        ToDoubleFunction<int[]> share = set -> Ranks.where(set, links::isLabelled).length / Math.max(1.0, set.length);
        List<LabelGap> gaps = new ArrayList<>();
        double[] byFame = outerThirds(
                sample, link -> (double) graph.degree(graph.source(link)) * graph.degree(graph.target(link)), share);
        gaps.add(new LabelGap(Kind.BUSY, byFame[0], byFame[1], List.of(), null));
        gaps.add(new LabelGap(Kind.QUIET, byFame[1], byFame[0], List.of(), null));
        NodeLabels nodes = new NodeLabels(links);
        double usual = share.applyAsDouble(sample);
        double[] byNodes = outerThirds(
                sample,
                link -> (nodes.labelledOthers(link, true) + usual) / (nodes.others(link, true) + 1)
                        + (nodes.labelledOthers(link, false) + usual) / (nodes.others(link, false) + 1),
                share);
        gaps.add(new LabelGap(Kind.NODES, byNodes[0], byNodes[1], List.of(), null));
        List<int[]> ofType = IntStream.range(0, chances.classes())
                .mapToObj(ofClass -> Ranks.where(sample, link -> chances.chance(link, ofClass) > 0.5))
                .collect(toList());
        int[] common = Ranks.bestFirst(
                Ranks.where(ofType.size(), i -> ofType.get(i).length > LEAST_TYPE_SHARE * sample.length),
                i -> share.applyAsDouble(ofType.get(i)));
        if (common.length > 1) {
            int last = common[common.length - 1];
            gaps.add(new LabelGap(
                    Kind.TYPE,
                    share.applyAsDouble(ofType.get(common[0])),
                    share.applyAsDouble(ofType.get(last)),
                    List.of(chances.type(common[0]), chances.type(last)),
                    null));
        }
        traits
                .contrast(
                        Ranks.where(sample, links::isLabelled),
                        Ranks.where(sample, link -> !links.isLabelled(link)),
                        Integer.MAX_VALUE)
                .stream()
                .filter(Trait::isOfColumn)
                .forEach(found -> gaps.add(new LabelGap(
                        Kind.COLUMN,
                        share.applyAsDouble(Ranks.where(sample, found::holds)),
                        share.applyAsDouble(Ranks.where(sample, link -> !found.holds(link))),
                        List.of(),
                        found)));
        return Collections.max(
                gaps,
                Comparator.comparingDouble(
                        gap -> (gap.rich - gap.poor) * (gap.kind == Kind.NODES ? NODE_DISCOUNT : 1)));
    }

    private static double[] outerThirds(int[] sample, IntToDoubleFunction score, ToDoubleFunction<int[]> share) {
        int[] order = Ranks.bestFirst(sample, score);
        int third = order.length / 3;
        return new double[] {
            share.applyAsDouble(Arrays.copyOf(order, third)),
            share.applyAsDouble(Arrays.copyOfRange(order, order.length - third, order.length))
        };
    }

    public Kind kind() {
        return kind;
    }

    /** The labelled share of the better labelled set. */
    public double rich() {
        return rich;
    }

    public double poor() {
        return poor;
    }

    /** For {@link Kind#TYPE}, the better labelled type and the other. */
    public List<Integer> types() {
        return types;
    }

    /** For {@link Kind#COLUMN}, what holds for the better labelled set. */
    public Optional<Trait> trait() {
        return Optional.ofNullable(trait);
    }
}
