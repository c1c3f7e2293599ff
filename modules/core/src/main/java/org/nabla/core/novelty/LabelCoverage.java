package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.core.traits.Trait;
import org.nabla.core.traits.Traits;

/** How evenly the labels cover a network, and where they are too thin to tell anything. */
public final class LabelCoverage {

    private final LabelledLinks links;
    private final Calibration calibration;
    private final BitSet untold = new BitSet();
    private final @Nullable Gap gap;
    private final int[] worthLabelling;

    /** The plainest way in which the labels are uneven. */
    public static final class Gap {
        /** What the less labelled links have in common. */
        public final Trait trait;
        /** The labelled share of the links with that trait, and of the others. */
        public final double with;

        public final double without;

        private Gap(Trait trait, int[] among, LabelledLinks links) {
            this.trait = trait;
            with = Arrays.stream(among)
                    .filter(trait::holds)
                    .map(links::label)
                    .average()
                    .orElse(0);
            without = Arrays.stream(among)
                    .filter(link -> !trait.holds(link))
                    .map(links::label)
                    .average()
                    .orElse(0);
        }
    }

    LabelCoverage(LinkDescriptions described, Calibration calibration, IntPredicate found, long seed) {
        links = described.links();
        this.calibration = calibration;
        // A new type leaves a gap of its own, so the links that stand out are left out.
        int[] ordinary = Indices.where(calibration.isUneven() ? links.size() : 0, found.negate());
        gap = ordinary.length == 0
                ? null
                : new Traits(described)
                                .contrast(
                                        Indices.where(ordinary, link -> !links.isLabelled(link)),
                                        Indices.where(ordinary, links::isLabelled),
                                        1)
                                .stream()
                                .findFirst()
                                .map(trait -> new Gap(trait, Sampling.spread(ordinary, Sampling.LARGE), links))
                                .orElse(null);
        int[] open = Indices.where(
                links.size(), link -> !links.isLabelled(link) && links.standsForEdge(link) && !found.test(link));
        for (int link = 0; link < links.size(); link++) {
            if (calibration.isThinlyLabelled(link) && !links.isLabelled(link) && !found.test(link)) {
                untold.set(link);
            }
        }
        int[] thin = Indices.where(open, untold::get);
        int[] pool = thin.length > 0 ? thin : open;
        int[] edges = links.firstEdges();
        worthLabelling = Arrays.stream(Sampling.subset(
                        pool, Math.min(NoveltyScores.FEWEST_TO_TELL, pool.length), new SplittableRandom(seed)))
                .map(link -> edges[link])
                .toArray();
    }

    public boolean isUneven() {
        return calibration.isUneven();
    }

    /** Empty if the labels are even, or no one trait says where they lack. */
    public Optional<Gap> gap() {
        return Optional.ofNullable(gap);
    }

    /**
     * Whether the edge is unlabelled, does not stand out, and lies where a new type and an unstudied one look alike.
     */
    public boolean cannotTell(int edge) {
        return !untold.isEmpty() && untold.get(links.forward(edge));
    }

    /** Random unlabelled edges, from the part that cannot be told if there is one. */
    public int[] worthLabelling() {
        return worthLabelling.clone();
    }

    /**
     * A chance of a label for each of these edges: a half, less as far as the edges like it had worse odds than
     * assumed.
     */
    public double[] chancesLikeOwn(int[] edges) {
        return Arrays.stream(edges)
                .mapToDouble(edge -> 1 / (1 + Math.max(1, calibration.odds(links.forward(edge)) / Assumption.ODDS)))
                .toArray();
    }
}
