package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.learning.CrossFit;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Sampling;

/**
 * Turns "unlikely to have a label" into q-values under the {@link Assumption}. docs/accuracy.md gives each stage's
 * formula. One model sees everything but a link's own label. Where labels are not even, a second one sees only wiring
 * and columns, and neither end of the link that it scores. Both take a time that is linear in the links.
 */
public final class Calibration {

    private final LabelledLinks links;
    private final NodeLabels nodes;
    private final int[] edges;
    private final int[] sample;
    private final float[] score;
    private final float[] wiring;
    private final float[] q;
    private final float[] excess;
    private final float[] weight;
    private final BitSet unstudied = new BitSet();
    private final BitSet thin = new BitSet();
    private double worstOdds;
    private boolean uneven;

    public Calibration(LinkDescriptions described, Labelling labelling, long seed, Work work) {
        links = described.links();
        nodes = new NodeLabels(links);
        edges = Indices.where(links.size(), links::standsForEdge);
        sample = Sampling.spread(edges, Sampling.LARGE);
        score = CrossFit.byLinks(links, described.withLabels(), seed, work.part(0, 0.75));
        q = new float[links.size()];
        excess = new float[links.size()];
        weight = new float[links.size()];
        FalseShares ranked =
                new FalseShares(edges, link -> score[link], link -> !links.isLabelled(link) && !unstudied.get(link));
        boolean lacking = ranked.clearlyLacking(links::isLabelled) > 0;
        boolean atRandom = labelling == Labelling.BY_EDGE;
        wiring = lacking ? CrossFit.byEnds(links, described.withoutLabels(), seed, work.part(0.75, 0.93)) : score;
        OrdinaryLinks ordinary = new OrdinaryLinks(sample, links::isLabelled, link -> wiring[link]);
        boolean tested = lacking && !atRandom;
        if (labelling == Labelling.BY_NODE || (tested && skipsNodes(ordinary, links::isLabelled, nodes::isBlank))) {
            Arrays.stream(edges).filter(nodes::isBlank).forEach(unstudied::set);
            leaveUnjudged(ordinary);
        }
        weigh(atRandom, tested ? Propensity.of(links, nodes, work.part(0.93, 0.97)) : null);
        ranked.raise(q, link -> links.isLabelled(link) && !unstudied.get(link) ? weight[link] : 0, link -> worstOdds);
        if (tested) {
            // A lack of labels alone is a blind spot. To stand out, links have to differ in wiring or columns too.
            ranked.raise(
                    q,
                    ranked.tail(
                            link -> !links.isLabelled(link) && !unstudied.get(link) && ordinary.contains(link)
                                    ? 1 / Assumption.ORDINARY
                                    : 0,
                            link -> 0),
                    Assumption.FALSE_DISCOVERY_RATE / Assumption.WIRED_ALIKE);
        }
        if (lacking) {
            findThin();
        }
        work.report(1);
    }

    /** Whether far more ordinary links lie unlabelled at blank nodes than the assumption allows. */
    static boolean skipsNodes(OrdinaryLinks ordinary, IntPredicate labelled, IntPredicate blank) {
        return ordinary.count(blank.and(labelled.negate())) - Assumption.ODDS * ordinary.count(blank.and(labelled))
                > Assumption.UNSTUDIED * ordinary.size();
    }

    private void weigh(boolean atRandom, float @Nullable [] propensity) {
        int[] studied = Indices.where(sample, link -> !unstudied.get(link));
        double usual = new OrdinaryLinks(studied, links::isLabelled, link -> score[link]).odds();
        LabelOdds odds = propensity == null
                ? null
                : new LabelOdds(studied, links::isLabelled, link -> propensity[link], link -> wiring[link]);
        double least = atRandom ? usual : Math.max(Assumption.ODDS, usual);
        worstOdds = Math.max(least, odds == null ? 0 : odds.worst());
        uneven = !unstudied.isEmpty()
                || (odds != null && odds.worst() > Assumption.ODDS * odds.best() && odds.worst() > least);
        for (int link : edges) {
            weight[link] = (float) Math.max(least, odds == null || propensity == null ? 0 : odds.at(propensity[link]));
            if (!unstudied.get(link)) {
                excess[link] = (float) (score[link] - Logistic.log(usual * weight[link] / least));
            }
        }
    }

    /**
     * No weight makes up for a chance of 0, so a link at an unstudied node never stands out. Its lack of a label speaks
     * neither way, which leaves an even chance of a new type, and more if it is wired unlike the labelled links.
     */
    private void leaveUnjudged(OrdinaryLinks ordinary) {
        double usual = Logistic.log(ordinary.odds());
        unstudied.stream().forEach(link -> {
            q[link] = 1;
            excess[link] = (float) Logistic.log(2 + Logistic.exp(wiring[link] - usual));
        });
        thin.or(unstudied);
    }

    /**
     * Thin links have under half the odds of a label that the network's most ordinary ones have, or less than assumed.
     */
    private void findThin() {
        FalseShares ranked = new FalseShares(edges, link -> score[link], link -> !links.isLabelled(link));
        double[] labelsForEach = ranked.local(links::label);
        double usual = new OrdinaryLinks(sample, links::isLabelled, link -> score[link]).odds();
        double limit = Math.min(1 / Assumption.ODDS, 1 / (2 * usual));
        int count = ranked.clearlyLacking(links::isLabelled);
        for (int place = 0; place < count && labelsForEach[place] < limit; place++) {
            thin.set(ranked.link(place));
        }
    }

    /** About 0 for an ordinary link. An unlabelled link is of a known type with a chance near exp(-excess). */
    public double excess(int link) {
        return excess[links.edgeOf(link)];
    }

    /** The log odds against a label, by wiring and columns alone. */
    public double wiring(int link) {
        return wiring[link];
    }

    /** NaN for a labelled link. */
    public double q(int link) {
        if (links.isLabelled(link)) {
            return Double.NaN;
        }
        return links.isLabelled(links.edgeOf(link)) ? 1 : q[links.edgeOf(link)];
    }

    /**
     * The most unlabelled links that the q-values let one label stand for: the assumed odds, unless the labels show
     * worse.
     */
    public double worstOdds() {
        return worstOdds;
    }

    /** The odds against a label that the q-values take for links like this one. */
    public double odds(int link) {
        return weight[links.edgeOf(link)];
    }

    /** Whether the labels refute that all ordinary links had about the same chance. */
    public boolean isUneven() {
        return uneven;
    }

    public boolean hasUnstudiedNodes() {
        return !unstudied.isEmpty();
    }

    public boolean isUnstudied(int link) {
        return unstudied.get(links.edgeOf(link));
    }

    /** Whether almost no link like this one has a label, beyond what chance explains. */
    public boolean isThinlyLabelled(int link) {
        return thin.get(links.edgeOf(link));
    }

    /** The independent pieces of evidence: labelled edges, or labelled nodes if labels came node by node. */
    public int labelledUnits() {
        return hasUnstudiedNodes() ? nodes.labelledNodes() : Indices.count(edges, links::isLabelled);
    }
}
