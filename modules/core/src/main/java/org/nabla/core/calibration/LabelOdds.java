package org.nabla.core.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ranks;

/**
 * How many unlabelled links of known types a labelled link stands for, as a smooth function of its propensity. Links
 * are cut into strata of the propensity. The most ordinary links of a stratum are taken to be of known types, as in
 * Storey's estimate of the share of true nulls (JRSS B 64, 2002), and their ratio of unlabelled to labelled is the
 * stratum's odds. It costs one sort of a bounded sample.
 */
final class LabelOdds {
    /**
     * Links count as ordinary up to this quantile of the labelled links' surprise: low enough to leave a new type
     * out.
     */
    static final double ORDINARY = 0.35;

    private static final int SAMPLE = 100_000;

    private final float[] index;
    private final double[] centres;
    private final double[] logOdds;
    private final double usual;
    private final double unevenness;
    private final double doubt;

    /** {@code mass} says how fully each link takes part, from 0 to 1. */
    LabelOdds(
            LabelledLinks links,
            float[] index,
            IntToDoubleFunction surprise,
            IntToDoubleFunction mass,
            double ordinaryShare) {
        this.index = index;
        doubt = 0;
        int[] rising = Ranks.bestFirst(
                Ranks.where(links.sample(SAMPLE), link -> mass.applyAsDouble(link) > 0), link -> -index[link]);
        List<int[]> strata = Strata.cut(links, rising, mass);
        centres = new double[strata.size()];
        logOdds = new double[centres.length];
        double known = 0;
        double labels = 0;
        double squares = 0;
        double noise = 0;
        for (int i = 0; i < centres.length; i++) {
            int[] stratum = strata.get(i);
            int[] labelled = Ranks.where(stratum, links::isLabelled);
            double limit = Ranks.quantile(labelled, surprise, ordinaryShare);
            int[] ordinary = Ranks.where(stratum, link -> surprise.applyAsDouble(link) <= limit);
            double with = 0.5 + Strata.sum(Ranks.where(ordinary, links::isLabelled), mass);
            double without = 1.5 + Strata.sum(ordinary, mass) - with;
            centres[i] = labelled.length == 0 ? 0 : Ranks.quantile(labelled, link -> index[link], 0.5);
            logOdds[i] = Logistic.log(without / with);
            double chance = with / (with + without);
            double size = (0.5 + Strata.sum(labelled, mass)) / chance;
            known += size;
            labels += size * chance;
            squares += size * chance * chance;
            noise += size * chance * (1 - chance) / (with + without);
        }
        double share = labels / known;
        usual = -Logistic.logit(share);
        unevenness = Math.max(0, (squares - noise) / known - share * share) / (share * (1 - share));
    }

    /** The log odds at a link. They are flat beyond the outer strata, where no label says otherwise. */
    double at(int link) {
        int above = 0;
        while (above < centres.length && centres[above] <= index[link]) {
            above++;
        }
        if (above == 0 || above == centres.length) {
            return logOdds[Math.max(0, above - 1)];
        }
        double share = (index[link] - centres[above - 1]) / (centres[above] - centres[above - 1]);
        return logOdds[above - 1] + share * (logOdds[above] - logOdds[above - 1]);
    }

    /** The log odds over all links of known types. */
    double usual() {
        return usual;
    }

    /**
     * The share of the labels' variance that the propensity explains beyond chance: 0 for even labels, 1 for all or
     * none.
     */
    double unevenness() {
        return unevenness;
    }

    private LabelOdds(LabelOdds one, LabelOdds other, double share) {
        index = one.index;
        doubt = share;
        centres = one.centres;
        logOdds = new double[centres.length];
        Arrays.setAll(logOdds, i -> one.logOdds[i] + share * (other.logOdds[i] - one.logOdds[i]));
        usual = one.usual + share * (other.usual - one.usual);
        unevenness = one.unevenness + share * (other.unevenness - one.unevenness);
    }

    /** These odds, moved part of the way to others that were measured on the same strata. */
    LabelOdds towards(LabelOdds other, double share) {
        return new LabelOdds(this, other, share);
    }

    /** How far these odds were moved {@link #towards} others. */
    double doubt() {
        return doubt;
    }
}
