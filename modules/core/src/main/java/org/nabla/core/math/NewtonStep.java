package org.nabla.core.math;

import java.util.function.Consumer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.nabla.core.Work;

/**
 * One step of Fisher scoring with a ridge: add each example's gradient, then solve. Costs the square of the size each.
 */
public final class NewtonStep {
    /** Longer steps overshoot where the likelihood is far from quadratic. */
    private static final double LONGEST_STEP = 1.5;

    private final double[] slope;
    private final double[][] information;

    private NewtonStep(int size) {
        slope = new double[size];
        information = new double[size][size];
    }

    /**
     * Moves the parameters towards the greatest likelihood, until a step promises less than {@code leastGain}. {@code
     * terms} adds the examples and the prior to each step.
     */
    public static void maximise(double[] parameters, double leastGain, Consumer<NewtonStep> terms, Work work) {
        double gain = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 2 * Thresholds.ROUNDS && gain > leastGain; round++) {
            work.checkCancelled();
            NewtonStep step = new NewtonStep(parameters.length);
            terms.accept(step);
            gain = step.apply(parameters);
        }
    }

    /** Adds {@code residual} times the direction to the slope, and {@code weight} times its square to the curvature. */
    public void add(double[] direction, double residual, double weight) {
        for (int i = 0; i < slope.length; i++) {
            slope[i] += residual * direction[i];
            double factor = weight * direction[i];
            double[] row = information[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += factor * direction[j];
            }
        }
    }

    /** A normal prior on one parameter, which now lies {@code offset} above the prior's mean. */
    public void pull(int parameter, double offset, double precision) {
        slope[parameter] -= precision * offset;
        information[parameter][parameter] += precision;
    }

    /** Moves the parameters, and returns the gain in log-likelihood that the full step promised. */
    private double apply(double[] parameters) {
        double[] step = new LUDecomposition(new Array2DRowRealMatrix(information, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(slope, false))
                .toArray();
        double longest = LONGEST_STEP;
        double gain = 0;
        for (int i = 0; i < step.length; i++) {
            longest = Math.max(longest, Math.abs(step[i]));
            gain += step[i] * slope[i] / 2;
        }
        for (int i = 0; i < step.length; i++) {
            parameters[i] += step[i] * LONGEST_STEP / longest;
        }
        return gain;
    }
}
