package org.nabla.core.naming;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.learning.TypeModel;
import org.nabla.core.math.Ranks;

/**
 * Extends a few typed links in the midst of novel ones to those around them, by label propagation over their {@link
 * Affinities} (Zhu and Ghahramani, CMU-CALD-02-107). An anchor is a novel link that the user checked, or one of a type
 * with few labels. So a type with ten labels can claim thousands of links. Fitting takes a bounded time.
 */
final class Anchors {
    /** A type with more labels than this is known well enough to speak for itself. */
    private static final int FEW_LABELS = 50;

    private static final int MOST_ANCHORS = 300;
    private static final int ROUNDS = 10;
    /**
     * A link takes this part of its name from its whole group, so that one false lead among the checks claims
     * little.
     */
    private static final double FROM_GROUP = 0.3;

    /** The types that are extended. The class after them holds the links that no anchor reaches. */
    final int[] types;

    final TypeModel model;

    private Anchors(int[] types, TypeModel model) {
        this.types = types;
        this.model = model;
    }

    static Optional<Anchors> find(
            LinkDescriptions described, TypeChances chances, IntPredicate novel, long seed, Work work) {
        LabelledLinks links = described.links();
        int[] typed = Ranks.where(links.size(), link -> !links.isOpen(link) && links.standsForEdge(link));
        int[] all = new int[links.typeCount()];
        int[] amidNovel = new int[all.length];
        for (int link : typed) {
            all[links.type(link)]++;
            amidNovel[links.type(link)] += novel.test(link) ? 1 : 0;
        }
        int[] anchors = Sampling.spread(
                Ranks.where(
                        typed,
                        link -> novel.test(link)
                                && (!links.isLabelled(link)
                                        || (all[links.type(link)] <= FEW_LABELS
                                                && amidNovel[links.type(link)] > 1
                                                && 2 * amidNovel[links.type(link)] >= all[links.type(link)]))),
                MOST_ANCHORS);
        int[] open = Sampling.spread(
                Ranks.where(links.size(), link -> links.isOpen(link) && links.standsForEdge(link) && novel.test(link)),
                CandidateTypes.SAMPLE);
        if (anchors.length == 0 || open.length == 0) {
            return Optional.empty();
        }
        int[] types =
                Arrays.stream(anchors).map(links::type).distinct().sorted().toArray();
        int[] sample =
                IntStream.concat(Arrays.stream(anchors), Arrays.stream(open)).toArray();
        Affinities affinities =
                new Affinities(links.graph(), new LinkSpace(described, chances, sample), sample, work.part(0, 0.4));
        int[] ofAnchor = Arrays.stream(anchors)
                .map(link -> Arrays.binarySearch(types, links.type(link)))
                .toArray();
        int[] classes = name(affinities, ofAnchor, types.length, Groups.of(affinities, seed), work);
        return Optional.of(new Anchors(
                types,
                TypeModel.of(
                        described,
                        sample,
                        classes,
                        Arrays.stream(classes).max().orElse(0) + 1,
                        seed,
                        work.part(0.5, 1))));
    }

    /** The anchors come first among the links. */
    private static int[] name(Affinities affinities, int[] ofAnchor, int types, int[] groupOf, Work work) {
        float[][] reach = new float[types][];
        Arrays.setAll(reach, type -> spread(affinities, ofAnchor, type, work));
        float[][] inGroup = new float[Arrays.stream(groupOf).max().orElse(0) + 1][types];
        for (int i = 0; i < ofAnchor.length; i++) {
            inGroup[groupOf[i]][ofAnchor[i]]++;
        }
        int[] classes = Arrays.copyOf(ofAnchor, affinities.size());
        for (int i = ofAnchor.length; i < classes.length; i++) {
            float[] votes = new float[types];
            double reached = Float.MIN_NORMAL;
            double anchors = 0;
            for (int type = 0; type < types; type++) {
                reached += reach[type][i];
                anchors += inGroup[groupOf[i]][type];
            }
            for (int type = 0; type < types; type++) {
                votes[type] = (float) ((1 - FROM_GROUP) * reach[type][i] / reached
                        + FROM_GROUP * inGroup[groupOf[i]][type] / Math.max(1, anchors));
            }
            classes[i] = anchors == 0 ? types : Ranks.best(votes);
        }
        return classes;
    }

    /** For each link, the chance that a short walk from it meets an anchor of the type before any other anchor. */
    private static float[] spread(Affinities affinities, int[] ofAnchor, int type, Work work) {
        float[] reach = new float[affinities.size()];
        for (int i = 0; i < ofAnchor.length; i++) {
            reach[i] = ofAnchor[i] == type ? 1 : 0;
        }
        for (int round = 0; round < ROUNDS; round++) {
            work.checkCancelled();
            for (int i = ofAnchor.length; i < reach.length; i++) {
                float sum = 0;
                float total = 0;
                for (int j = 0; j < reach.length; j++) {
                    float weight = affinities.weights[i][j];
                    sum += weight * reach[j];
                    total += weight;
                }
                reach[i] = sum / total;
            }
        }
        return reach;
    }
}
