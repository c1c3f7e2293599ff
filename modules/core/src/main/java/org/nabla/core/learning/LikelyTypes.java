package org.nabla.core.learning;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * The likeliest known type of each link, and the chance that this is right.
 *
 * <p>The {@link TypeChances} describe labelled links. Unlabelled ones hold the types in other shares, which are
 * estimated by EM (Saerens, Latinne and Decaestecker, Neural Computation 14, 2002). Linear in the links.
 */
public final class LikelyTypes {

    private final LabelledLinks links;
    private final TypeChances chances;
    private final IntToDoubleFunction novelty;
    private final double[] weights;
    private final int[] type;
    private final float[] chance;

    /** {@code novelty} is the chance that an unlabelled link like this one is of no well-known type. */
    public LikelyTypes(LinkDescriptions described, TypeChances chances, IntToDoubleFunction novelty, Work work) {
        links = described.links();
        this.chances = chances;
        this.novelty = novelty;
        weights = new double[chances.classes()];
        Arrays.fill(weights, 1);
        fitWeights();
        type = new int[links.size()];
        chance = new float[type.length];
        Parallel.chunks(work, type.length, () -> {
            double[] ofClass = new double[weights.length];
            return link -> {
                weigh(link, ofClass);
                choose(link, ofClass);
            };
        });
    }

    private void fitWeights() {
        int[] sample = links.sample(Sampling.LARGE);
        double[] labelled = expectedCounts(Indices.where(sample, links::isLabelled), link -> 1);
        int[] open = Indices.where(sample, link -> !links.isLabelled(link));
        double all = Arrays.stream(labelled).sum();
        for (int round = 0;
                round < 2 * Thresholds.ROUNDS && weights.length > 1 && open.length > 0 && all > 0;
                round++) {
            double[] counts = expectedCounts(open, link -> 1 - novelty.applyAsDouble(link));
            double total = Arrays.stream(counts).sum();
            Arrays.setAll(
                    weights,
                    i -> (counts[i] + Thresholds.FEWEST_LINKS) / (total * labelled[i] / all + Thresholds.FEWEST_LINKS));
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

    private void choose(int link, double[] ofClass) {
        for (int i = 0; i < ofClass.length; i++) {
            offer(link, chances.type(link, i), ofClass[i] * chances.share(link, i));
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

    /** If the link is of a known type at all. */
    public double chance(int link) {
        return chance[link];
    }
}
