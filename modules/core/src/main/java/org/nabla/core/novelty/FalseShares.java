package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Thresholds;

/**
 * Turns scores into q-values, as weighted conformal selection does (Jin and Candès, arXiv:2307.09291). Every array is
 * by place in an order of links from the highest score down. It costs one sort.
 */
final class FalseShares {

    private final int[] order;
    private final boolean[] tiesWithNext;
    private final IntPredicate tested;

    FalseShares(int[] links, IntToDoubleFunction score, IntPredicate tested) {
        order = Ranks.bestFirst(links, score);
        this.tested = tested;
        tiesWithNext = new boolean[order.length];
        float next = Float.NaN;
        for (int place = order.length - 1; place >= 0; place--) {
            float own = (float) score.applyAsDouble(order[place]);
            tiesWithNext[place] = own == next;
            next = own;
        }
    }

    /**
     * For each link, the least over the thresholds that keep it of (the sum of {@code expected} + the slack) / tested
     * links. {@code slack} is asked once for each tested link, from the best down.
     */
    double[] tail(IntToDoubleFunction expected, IntToDoubleFunction slack) {
        return tail(byPlace(expected), slack);
    }

    /** Links in this order lie at random places in memory, so their values are read once, in a loop of their own. */
    private double[] byPlace(IntToDoubleFunction ofLink) {
        double[] values = new double[order.length];
        Arrays.setAll(values, place -> ofLink.applyAsDouble(order[place]));
        return values;
    }

    private double[] tail(double[] expected, IntToDoubleFunction slack) {
        double[] shares = new double[order.length];
        double ordinary = 0;
        double unlucky = 0;
        int reported = 0;
        for (int i = 0; i < order.length; i++) {
            ordinary += expected[i];
            if (tested.test(order[i])) {
                reported++;
                unlucky = slack.applyAsDouble(order[i]);
            }
            shares[i] = reported == 0 || tiesWithNext[i] ? 1 : (ordinary + unlucky) / reported;
        }
        double least = 1;
        for (int i = order.length - 1; i >= 0; i--) {
            least = Math.min(least, shares[i]);
            shares[i] = least;
        }
        return shares;
    }

    /** The isotonic fit of {@code expected} over tested links, by pooling adjacent violators. It may be infinite. */
    double[] local(IntToDoubleFunction expected) {
        return local(byPlace(expected));
    }

    private double[] local(double[] expected) {
        double[] ordinary = new double[order.length];
        int[] reported = new int[order.length];
        int[] end = new int[order.length];
        int top = -1;
        for (int i = 0; i < order.length; i++) {
            if (i == 0 || !tiesWithNext[i - 1]) {
                top++;
                ordinary[top] = 0;
                reported[top] = 0;
            }
            ordinary[top] += expected[i];
            reported[top] += tested.test(order[i]) ? 1 : 0;
            while (!tiesWithNext[i]
                    && top > 0
                    && ordinary[top - 1] * reported[top] >= ordinary[top] * reported[top - 1]) {
                ordinary[top - 1] += ordinary[top];
                reported[top - 1] += reported[top];
                top--;
            }
            end[top] = i + 1;
        }
        double[] shares = new double[order.length];
        for (int block = 0; block <= top; block++) {
            Arrays.fill(shares, block == 0 ? 0 : end[block - 1], end[block], ordinary[block] / reported[block]);
        }
        return shares;
    }

    /** Raises the q-values of the tested links to the tail share, and to a fifth of the local one. So however many
     * clear discoveries leave room for it, no link stands out that is likelier to be ordinary than not. */
    void raise(float[] q, IntToDoubleFunction expected, IntToDoubleFunction slack) {
        double[] byPlace = byPlace(expected);
        raise(q, tail(byPlace, slack), 1);
        raise(q, local(byPlace), Assumption.FALSE_DISCOVERY_RATE / Thresholds.EVEN_CHANCE);
    }

    void raise(float[] q, double[] shares, double factor) {
        for (int i = 0; i < order.length; i++) {
            if (tested.test(order[i])) {
                q[order[i]] = (float) Math.min(1, Math.max(q[order[i]], factor * shares[i]));
            }
        }
    }

    /** The number of links from the top among which labels are lacking most clearly; 0 if that could be chance. */
    int clearlyLacking(IntPredicate labelled) {
        double share = Indices.count(order, labelled) / (double) order.length;
        double lack = 0;
        double clearest = Assumption.CLEAR;
        int count = 0;
        for (int i = 1; i < order.length; i++) {
            lack += share - (labelled.test(order[i - 1]) ? 1 : 0);
            double clarity = lack / Math.sqrt(share * (1 - share) * i * (1 - (double) i / order.length));
            if (clarity > clearest && !tiesWithNext[i - 1]) {
                clearest = clarity;
                count = i;
            }
        }
        return count;
    }

    int link(int place) {
        return order[place];
    }
}
