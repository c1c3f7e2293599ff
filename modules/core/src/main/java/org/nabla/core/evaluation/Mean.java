package org.nabla.core.evaluation;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A running mean with its standard error. NaN counts as an undefined draw, which is left out. */
public final class Mean {
    private final SummaryStatistics values = new SummaryStatistics();
    private long undefined;

    public void add(double value) {
        if (Double.isNaN(value)) {
            undefined++;
        } else {
            values.addValue(value);
        }
    }

    public double value() {
        return values.getMean();
    }

    public double standardError() {
        return values.getStandardDeviation() / Math.sqrt((double) values.getN());
    }

    double undefinedShare() {
        return (double) undefined / (undefined + values.getN());
    }
}
