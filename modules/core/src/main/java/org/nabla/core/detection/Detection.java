package org.nabla.core.detection;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.calibration.LocalFalseShares;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Ranks;
import org.nabla.core.novelty.NoveltyScores;

/** Both scores of a network, read by edge. An undirected edge takes the better of its two links. */
public final class Detection {
    private final TypedNetwork network;
    private final EdgeScores scores;
    private final Guarantee guarantee;
    private final @Nullable NoveltyScores novelty;
    private final double nablaSeconds;
    private final double noveltySeconds;

    public Detection(TypedNetwork typed, DetectionOptions options, Work work) {
        long start = System.nanoTime();
        network = options.poolKnown ? typed.pooled() : typed;
        double nablaShare = options.novelty ? nablaShare(network) : 1;
        NablaScores nabla =
                new NablaScores(network, options.includeKnown, work.part("Counting conflicts", 0, 0.95 * nablaShare));
        nablaSeconds = (System.nanoTime() - start) / 1e9;
        guarantee = new Guarantee(network, nabla, work.part("Checking the guarantee", 0.95 * nablaShare, nablaShare));
        start = System.nanoTime();
        boolean learnable =
                options.novelty && network.seedCount() < network.graph().linkCount();
        novelty = learnable
                ? new NoveltyScores(
                        typed,
                        options.columns,
                        options.labelling,
                        options.seed,
                        work.part("Learning novelty", nablaShare, 1))
                : null;
        noveltySeconds = learnable ? (System.nanoTime() - start) / 1e9 : 0;
        scores = new EdgeScores(network, nabla, novelty, work.part(1, 1));
    }

    /** The share of the time that nabla will take, so that progress moves evenly. */
    private static double nablaShare(TypedNetwork network) {
        double nablaCycles = NablaScores.estimatedCycles(network);
        return nablaCycles / (nablaCycles + NoveltyScores.estimatedCycles(network));
    }

    /** The network as it was scored: pooled, if that was asked for. */
    public TypedNetwork network() {
        return network;
    }

    public Guarantee guarantee() {
        return guarantee;
    }

    /** Empty if novelty was switched off, or no link is unlabelled. */
    public Optional<NoveltyScores> noveltyScores() {
        return Optional.ofNullable(novelty);
    }

    /** Whether the edge's links are all seeds, through its own type or that of a parallel edge. */
    public boolean isKnown(int edge) {
        return scores.known[edge];
    }

    public int nabla(int edge) {
        return scores.nabla[edge];
    }

    public boolean inDTop(int edge) {
        return scores.inDTop[edge];
    }

    /** NaN if novelty was not computed. */
    public double novelty(int edge) {
        return novelty == null ? Double.NaN : scores.novelty[edge];
    }

    /** NaN for a known edge, and if novelty was not computed. */
    public double q(int edge) {
        return novelty == null ? Double.NaN : scores.q[edge];
    }

    public boolean standsOut(int edge) {
        return q(edge) <= NoveltyScores.FALSE_DISCOVERY_RATE;
    }

    /** From 1; 0 for an edge that does not stand out. */
    public int candidateType(int edge) {
        return novelty == null ? 0 : scores.candidateType[edge];
    }

    /** The share of ordinary edges to expect in one candidate type. */
    public double falseShare(int number) {
        return LocalFalseShares.mean(edges(this::standsOut), this::q, edge -> candidateType(edge) == number);
    }

    /** The likeliest known type, if novelty was computed. */
    public int likelyType(int edge) {
        return scores.likelyType[edge];
    }

    public double likelyTypeChance(int edge) {
        return scores.likelyTypeChance[edge];
    }

    public int[] edges(IntPredicate wanted) {
        return Ranks.where(network.edgeCount(), wanted);
    }

    /** Whether nabla is the score to go by: the network looks stationary and D-Top holds something. */
    public boolean favoursNabla() {
        return novelty == null || (guarantee.isSupported() && edges(this::inDTop).length > 0);
    }

    public double nablaSeconds() {
        return nablaSeconds;
    }

    public double noveltySeconds() {
        return noveltySeconds;
    }
}
