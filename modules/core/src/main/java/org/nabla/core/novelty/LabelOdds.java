package org.nabla.core.novelty;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Thresholds;

/**
 * How many unlabelled links of known types a labelled link stands for. Links are cut into strata of their propensity,
 * and each stratum's odds are those of its {@link OrdinaryLinks}, made to fall as the propensity rises.
 */
final class LabelOdds {
    private final double[] cuts;
    private final double[] odds;

    LabelOdds(int[] links, IntPredicate labelled, IntToDoubleFunction propensity, IntToDoubleFunction wiring) {
        int[] withLabel = Indices.where(links, labelled);
        cuts = DoubleStream.iterate(Assumption.FIRST_STRATUM, share -> share < 1, share -> 2 * share)
                .filter(share -> share * withLabel.length >= Thresholds.FEWEST_LINKS)
                .map(share -> Ranks.quantile(withLabel, propensity, share))
                .distinct()
                .toArray();
        odds = new double[cuts.length + 1];
        for (int stratum = cuts.length; stratum >= 0; stratum--) {
            int own = stratum;
            odds[stratum] = Math.max(
                    stratum == cuts.length ? 0 : odds[stratum + 1],
                    new OrdinaryLinks(
                                    Indices.where(links, link -> stratumOf(propensity.applyAsDouble(link)) == own),
                                    labelled,
                                    wiring)
                            .odds());
        }
    }

    private int stratumOf(double propensity) {
        int stratum = 0;
        while (stratum < cuts.length && cuts[stratum] <= propensity) {
            stratum++;
        }
        return stratum;
    }

    double at(double propensity) {
        return odds[stratumOf(propensity)];
    }

    double worst() {
        return odds[0];
    }

    double best() {
        return odds[cuts.length];
    }
}
