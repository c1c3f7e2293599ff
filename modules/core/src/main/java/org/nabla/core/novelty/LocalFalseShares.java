package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * The false share of a part of the discoveries, which may be far above that of the whole. A q-value times its rank is
 * the number of false discoveries so far, and the rise of that number is the local false-discovery rate (Efron,
 * Statistical Science 23, 2008). It costs one sort.
 */
public final class LocalFalseShares {
    private LocalFalseShares() {}

    /** The mean local rate of those {@code discoveries} that are in {@code part}, or 0 if none is. */
    public static double mean(int[] discoveries, IntToDoubleFunction q, IntPredicate part) {
        int[] order = Ranks.bestFirst(discoveries, one -> -q.applyAsDouble(one));
        double[] local = new double[order.length];
        double before = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            double level = q.applyAsDouble(order[from]);
            while (to < order.length && Double.compare(q.applyAsDouble(order[to]), level) == 0) {
                to++;
            }
            Arrays.fill(local, from, to, Math.min(1, (level * to - before) / (to - from)));
            before = level * to;
        }
        return Arrays.stream(Indices.where(order.length, i -> part.test(order[i])))
                .mapToDouble(i -> local[i])
                .average()
                .orElse(0);
    }
}
