package org.nabla.core.study;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/**
 * What draws without replacement prove about a card: a confidence sequence, which holds whenever the user stops
 * (Waudby-Smith and Ramdas, arXiv:2006.04347). It keeps each count of hits under which the draws so far are more than
 * {@code error} times as likely as under a beta prior on the share. The true count is ever dropped with a chance of at
 * most its own error, so the error may depend on the count. A bound costs the logarithm of the size.
 */
public final class ShareBounds {
    public static final double ERROR = 0.05;
    /** Jeffreys's prior, which settles a card that is all of one kind soonest. */
    public static final double JEFFREYS = 0.5;
    /** The flat prior of Nabla 1.2, which its cards keep. */
    public static final double FLAT = 1;

    private final int size;
    private final double hitWeight;
    private final double missWeight;
    private final DoubleUnaryOperator errorAtShare;

    /** The weights are the prior's two parameters. {@code errorAtShare} is asked for each count over the size. */
    public ShareBounds(int size, double hitWeight, double missWeight, DoubleUnaryOperator errorAtShare) {
        this.size = size;
        this.hitWeight = hitWeight;
        this.missWeight = missWeight;
        this.errorAtShare = errorAtShare;
    }

    public ShareBounds(int size, double prior, double error) {
        this(size, prior, prior, share -> error);
    }

    /** The least count of hits on the card. The counts that are kept lie around the share seen, so halving finds it. */
    public int fewest(int drawn, int hits) {
        int misses = drawn - hits;
        double underPrior = logRising(hitWeight, hits)
                + logRising(missWeight, misses)
                - logRising(hitWeight + missWeight, drawn)
                + logFalling(size, drawn);
        int from = hits;
        int to = hits == 0 ? 0 : (int) Math.min(size - misses, (size + 1L) * hits / drawn);
        while (from < to) {
            int count = (from + to) >>> 1;
            if (logFalling(count, hits) + logFalling(size - count, misses)
                    > underPrior + StrictMath.log(errorAtShare.applyAsDouble((double) count / size))) {
                to = count;
            } else {
                from = count + 1;
            }
        }
        return from;
    }

    /** The greatest count of hits, from the draws that were certainly none. */
    public int most(int drawn, int misses) {
        return size - fewest(drawn, misses);
    }

    private static double logFalling(int from, int factors) {
        return logRising(from - factors + 1.0, factors);
    }

    private static double logRising(double from, int factors) {
        return Gamma.logGamma(from + factors) - Gamma.logGamma(from);
    }
}
