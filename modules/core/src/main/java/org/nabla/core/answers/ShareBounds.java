package org.nabla.core.answers;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * What random look-ups prove about a share of a group: a 95% confidence sequence, which holds whenever the user stops
 * (Waudby-Smith and Ramdas, arXiv:2006.04347). It keeps each count of new edges in the group under which the answers so
 * far have a hypergeometric chance above 0.05 / (answers + 1).
 */
public final class ShareBounds {
    private static final double ERROR = 0.05;

    private final int checked;
    private final int hits;
    private final double low;
    private final double high;

    /** Of {@code size} edges, {@code checked} were drawn. Those that could not be told count against both bounds. */
    public ShareBounds(int size, int checked, int hits, int untold) {
        this.checked = checked;
        this.hits = hits;
        low = (double) fewest(size, checked, hits) / size;
        high = 1 - (double) fewest(size, checked, checked - hits - untold) / size;
    }

    /** The chance rises with the count up to the share that was seen, so halving finds where it passes the limit. */
    private static int fewest(int size, int checked, int hits) {
        int from = hits;
        int to = checked == 0 ? 0 : (int) Math.min(size - checked + hits, (size + 1L) * hits / checked);
        while (from < to) {
            int count = (from + to) >>> 1;
            if (logChoose(count, hits) + logChoose(size - count, checked - hits) - logChoose(size, checked)
                    > StrictMath.log(ERROR / (checked + 1))) {
                to = count;
            } else {
                from = count + 1;
            }
        }
        return from;
    }

    private static double logChoose(int n, int k) {
        return CombinatoricsUtils.binomialCoefficientLog(n, k);
    }

    public int checked() {
        return checked;
    }

    public int hits() {
        return hits;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }
}
