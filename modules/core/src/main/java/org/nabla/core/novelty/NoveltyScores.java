package org.nabla.core.novelty;

import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.learning.LikelyTypes;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;

/**
 * For each link, how unlike the known types it is. For each unlabelled link also a q-value and its likely known type.
 * Links are numbered as in {@link LabelledLinks}. Time and memory are linear in the links, but for counting triangles.
 */
public final class NoveltyScores {

    /** With fewer labelled links or nodes than this, finding nothing says nothing. */
    public static final int FEWEST_TO_TELL = 30;

    /** How sharply the chance of being novel levels off towards 0 as the excess falls below it. */
    private static final double SHARPNESS = 4;

    private final LabelledLinks links;
    private final Calibration calibration;
    private final LikelyTypes likely;
    private final LabelCoverage coverage;
    private final float[] novel;
    private final double unseenShare;

    public NoveltyScores(LinkDescriptions described, TypeChances types, Labelling labelling, long seed, Work work) {
        links = described.links();
        calibration = new Calibration(described, labelling, seed, work.part(0, 0.92));
        novel = new float[links.size()];
        Parallel.chunks(
                work.part(0.92, 0.94),
                novel.length,
                () -> link -> novel[link] = (float) (1
                        - Logistic.exp(-Logistic.log(
                                        1 + Logistic.exp(SHARPNESS * Math.min(7, calibration.excess(link))))
                                / SHARPNESS)));
        likely = new LikelyTypes(described, types, link -> novel[link], work.part(0.94, 0.98));
        coverage = new LabelCoverage(described, calibration, this::standsOut, seed);
        // Good and Turing's estimate of the chance of a type that no label has, with one label added.
        unseenShare = (Indices.count(links.typeCount(), type -> types.labels(type) == 1) + 1.0)
                / (calibration.labelledUnits() + 2);
        work.report(1);
    }

    /** Seven decimals are all that a float holds, and they keep tables readable. */
    public static double rounded(double value) {
        return Math.rint(value * 1e7) / 1e7;
    }

    /** From 0 to 1: roughly the chance that an unlabelled link like this is of no known type. */
    public double novelty(int link) {
        return rounded(novel[link]);
    }

    /** The least false-discovery rate at which the link is reported; NaN for a seed. */
    public double q(int link) {
        return rounded(calibration.q(link));
    }

    /** The log odds against a label, by wiring and columns alone. */
    public double wiring(int link) {
        return calibration.wiring(link);
    }

    public boolean standsOut(int link) {
        return q(link) <= Assumption.FALSE_DISCOVERY_RATE;
    }

    public Calibration calibration() {
        return calibration;
    }

    public int likelyType(int link) {
        return likely.type(links.edgeOf(link));
    }

    /** The chance of the likely type, if the link is of a known type at all. */
    public double chanceAmongKnown(int link) {
        return (1 - unseenShare) * likely.chance(links.edgeOf(link));
    }

    /** The chance that the link is of a known type: 1 as far as the assumption can explain its lack of a label. */
    public double knownChance(int link) {
        return Math.min(1, Assumption.ODDS * (1 - novel[link]));
    }

    public LabelCoverage labels() {
        return coverage;
    }

    /** One chance in this many is the least that the q-values take any kind of known edge to have had of a label. */
    public double assumedOneIn() {
        return 1 + calibration.worstOdds();
    }

    /** How the labels were taken to be collected, on the whole; never {@link Labelling#AUTO}. */
    public Labelling assumed() {
        return calibration.hasUnstudiedNodes() ? Labelling.BY_NODE : Labelling.BY_EDGE;
    }

    public boolean hasTooFewLabels() {
        return calibration.labelledUnits() < FEWEST_TO_TELL;
    }
}
