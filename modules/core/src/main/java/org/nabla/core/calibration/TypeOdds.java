package org.nabla.core.calibration;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ranks;

/**
 * For each common known type, how many unlabelled links of it there are for each labelled one. It is measured on the
 * links that are most clearly of that type and most ordinary, where a new type is least likely to be. It costs a few
 * sorts of a bounded sample.
 */
final class TypeOdds {
    private static final int SAMPLE = 50_000;
    /** A type's odds count only as far as they are this many standard errors above the usual ones. */
    private static final double STANDARD_ERRORS = 1;

    private final float[] logOdds;

    TypeOdds(LabelledLinks links, TypeChances types, IntToDoubleFunction surprise, IntPredicate compared) {
        logOdds = new float[links.typeCount()];
        Arrays.fill(logOdds, Float.NEGATIVE_INFINITY);
        int[] sample = Ranks.where(links.sample(SAMPLE), compared);
        for (int ofClass : Ranks.where(types.classes(), any -> types.classes() > 1 && types.isWellKnown(any))) {
            int type = types.type(ofClass);
            IntToDoubleFunction chance = link -> types.chance(link, ofClass);
            double typical = Math.max(
                    0.5,
                    Ranks.quantile(
                            Ranks.where(sample, link -> links.isLabelled(link) && links.type(link) == type),
                            chance,
                            0.5));
            int[] clear = Ranks.where(sample, link -> chance.applyAsDouble(link) >= typical);
            double limit = Ranks.quantile(Ranks.where(clear, links::isLabelled), surprise, 0.5);
            int[] ordinary = Ranks.where(clear, link -> surprise.applyAsDouble(link) <= limit);
            double with = 1.0 + Ranks.where(ordinary, links::isLabelled).length;
            double without = 2.0 + ordinary.length - with;
            logOdds[type] =
                    (float) (Logistic.log(without / with) - STANDARD_ERRORS * Math.sqrt(1 / with + 1 / without));
        }
    }

    /** A lower bound; minus infinity for a type with too few labels. */
    double atLeast(int type) {
        return logOdds[type];
    }
}
