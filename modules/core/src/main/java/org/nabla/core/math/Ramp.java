package org.nabla.core.math;

/** A smooth step from 0 to 1, so that no answer flips at a threshold. */
public final class Ramp {
    private final double from;
    private final double to;

    public Ramp(double from, double to) {
        this.from = from;
        this.to = to;
    }

    public double at(double value) {
        double share = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return share * share * (3 - 2 * share);
    }
}
