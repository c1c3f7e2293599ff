package org.nabla.core.evaluation;

import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * What a few random checks prove about a whole group: the exact 95% interval of Clopper and Pearson (Biometrika 26,
 * 1934).
 */
public final class CheckedShare {
    private static final double TAIL = 0.025;

    private CheckedShare() {}

    public static double atLeast(int hits, int checks) {
        return hits == 0 ? 0 : new BetaDistribution(null, hits, checks - hits + 1.0).inverseCumulativeProbability(TAIL);
    }

    public static double atMost(int hits, int checks) {
        return 1 - atLeast(checks - hits, checks);
    }
}
