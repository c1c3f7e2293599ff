package org.nabla.core.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.math.Ranks;

/**
 * Cuts links into runs of like propensity, each with enough labels to measure its odds. It costs one pass, and one
 * more for each level of cuts at a rise.
 */
final class Strata {
    /**
     * Shares of the labelled links. Strata are narrow where labels are scarce, because the odds change fastest there.
     */
    private static final double[] CUTS = {0.03, 0.07, 0.13, 0.22, 0.35, 0.5, 0.7};

    /**
     * The last strata are wide, and may hide a pocket where nearly every link has a label. Lumped with the rest, its
     * labels would stand for links that they are nothing like. In the first strata a jump may be a new type's edge.
     */
    private static final int WIDE_STRATA = 3;
    /** In standard errors: beyond what the best of all cuts gives by chance. */
    private static final double CLEAR_RISE = 5;
    /** A milder rise of the odds is followed well enough by the line between two strata. */
    private static final double LEAST_RISE = 3;

    private static final int FEWEST_LABELS = 20;

    private Strata() {}

    static double sum(int[] links, IntToDoubleFunction mass) {
        return Arrays.stream(links).mapToDouble(mass).sum();
    }

    /** {@code rising} holds the links by rising propensity, and {@code mass} how fully each takes part. */
    static List<int[]> cut(LabelledLinks links, int[] rising, IntToDoubleFunction mass) {
        double total = sum(Ranks.where(rising, links::isLabelled), mass);
        int fewest = FEWEST_LABELS * (links.isUndirected(0) ? 2 : 1);
        List<int[]> strata = new ArrayList<>();
        int from = 0;
        double before = 0;
        double seen = 0;
        for (int i = 0, next = 0; i < rising.length && next < CUTS.length; i++) {
            seen += links.label(rising[i]) * mass.applyAsDouble(rising[i]);
            if (seen >= CUTS[next] * total && seen - before >= fewest && total - seen >= fewest) {
                strata.add(Arrays.copyOfRange(rising, from, i + 1));
                from = i + 1;
                before = seen;
                next++;
            }
        }
        strata.add(Arrays.copyOfRange(rising, from, rising.length));
        int narrow = Math.max(0, strata.size() - WIDE_STRATA);
        List<int[]> pieces = new ArrayList<>(strata.subList(0, narrow));
        strata.subList(narrow, strata.size()).forEach(stratum -> cutAtRises(links, stratum, fewest, pieces));
        return pieces;
    }

    /** Binary segmentation (Scott and Knott, Biometrics 30, 1974) at the steep rises of the share of labels. */
    private static void cutAtRises(LabelledLinks links, int[] stratum, int fewest, List<int[]> pieces) {
        int size = stratum.length;
        double labels = sum(stratum, links::label);
        double share = labels / size;
        double clearest = CLEAR_RISE * CLEAR_RISE;
        int cut = 0;
        double below = 0;
        for (int i = 1; i < size; i++) {
            below += links.label(stratum[i - 1]);
            double above = labels - below;
            double lack = share * i - below;
            double clarity = lack * lack * size / (share * (1 - share) * i * (size - i));
            boolean steep = above * (i - below) > LEAST_RISE * below * (size - i - above);
            if (clarity > clearest && steep && Math.min(below, above) >= fewest) {
                clearest = clarity;
                cut = i;
            }
        }
        if (cut == 0) {
            pieces.add(stratum);
        } else {
            cutAtRises(links, Arrays.copyOfRange(stratum, 0, cut), fewest, pieces);
            cutAtRises(links, Arrays.copyOfRange(stratum, cut, size), fewest, pieces);
        }
    }
}
