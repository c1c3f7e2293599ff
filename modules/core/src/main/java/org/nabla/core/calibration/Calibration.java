package org.nabla.core.calibration;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.Unit;
import org.nabla.core.learning.CrossFit;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ramp;
import org.nabla.core.math.Ranks;

/**
 * Turns "unlikely to have a label" into "unlike the known types", with a false-discovery rate that holds for uneven
 * labels.
 *
 * <p>A link's <i>excess</i> is the log of the odds against a label on links like it, less the odds that its {@link
 * Propensity} explains. Each labelled link then stands for as many ordinary unlabelled links as its {@link LabelOdds}
 * say. Both corrections grow smoothly as the labels get more uneven. The cost is one {@link CrossFit}, or two where
 * labels cluster on nodes.
 */
public final class Calibration {
    /**
     * From this correlation of the labels within nodes on, a second model is fitted that is blind to a link's
     * node.
     */
    private static final double CLUSTERED = 0.05;
    /** From this correlation on, most nodes have all their labels or none. */
    private static final double ALL_OR_NONE = 0.5;
    /** Below this unevenness the ranking is left alone, because correcting it would only add noise. */
    private static final Ramp IN_RANKING = new Ramp(0.05, 0.2);
    /** The error rate is corrected sooner than the ranking, and always a little. */
    private static final Ramp IN_WEIGHTS = new Ramp(0.02, 0.08);

    private static final double LEAST_WEIGHTING = 0.3;
    /** High odds may partly be a new type's own doing, so they count half in the ranking. */
    private static final double SHARE_OF_HIGH_ODDS = 0.5;
    /**
     * Very uneven labels mix studied and unstudied links in one stratum, whose most ordinary links then flatter
     * it.
     */
    private static final Ramp CAUTION = new Ramp(0.3, 0.55);

    private static final double MORE_ORDINARY_WITH_CAUTION = 0.4;
    /**
     * Where labels are far more uneven among links of ordinary wiring than the full model admits, it has learnt the
     * curator's reach.
     */
    private static final Ramp DOUBT = new Ramp(0.3, 0.55);
    /** A part is too thinly labelled below this chance of a label, if that is also under half of the usual one. */
    private static final double THIN = 0.15;

    /**
     * Where the studied nodes were picked, this share of the links at blank nodes counts as ordinary whatever they
     * look like. It equals the usual rate, so such links alone never make a discovery.
     */
    private static final double BEYOND_REACH = 0.1;
    /** A new type on nodes of its own also looks like picking, but leaves the labels of ordinary links even. */
    private static final Ramp PICKING_SHOWS = new Ramp(0.2, 0.33);

    public static final double USUAL_RATE = 0.1;
    /** A discovery is clear at this rate, and clear ones are a core from about half of all discoveries on. */
    private static final double CLEAR_RATE = 0.015;

    private static final Ramp CLEAR_CORE = new Ramp(0.4, 0.65);
    /**
     * On generated networks, the weights of the least labelled links came out up to this much too low, beyond 1.
     */
    private static final double MOST_MARGIN = 1.5;

    private final LabelledLinks links;
    private final CrossFit model;
    private final UnlabelledClasses unlabelledClasses;
    private final @Nullable UnstudiedNodes unstudied;
    private final LabelOdds odds;
    private final TypeOdds typeOdds;
    private final double ofRanking;
    private final double ofWeights;
    private final float[] excess;
    private final float[] q;

    public Calibration(LinkDescriptions described, TypeChances types, Labelling labelling, long seed, Work work) {
        links = described.links();
        LabelPattern pattern = new LabelPattern(links);
        Unit unit = pattern.likeliestUnit();
        boolean byNode =
                labelling == Labelling.BY_NODE || (labelling == Labelling.AUTO && pattern.clustering(unit) > CLUSTERED);
        double split = byNode ? 0.45 : 0.85;
        model = new CrossFit(links, described.withLabels(), Unit.EDGE, seed, work.part(0, split));
        LabelRates rates = new LabelRates(described, types);
        // Where either end may have been studied, the labels at the other end give a link's own away.
        CrossFit blind = byNode
                ? new CrossFit(
                        links,
                        unit == Unit.EITHER_END ? described.withoutLabels() : described.withLabels(),
                        unit,
                        seed,
                        work.part(split, 0.85))
                : null;
        unstudied = blind == null
                ? null
                : new UnstudiedNodes(
                        links,
                        unit,
                        blind::surprise,
                        Propensity.index(links, rates, unit, work.part(0.85, 0.88)),
                        labelling == Labelling.BY_NODE);
        unlabelledClasses = new UnlabelledClasses(described, seed, work.part(0.88, 0.94));
        // Labels that fill some nodes and skip others can betray a node through its neighbours too.
        CrossFit byWiring =
                byNode && unit != Unit.EITHER_END && pattern.clustering(unit) > ALL_OR_NONE && byNode() < 0.5
                        ? new CrossFit(links, described.withoutLabels(), unit, seed, work.part(0.94, 0.94))
                        : blind;
        odds = measureOdds(Propensity.index(links, rates, Unit.EDGE, work.part(0.94, 0.96)), byWiring);
        typeOdds = new TypeOdds(
                links, types, model::surprise, link -> !unlabelledClasses.contains(link) && blankness(link) < 0.5);
        boolean even = labelling == Labelling.BY_EDGE;
        ofRanking = even ? 0 : IN_RANKING.at(odds.unevenness());
        ofWeights = even
                ? 0
                : LEAST_WEIGHTING + (1 - LEAST_WEIGHTING) * Math.max(byNode(), IN_WEIGHTS.at(odds.unevenness()));
        excess = new float[links.size()];
        // The two links of an undirected edge score alike.
        work.part(0.98, 0.99)
                .inChunks(
                        excess.length,
                        () -> link -> excess[link] = (float)
                                (links.isUndirected(link)
                                        ? (ownExcess(link) + ownExcess(links.twin(link))) / 2
                                        : ownExcess(link)));
        q = FalseShares.of(excess, this::isTested, this::expected, slack());
        spendLessBeyondClearCore();

        work.report(1);
    }

    /**
     * Hundreds of certain discoveries leave room for dozens of false ones, and that room is filled from the least
     * labelled links, whose weights are the least certain. So under uneven labels the q-values are raised as far
     * as most discoveries are clear anyway, which costs few true ones.
     */
    private void spendLessBeyondClearCore() {
        double clear = Ranks.where(q.length, link -> q[link] <= CLEAR_RATE).length;
        double share = clear / Math.max(1, Ranks.where(q.length, link -> q[link] <= USUAL_RATE).length);
        float factor = (float)
                (1 + MOST_MARGIN * CLEAR_CORE.at(share) * (ofWeights == 0 ? 0 : IN_WEIGHTS.at(odds.unevenness())));
        for (int link = 0; link < q.length; link++) {
            q[link] = Math.min(1, factor * q[link]);
        }
    }

    private LabelOdds measureOdds(float[] index, @Nullable CrossFit blind) {
        IntToDoubleFunction mass = link -> unlabelledClasses.contains(link) ? 0 : 1 - blankness(link);
        LabelOdds first = new LabelOdds(links, index, model::surprise, mass, LabelOdds.ORDINARY);
        double caution = CAUTION.at(first.unevenness());
        LabelOdds careful = caution == 0
                ? first
                : new LabelOdds(
                        links, index, model::surprise, mass, LabelOdds.ORDINARY + caution * MORE_ORDINARY_WITH_CAUTION);
        if (blind == null) {
            return careful;
        }
        LabelOdds byWiring = new LabelOdds(links, index, blind::surprise, mass, LabelOdds.ORDINARY);
        return careful.towards(byWiring, DOUBT.at(byWiring.unevenness() - first.unevenness()));
    }

    /** From 0 to 1: how clearly some nodes were not studied at all. */
    public double byNode() {
        return unstudied == null ? 0 : unstudied.strength();
    }

    /** How far the link is judged as one of an unstudied node. */
    private double blankness(int link) {
        return unstudied != null && unstudied.isBlank(link) ? unstudied.strength() : 0;
    }

    private double beyondReach(int link) {
        return unstudied != null && unstudied.isBlank(link)
                ? Math.max(odds.doubt(), unstudied.picked() * PICKING_SHOWS.at(odds.unevenness()))
                : 0;
    }

    private double ownExcess(int link) {
        double lift = ofRanking == 0 ? 0 : odds.at(link) - odds.usual();
        double weighed =
                model.surprise(link) - odds.usual() - ofRanking * (lift < 0 ? lift : SHARE_OF_HIGH_ODDS * lift);
        if (unlabelledClasses.contains(link)) {
            return Math.min(0, weighed);
        } else if (unstudied == null || !unstudied.isBlank(link) || links.isLabelled(link)) {
            return weighed;
        }
        return weighed + unstudied.strength() * (-Logistic.log(unstudied.ordinaryChance(link)) - weighed);
    }

    private boolean isTested(int link) {
        return !links.isLabelled(link) && !unlabelledClasses.contains(link);
    }

    private double expected(int link) {
        if (unlabelledClasses.contains(link)) {
            return 0;
        } else if (links.isLabelled(link)) {
            return Math.max(
                            weight(link),
                            Logistic.exp(
                                    odds.usual() + ofWeights * (typeOdds.atLeast(links.type(link)) - odds.usual())))
                    * (1 - blankness(link));
        }
        if (unstudied == null || !unstudied.isBlank(link)) {
            return 0;
        }
        return Math.max(
                BEYOND_REACH * beyondReach(link), blankness(link) * Math.min(1, unstudied.ordinaryChance(link)));
    }

    /** The ordinary unlabelled links that a labelled link like this one stands for. */
    private double weight(int link) {
        return Logistic.exp(odds.usual() + ofWeights * (odds.at(link) - odds.usual()));
    }

    /** One more labelled edge, and the largest blank node so far, whose links are no independent evidence. */
    private IntToDoubleFunction slack() {
        int[] inUnit = new int[links.graph().nodeCount()];
        double[] sums = new double[3];
        return link -> {
            sums[0] += weight(link) * (links.twin(link) == link ? 1 : 2);
            sums[1]++;
            if (unstudied != null && unstudied.isBlank(link)) {
                sums[2] = Math.max(sums[2], ++inUnit[unstudied.unit().of(links, link)]);
            }
            return sums[0] / sums[1] + byNode() * sums[2];
        };
    }

    /** About 0 for an ordinary link. An unlabelled link is of a known type with a chance near exp(-excess). */
    public double excess(int link) {
        return excess[link];
    }

    /** NaN for a labelled link. */
    public double q(int link) {
        return !links.isLabelled(link) && unlabelledClasses.contains(link) ? 1 : q[link];
    }

    /** The log odds against a label on an ordinary link. */
    public double usualOdds() {
        return odds.usual();
    }

    /** How far the log odds against a label on links like this one lie above the usual ones. */
    public double lift(int link) {
        return ofWeights * (odds.at(link) - odds.usual());
    }

    /** From 0 for even labels to 1 for all or none. */
    public double unevenness() {
        return Math.max(
                odds.unevenness(), Math.max(byNode(), unlabelledClasses.titles().isEmpty() ? 0 : 1));
    }

    /** Whether the link lies where too few links have labels to compare it with. */
    public boolean isThinlyLabelled(int link) {
        return unlabelledClasses.contains(link)
                || blankness(link) >= 0.5
                || beyondReach(link) >= 0.5
                || Logistic.sigmoid(-odds.usual() - lift(link)) < Math.min(THIN, Logistic.sigmoid(-odds.usual()) / 2);
    }

    /** The independent pieces of evidence: labelled edges, or labelled nodes if labels came node by node. */
    public int labelledUnits() {
        return new LabelPattern(links)
                .labelledUnits(unstudied != null && byNode() >= 0.5 ? unstudied.unit() : Unit.EDGE);
    }
}
