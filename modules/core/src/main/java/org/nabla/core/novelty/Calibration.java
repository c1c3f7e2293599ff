package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Ranks unlabelled links among labelled ones. If an unlabelled link is of a known type, its rank is a matter of chance,
 * which gives its p-value. The q-values are Benjamini–Hochberg's with Storey's estimate of the share of such links.
 */
final class Calibration {
    private final double[] p;
    private final double[] q;

    /**
     * Links of one unit are not independent, so the largest unit above a threshold is assumed to be there by chance.
     */
    Calibration(int[] labelled, int[] tested, IntToDoubleFunction score, IntUnaryOperator unit, int units) {
        p = new double[tested.length];
        q = new double[tested.length];
        double[] reference = Arrays.stream(labelled).mapToDouble(score).sorted().toArray();
        int[] order = bestFirst(tested, score);
        double nullsPerLabelled = nullsPerLabelled(reference, tested, score);
        int[] foundInUnit = new int[units];
        int largestUnit = 1;
        int above = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            double threshold = score.applyAsDouble(tested[order[from]]);
            for (; to < order.length && score.applyAsDouble(tested[order[to]]) == threshold; to++) {
                largestUnit = Math.max(largestUnit, ++foundInUnit[unit.applyAsInt(tested[order[to]])]);
            }
            while (above < reference.length && reference[reference.length - 1 - above] >= threshold) {
                above++;
            }
            for (int i = from; i < to; i++) {
                p[order[i]] = (above + 1.0) / (reference.length + 1);
                q[order[i]] = nullsPerLabelled * (above + largestUnit) / to;
            }
        }
        double least = 1;
        for (int i = order.length - 1; i >= 0; i--) {
            least = Math.min(least, q[order[i]]);
            q[order[i]] = least;
        }
    }

    /** Places in {@code links}, by falling score. Scores are floats, so a score and a place fit one sort key. */
    private static int[] bestFirst(int[] links, IntToDoubleFunction score) {
        return IntStream.range(0, links.length)
                .mapToLong(i -> {
                    int bits = Float.floatToIntBits((float) -score.applyAsDouble(links[i]));
                    return ((long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << Integer.SIZE) | i;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Among the most ordinary links nearly all are of known types, so their ratio shows how many lack a label. */
    private static double nullsPerLabelled(double[] reference, int[] tested, IntToDoubleFunction score) {
        if (reference.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double median = reference[reference.length / 2];
        long ordinary = Arrays.stream(tested)
                .filter(link -> score.applyAsDouble(link) <= median)
                .count();
        return (ordinary + 1.0)
                / Arrays.stream(reference).filter(value -> value <= median).count();
    }

    double p(int place) {
        return p[place];
    }

    double q(int place) {
        return q[place];
    }
}
