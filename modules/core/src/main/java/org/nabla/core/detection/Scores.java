package org.nabla.core.detection;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Indices;
import org.nabla.core.novelty.Assumption;
import org.nabla.core.novelty.LocalFalseShares;
import org.nabla.core.novelty.NoveltyScores;

/**
 * All scores and leads of a network, read by edge: the paper's nabla, and what the {@link LinkModels} give. It never
 * sees the user's answers, and never changes.
 */
public final class Scores {
    private final TypedNetwork network;
    private final EdgeScores scores;
    private final Guarantee guarantee;
    private final @Nullable LinkModels models;
    private final Leads leads;
    private final boolean guaranteed;
    private final long seed;
    private final double nablaSeconds;
    private final double noveltySeconds;

    public Scores(TypedNetwork typed, DetectionOptions options, Work work) {
        long start = System.nanoTime();
        seed = options.seed;
        network = options.poolKnown ? typed.pooled() : typed;
        double nablaShare = options.novelty ? 0.25 : 1;
        NablaScores nabla = options.hasSeeds()
                ? new NablaScores(network, options.includeKnown, work.part("Counting conflicts", 0, 0.95 * nablaShare))
                : new NablaScores(network.graph());
        nablaSeconds = (System.nanoTime() - start) / 1e9;
        guarantee = new Guarantee(
                network,
                nabla,
                options.hasSeeds() && (!options.poolKnown || typed.typesByRarity().length == 1),
                work.part("Checking the guarantee", 0.95 * nablaShare, nablaShare));
        start = System.nanoTime();
        models = options.novelty
                ? new LinkModels(typed.events(), options, work.part("Learning novelty", nablaShare, 1))
                : null;
        leads = models == null ? new Leads(List.of(), 0) : models.leads();
        noveltySeconds = models == null ? 0 : (System.nanoTime() - start) / 1e9;
        scores = new EdgeScores(network, typed.events(), nabla, models, work.part(1, 1));
        guaranteed = guarantee.isSupported() && edges(this::inDTop).length > 0;
    }

    /** The network as it was scored: pooled, if that was asked for. */
    public TypedNetwork network() {
        return network;
    }

    public Guarantee guarantee() {
        return guarantee;
    }

    /** Empty if novelty was switched off. */
    public Optional<LinkModels> models() {
        return Optional.ofNullable(models);
    }

    /** Empty if novelty was switched off, or no link is unlabelled. */
    public Optional<NoveltyScores> noveltyScores() {
        return models().flatMap(LinkModels::novelty);
    }

    public Leads leads() {
        return leads;
    }

    public long seed() {
        return seed;
    }

    /** Whether the edge's links are all seeds, through its own type or that of a parallel edge without another time. */
    public boolean isKnown(int edge) {
        return scores.known[edge];
    }

    /** An undirected edge takes the better of its two links. */
    public int nabla(int edge) {
        return scores.nabla[edge];
    }

    public boolean inDTop(int edge) {
        return scores.inDTop[edge];
    }

    /** Whether the paper's theorem vouches that the edge is of no known type. */
    public boolean isNewByTheorem(int edge) {
        return guaranteed
                && nabla(edge) > 0
                && !(network.isSeed(network.forward(edge)) && network.isSeed(network.backward(edge)));
    }

    /** NaN if novelty was not computed. */
    public double novelty(int edge) {
        return scores.novelty.length == 0 ? Double.NaN : scores.novelty[edge];
    }

    /** NaN for a known edge, and if novelty was not computed. */
    public double q(int edge) {
        return scores.q.length == 0 ? Double.NaN : scores.q[edge];
    }

    public boolean standsOut(int edge) {
        return q(edge) <= Assumption.FALSE_DISCOVERY_RATE;
    }

    /** The share of ordinary edges to expect on a card. Any of its edges that does not stand out may be one. */
    public double falseShare(Lead lead) {
        BitSet members = new BitSet();
        lead.edges().filter(this::standsOut).forEach(members::set);
        double standing = members.cardinality() / Math.max(1.0, lead.size());
        return standing * LocalFalseShares.mean(edges(this::standsOut), this::q, members::get) + (1 - standing);
    }

    /** The likeliest known type of an edge without a label, if anything was learnt. */
    public int likelyType(int edge) {
        return scores.likelyType[edge];
    }

    /** The chance of that type, if the edge is of a known type at all. */
    public double chanceAmongKnown(int edge) {
        return scores.chanceAmongKnown[edge];
    }

    /** The chance that an edge without a label is of a known type, before any look-up. */
    public double knownChance(int edge) {
        if (isNewByTheorem(edge)) {
            return 0;
        }
        return isKnown(edge) ? 1 : scores.knownChance[edge];
    }

    public int[] edges(IntPredicate wanted) {
        return Indices.where(network.edgeCount(), wanted);
    }

    /**
     * Whether nabla is the score to go by: it is the only one, or the network looks stationary and D-Top holds
     * something.
     */
    public boolean favoursNabla() {
        return noveltyScores().isEmpty() || guaranteed;
    }

    public double nablaSeconds() {
        return nablaSeconds;
    }

    public double noveltySeconds() {
        return noveltySeconds;
    }
}
