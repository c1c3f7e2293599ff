package org.nabla.core.naming;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.learning.TypeModel;
import org.nabla.core.math.Ranks;

/**
 * The likeliest known type of each link, and the chance that this is right if the link is of a known type at all.
 *
 * <p>The {@link TypeChances} describe labelled links. Unlabelled ones hold the types in other shares, which are
 * estimated by EM (Saerens, Latinne and Decaestecker, Neural Computation 14, 2002). As far as a link is novel, its type
 * comes from the {@link Anchors} instead. Linear in the links.
 */
public final class LikelyTypes {
    private static final int SAMPLE = 20_000;
    private static final int ROUNDS = 20;
    /** Each share is pulled towards the labelled one as if by this many links. */
    private static final double PRIOR_LINKS = 20;
    /** A link less novel than this is not worth asking the anchors about. */
    private static final double LEAST_NOVELTY = 0.25;
    /** From here on a link is likelier to be novel than not. */
    private static final double LIKELY_NOVEL = 0.5;

    private final LabelledLinks links;
    private final TypeChances chances;
    private final IntToDoubleFunction novelty;
    private final double[] weights;
    private final int[] type;
    private final float[] chance;
    private final BitSet extended = new BitSet();

    /** {@code novelty} is the chance that an unlabelled link like this one is of no well-known type. */
    public LikelyTypes(
            LinkDescriptions described, TypeChances chances, IntToDoubleFunction novelty, long seed, Work work) {
        links = described.links();
        this.chances = chances;
        this.novelty = novelty;
        weights = new double[chances.classes()];
        Arrays.fill(weights, 1);
        fitWeights();
        type = new int[links.size()];
        chance = new float[type.length];
        Anchors anchors = Anchors.find(
                        described, chances, link -> novelty.applyAsDouble(link) > LIKELY_NOVEL, seed, work.part(0, 0.5))
                .orElse(null);
        if (anchors != null) {
            Arrays.stream(anchors.types).forEach(extended::set);
        }
        work.part(0.5, 1).inChunks(type.length, () -> {
            TypeModel.Judge judge = anchors == null ? null : anchors.model.judge();
            double[] ofClass = new double[weights.length];
            return link -> {
                weigh(link, ofClass);
                double novel = judge == null || !links.isOpen(link) ? 0 : novelty.applyAsDouble(link);
                if (anchors == null || judge == null || novel < LEAST_NOVELTY) {
                    choose(link, ofClass, 1);
                } else {
                    chooseWithAnchors(link, ofClass, novel, anchors.types, judge.chances(link));
                }
            };
        });
    }

    private void fitWeights() {
        int[] sample = links.sample(SAMPLE);
        double[] labelled = expectedCounts(Ranks.where(sample, links::isLabelled), link -> 1);
        int[] open = Ranks.where(sample, links::isOpen);
        double all = Arrays.stream(labelled).sum();
        for (int round = 0; round < ROUNDS && weights.length > 1 && open.length > 0 && all > 0; round++) {
            double[] counts = expectedCounts(open, link -> 1 - novelty.applyAsDouble(link));
            double total = Arrays.stream(counts).sum();
            Arrays.setAll(weights, i -> (counts[i] + PRIOR_LINKS) / (total * labelled[i] / all + PRIOR_LINKS));
        }
    }

    private double[] expectedCounts(int[] among, IntToDoubleFunction mass) {
        double[] counts = new double[weights.length];
        double[] ofClass = new double[weights.length];
        for (int link : among) {
            weigh(link, ofClass);
            double share = mass.applyAsDouble(link);
            for (int i = 0; i < counts.length; i++) {
                counts[i] += share * ofClass[i];
            }
        }
        return counts;
    }

    /** Both links of an undirected edge have their say, so that the order of its ends plays no part. */
    private void weigh(int link, double[] ofClass) {
        int twin = links.isUndirected(link) ? links.reverse(link) : link;
        double sum = 0;
        for (int i = 0; i < ofClass.length; i++) {
            ofClass[i] = weights[i] * (chances.chance(link, i) + chances.chance(twin, i));
            sum += ofClass[i];
        }
        for (int i = 0; i < ofClass.length; i++) {
            ofClass[i] /= sum;
        }
    }

    private void choose(int link, double[] ofClass, double share) {
        for (int i = 0; i < ofClass.length; i++) {
            offer(link, chances.type(link, i), share * ofClass[i] * chances.share(link, i));
        }
    }

    private void chooseWithAnchors(int link, double[] ofClass, double novel, int[] types, float[] ofAnchored) {
        double ordinary = 1 - novel * (1 - (ofAnchored.length > types.length ? ofAnchored[types.length] : 0));
        choose(link, ofClass, ordinary);
        for (int i = 0; i < types.length; i++) {
            double own = 0;
            for (int j = 0; j < ofClass.length; j++) {
                own += chances.type(link, j) == types[i] ? ofClass[j] * chances.share(link, j) : 0;
            }
            offer(link, types[i], novel * ofAnchored[i] + ordinary * own);
        }
    }

    private void offer(int link, int candidate, double likelihood) {
        if (likelihood > chance[link]) {
            chance[link] = (float) Math.min(1, likelihood);
            type[link] = candidate;
        }
    }

    public int type(int link) {
        return type[link];
    }

    public double chance(int link) {
        return chance[link];
    }

    /** The extended type that most of these links have; else -1. */
    int nameOf(int[] group) {
        return extended.stream()
                .filter(name -> 2 * Ranks.where(group, link -> type[link] == name).length > group.length)
                .findFirst()
                .orElse(-1);
    }
}
