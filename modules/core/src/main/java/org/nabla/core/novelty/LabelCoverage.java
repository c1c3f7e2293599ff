package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nabla.core.calibration.Calibration;
import org.nabla.core.calibration.LabelGap;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ranks;
import org.nabla.core.traits.Trait;
import org.nabla.core.traits.Traits;

/** How evenly the labels cover a network, and where they are too thin to tell anything. */
public final class LabelCoverage {
    /** From here on the best labelled third has about twice the labels of the worst. */
    private static final double UNEVEN = 0.07;

    private static final int TO_LABEL = 30;

    private final LabelledLinks links;
    private final Calibration calibration;
    private final BitSet untold = new BitSet();
    private final @Nullable LabelGap gap;
    private final List<Trait> untoldPart;
    private final int[] worthLabelling;

    LabelCoverage(
            LabelledLinks links,
            Calibration calibration,
            TypeChances types,
            Traits traits,
            IntPredicate found,
            long seed) {
        this.links = links;
        this.calibration = calibration;
        boolean uneven = calibration.unevenness() >= UNEVEN;
        gap = uneven ? LabelGap.widest(links, types, traits, found.negate()) : null;
        int[] open =
                Ranks.where(links.size(), link -> links.isOpen(link) && links.standsForEdge(link) && !found.test(link));
        int[] thin = uneven ? Ranks.where(open, calibration::isThinlyLabelled) : new int[0];
        for (int link : thin) {
            untold.set(link);
            untold.set(links.isUndirected(link) ? links.reverse(link) : link);
        }
        untoldPart =
                thin.length == 0 ? List.of() : traits.contrast(thin, Ranks.where(links.size(), links::isLabelled), 1);
        int[] pool = thin.length > 0 ? thin : open;
        int[] edges = links.firstEdges();
        worthLabelling = Arrays.stream(
                        Sampling.subset(pool, Math.min(TO_LABEL, pool.length), new SplittableRandom(seed)))
                .map(link -> edges[link])
                .toArray();
    }

    /** Present if the labels are uneven. */
    public Optional<LabelGap> gap() {
        return Optional.ofNullable(gap);
    }

    /**
     * Whether the edge is unlabelled, does not stand out, and lies where a new type and an unstudied one look
     * alike.
     */
    public boolean cannotTell(int edge) {
        return untold.get(links.forward(edge));
    }

    /** What those edges have in common, if one thing does. */
    public List<Trait> untoldPart() {
        return untoldPart;
    }

    /** Random unlabelled edges, from the part that cannot be told if there is one. */
    public int[] worthLabelling() {
        return worthLabelling.clone();
    }

    /** From 0 to 1: how clearly some nodes were not studied at all. */
    public double byNode() {
        return calibration.byNode();
    }

    /**
     * A chance of a label for each of these edges, about a half on the whole, that varies among them as much and in
     * the same order as the network's own chances vary among all its links.
     */
    public double[] chancesLikeOwn(int[] edges) {
        int[] all = Ranks.bestFirst(links.graph().allLinks(), calibration::lift);
        int[] order =
                Ranks.bestFirst(Ranks.where(edges.length, any -> true), i -> calibration.lift(links.forward(edges[i])));
        double[] chances = new double[edges.length];
        for (int place = 0; place < order.length; place++) {
            chances[order[place]] =
                    Logistic.sigmoid(-calibration.lift(all[(int) ((long) place * all.length / order.length)]));
        }
        return chances;
    }
}
