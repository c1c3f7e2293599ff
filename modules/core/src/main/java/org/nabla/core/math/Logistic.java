package org.nabla.core.math;

/**
 * Exponentials and logarithms from basic arithmetic. Unlike {@link Math}'s they give the same bits on every machine.
 * FastMath's do too, but they work out sixteen digits from large tables where the learners' inner loops need six.
 */
public final class Logistic {
    /** Beyond this, a float cannot tell a chance from 0 or 1. */
    private static final double WIDEST_MARGIN = 30;

    private static final double LOG_OF_TWO = 0.6931471805599453;

    private Logistic() {}

    /** Within a millionth for arguments up to 30 in size, and constant beyond. */
    public static double exp(double x) {
        double small = Math.max(-WIDEST_MARGIN, Math.min(WIDEST_MARGIN, x)) / 256;
        double power = 1 + small * (1 + small * (1.0 / 2 + small * (1.0 / 6 + small * (1.0 / 24 + small / 120))));
        for (int i = 0; i < 8; i++) {
            power *= power;
        }
        return power;
    }

    /** For a positive argument. */
    public static double log(double x) {
        int exponent = Math.getExponent(x);
        double mantissa = Double.longBitsToDouble((Double.doubleToRawLongBits(x) & ((1L << 52) - 1)) | (1023L << 52));
        double z = (mantissa - 1) / (mantissa + 1);
        double square = z * z;
        return exponent * LOG_OF_TWO
                + 2 * z * (1 + square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square / 9))));
    }

    public static float sigmoid(double margin) {
        return (float) (1 / (1 + exp(-margin)));
    }

    /** Finite at 0 and 1 too. */
    public static float logit(double chance) {
        return (float) log((chance + 1e-7) / (1 - chance + 1e-7));
    }
}
