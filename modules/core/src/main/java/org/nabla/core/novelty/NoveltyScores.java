package org.nabla.core.novelty;

import java.util.List;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.calibration.Calibration;
import org.nabla.core.columns.Attribute;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ranks;
import org.nabla.core.naming.CandidateType;
import org.nabla.core.naming.CandidateTypes;
import org.nabla.core.naming.LikelyTypes;
import org.nabla.core.traits.Traits;

/**
 * For each link, how unlike the known types it is. For each unlabelled link also a q-value, its candidate type and its
 * likely known type. Links are numbered as in the given network.
 *
 * <p>The q-values assume that, among links alike in what {@link Calibration} can see of them, those with a label are a
 * fair sample of those of known types. Time and memory are linear in the links, but for counting triangles.
 */
public final class NoveltyScores {
    public static final double FALSE_DISCOVERY_RATE = Calibration.USUAL_RATE;
    /** With fewer labelled links or nodes than this, finding nothing says nothing. */
    public static final int FEWEST_TO_TELL = 30;
    /** How sharply the chance of being novel levels off towards 0 as the excess falls below it. */
    private static final double SHARPNESS = 4;

    private final LabelledLinks links;
    private final Calibration calibration;
    private final LikelyTypes likely;
    private final CandidateTypes candidates;
    private final LabelCoverage coverage;
    private final float[] novel;

    public NoveltyScores(TypedNetwork network, List<Attribute> columns, Labelling labelling, long seed, Work work) {
        LinkDescriptions described = new LinkDescriptions(network, columns, work.part(0, 0.12));
        links = described.links();
        TypeChances types = new TypeChances(described, seed, work.part(0.12, 0.25));
        calibration = new Calibration(described, types, labelling, seed, work.part(0.25, 0.85));
        novel = new float[links.size()];
        work.part(0.85, 0.86)
                .inChunks(
                        novel.length,
                        () -> link -> novel[link] = (float) (1
                                - Logistic.exp(-Logistic.log(
                                                1 + Logistic.exp(SHARPNESS * Math.min(7, calibration.excess(link))))
                                        / SHARPNESS)));
        likely = new LikelyTypes(described, types, link -> novel[link], seed, work.part(0.86, 0.9));
        Traits traits = new Traits(described);
        candidates = new CandidateTypes(
                described,
                types,
                likely,
                traits,
                Ranks.where(
                        links.size(),
                        link -> isFound(link) && (links.standsForEdge(link) || !isFound(links.reverse(link)))),
                seed,
                work.part(0.9, 0.98));
        coverage = new LabelCoverage(links, calibration, types, traits, this::isFound, seed);
        work.report(1);
    }

    /** Roughly how long scoring will take: a fixed part for learning, and a part for each link. */
    public static double estimatedCycles(TypedNetwork network) {
        return 3e9 + 2e4 * network.graph().linkCount();
    }

    private boolean isFound(int link) {
        return ownQ(link) <= FALSE_DISCOVERY_RATE;
    }

    private double ownQ(int link) {
        return links.isOpen(link) ? rounded(calibration.q(link)) : Double.NaN;
    }

    /** Seven decimals are all that a float holds, and they keep tables readable. */
    private static double rounded(double value) {
        return Math.rint(value * 1e7) / 1e7;
    }

    /** From 0 to 1: roughly the chance that an unlabelled link like this is of no known type. */
    public double novelty(int link) {
        return rounded(novel[links.renumbered(link)]);
    }

    /** The least false-discovery rate at which the link is reported; NaN for a seed. */
    public double q(int link) {
        return ownQ(links.renumbered(link));
    }

    public boolean standsOut(int link) {
        return isFound(links.renumbered(link));
    }

    /** The link's place in {@link #candidateTypes}, counted from 1; 0 if it does not stand out. */
    public int candidateType(int link) {
        return standsOut(link) ? candidates.numberOf(links.renumbered(link)) : 0;
    }

    public List<CandidateType> candidateTypes() {
        return candidates.all();
    }

    public int likelyType(int link) {
        return likely.type(evenhanded(link));
    }

    public double likelyTypeChance(int link) {
        return rounded(likely.chance(evenhanded(link)));
    }

    /** One link answers for both directions of an undirected edge. */
    private int evenhanded(int link) {
        int own = links.renumbered(link);
        return links.standsForEdge(own) ? own : links.reverse(own);
    }

    public LabelCoverage labels() {
        return coverage;
    }

    /** How the labels were taken to be collected, on the whole; never {@link Labelling#AUTO}. */
    public Labelling assumed() {
        return calibration.byNode() >= 0.5 ? Labelling.BY_NODE : Labelling.BY_EDGE;
    }

    public boolean hasTooFewLabels() {
        return calibration.labelledUnits() < FEWEST_TO_TELL;
    }
}
