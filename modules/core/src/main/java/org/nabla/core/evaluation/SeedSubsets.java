package org.nabla.core.evaluation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.nabla.core.conflict.Conflict;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;

/**
 * Equations 2 and 3: the precision and AUC of n₁-D-Top on one small network, averaged over the seed subsets of size n₁.
 * As in the paper, all links are candidates and all are graded. Layer 0 is the known type.
 */
final class SeedSubsets {
    /** Up to this many subsets are enumerated; beyond it, this many are sampled. */
    static final int MOST_SUBSETS = 200;

    private final int[] links;
    private final boolean[] novel;
    /** For each link of the known type, the links that it conflicts with. */
    private final int[][] conflicts;

    private final int[] withAllSeeds;

    SeedSubsets(TypedNetwork network) {
        links = network.graph().allLinks();
        novel = new boolean[links.length];
        for (int link : network.seeds(1)) {
            novel[link] = true;
        }
        conflicts = Arrays.stream(network.seeds(0))
                .mapToObj(seed -> Conflict.between(network.graph(), seed, links).stream()
                        .mapToInt(Conflict::seed)
                        .toArray())
                .toArray(int[][]::new);
        withAllSeeds = new int[links.length];
        for (int[] row : conflicts) {
            for (int link : row) {
                withAllSeeds[link]++;
            }
        }
    }

    /** Adds the grade of each subset to the two means. */
    void grade(SeedCount count, SplittableRandom random, Mean precision, Mean auc) {
        int size = count.number();
        if (CombinatoricsUtils.binomialCoefficientDouble(conflicts.length, size) <= MOST_SUBSETS) {
            CombinatoricsUtils.combinationsIterator(conflicts.length, size)
                    .forEachRemaining(subset -> grade(count, subset, precision, auc));
            return;
        }
        int[] all = Indices.below(conflicts.length);
        for (int i = 0; i < MOST_SUBSETS; i++) {
            grade(count, Sampling.subset(all, size, random), precision, auc);
        }
    }

    private void grade(SeedCount count, int[] subset, Mean precision, Mean auc) {
        int[] nabla = count.leavesOut() ? withAllSeeds.clone() : new int[links.length];
        for (int seed : subset) {
            for (int link : conflicts[seed]) {
                nabla[link] += count.leavesOut() ? -1 : 1;
            }
        }
        int seeds = count.leavesOut() ? conflicts.length - subset.length : subset.length;
        int top = Math.max(
                1,
                seeds <= NablaScores.FEW_SEEDS
                        ? seeds
                        : Arrays.stream(nabla).max().orElse(0));
        Accuracy accuracy = new Accuracy(links, link -> novel[link], link -> nabla[link], link -> nabla[link] == top);
        precision.add(accuracy.precision());
        auc.add(accuracy.auc());
    }
}
