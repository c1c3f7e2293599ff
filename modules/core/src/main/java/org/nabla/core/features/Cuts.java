package org.nabla.core.features;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Thresholds;

/** Cuts numbers into classes by their order alone, so that their scale and their outliers play no part. */
final class Cuts {

    /** Two levels find both edges of a band, such as the years that a curator covered. */
    private static final int STEP_LEVELS = 2;

    /** Each class's least value, but for the first class's. */
    private final double[] bounds;

    private Cuts(Collection<Double> bounds) {
        this.bounds = bounds.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static Cuts atQuantiles(int[] sample, IntToDoubleFunction value, int count) {
        return new Cuts(quantiles(sorted(sample, value), count));
    }

    /** Also cuts exactly where the labelled share jumps, so that no class straddles a curator's threshold. */
    static Cuts atQuantilesAndSteps(int[] sample, IntToDoubleFunction value, int count, IntPredicate labelled) {
        double[] all = sorted(sample, value);
        double[] ofLabelled = sorted(Indices.where(sample, labelled), value);
        int[] labelledBelow = new int[all.length + 1];
        for (int i = 0, below = 0; i < all.length; i++) {
            while (below < ofLabelled.length && ofLabelled[below] < all[i]) {
                below++;
            }
            labelledBelow[i] = below;
        }
        labelledBelow[all.length] = ofLabelled.length;
        Set<Double> bounds = quantiles(all, count);
        addSteps(all, labelledBelow, 0, all.length, STEP_LEVELS, bounds);
        return new Cuts(bounds);
    }

    private static double[] sorted(int[] sample, IntToDoubleFunction value) {
        double[] values = Arrays.stream(sample)
                .mapToDouble(value)
                .filter(number -> !Double.isNaN(number))
                .toArray();
        Arrays.sort(values);
        return values;
    }

    private static Set<Double> quantiles(double[] sorted, int count) {
        Set<Double> bounds = new TreeSet<>();
        for (int i = 1; i < count && sorted.length > 0; i++) {
            int place = i * sorted.length / count;
            while (place < sorted.length - 1 && sorted[place] == sorted[0]) {
                place++;
            }
            bounds.add(sorted[place]);
        }
        return bounds;
    }

    private static void addSteps(double[] all, int[] labelledBelow, int from, int to, int levels, Set<Double> bounds) {
        double share = (labelledBelow[to] - labelledBelow[from]) / Math.max(1.0, to - from);
        double clearest = Thresholds.CLEAR * Thresholds.CLEAR;
        int step = -1;
        for (int i = from + 1; i < to && levels > 0; i++) {
            double surplus = labelledBelow[i] - labelledBelow[from] - share * (i - from);
            double clarity = surplus * surplus * (to - from) / (share * (1 - share) * (i - from) * (to - i));
            if (all[i] > all[i - 1] && clarity > clearest) {
                clearest = clarity;
                step = i;
            }
        }
        if (step >= 0) {
            bounds.add(all[step]);
            addSteps(all, labelledBelow, from, step, levels - 1, bounds);
            addSteps(all, labelledBelow, step, to, levels - 1, bounds);
        }
    }

    /** With the class of the gaps. */
    int classes() {
        return bounds.length + 2;
    }

    int classOf(double value) {
        int below = 0;
        for (double bound : bounds) {
            below += bound <= value ? 1 : 0;
        }
        return Double.isNaN(value) ? 0 : below + 1;
    }

    double rank(double value) {
        return Double.isNaN(value) ? value : classOf(value);
    }
}
