package org.nabla.core.calibration;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.math.Ranks;

/**
 * Turns scores into q-values: at each threshold, the expected number of ordinary links above it over the number of
 * unlabelled links there, and then the least such share at or below a link's score. This is weighted conformal
 * selection (Jin and Candès, arXiv:2307.09291) in its plain form. It costs one sort.
 */
final class FalseShares {
    private FalseShares() {}

    /**
     * {@code expected} gives the ordinary unlabelled links that a link speaks for. {@code slack} is asked for each
     * tested link from the best down, and gives the number that may be there by bad luck. Other links get NaN.
     */
    static float[] of(float[] score, IntPredicate tested, IntToDoubleFunction expected, IntToDoubleFunction slack) {
        int[] order = Ranks.bestFirst(Ranks.where(score.length, link -> true), link -> score[link]);
        float[] q = new float[score.length];
        double ordinary = 0;
        double unlucky = 0;
        int reported = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            for (; to < order.length && Float.compare(score[order[to]], score[order[from]]) == 0; to++) {
                ordinary += expected.applyAsDouble(order[to]);
                if (tested.test(order[to])) {
                    reported++;
                    unlucky = slack.applyAsDouble(order[to]);
                }
            }
            for (int i = from; i < to; i++) {
                q[order[i]] = reported == 0 ? 1 : (float) ((ordinary + unlucky) / reported);
            }
        }
        float least = 1;
        for (int i = order.length - 1; i >= 0; i--) {
            least = Math.min(least, q[order[i]]);
            q[order[i]] = tested.test(order[i]) ? least : Float.NaN;
        }
        return q;
    }
}
