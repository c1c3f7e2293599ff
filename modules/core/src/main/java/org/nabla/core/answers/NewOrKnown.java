package org.nabla.core.answers;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Thresholds;

/**
 * The log odds that a link of a {@link LinkPool} is of a new type: Gaussian-process classification by Laplace's
 * approximation (Rasmussen and Williams, 2006, section 3.4). It starts from what the fit expects, and the answers can
 * shift that as a whole, change the trust in the fit's scores, and shift it around each answer. Fitting costs the cube
 * of the answers, and each link then costs their number.
 */
final class NewOrKnown {
    /** Of the log odds around an answer. The shift of the whole has a variance of 1. */
    private static final double LOCAL_VARIANCE = 16;
    /** How far the answers may change the trust in the fit's scores. */
    private static final double SLOPE_DEVIATION = 0.5;
    /** It damps Newton's steps at examples that the model is sure of. */
    private static final double LEAST_CURVATURE = 0.05;

    private final LinkPool pool;
    private final byte[][] likenesses;
    private final double[] weights;
    private final double[] slopes = new double[3];
    private final double[] leftOut;

    /** {@code among} holds the likenesses between the examples, and {@code likenesses} those to the pool's links. */
    NewOrKnown(LinkPool pool, int[] examples, IntPredicate isNewExample, double[][] among, byte[][] likenesses) {
        this.pool = pool;
        this.likenesses = likenesses;
        int count = examples.length;
        double[][] terms = Arrays.stream(examples).mapToObj(this::terms).toArray(double[][]::new);
        RealMatrix covariance = new Array2DRowRealMatrix(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                covariance.setEntry(i, j, dot(terms[i], terms[j]) + LOCAL_VARIANCE * among[i][j]);
            }
        }
        weights = new double[count];
        leftOut = new double[count];
        for (int step = 1; step <= Thresholds.ROUNDS; step++) {
            double[] shift = covariance.operate(weights);
            RealMatrix noisy = covariance.copy();
            double[] targets = new double[count];
            for (int i = 0; i < count; i++) {
                double expected = Logistic.sigmoid(pool.logOdds(examples[i]) + shift[i]);
                double noise = 1 / Math.max(LEAST_CURVATURE, expected * (1 - expected));
                noisy.addToEntry(i, i, noise);
                targets[i] = shift[i] + noise * ((isNewExample.test(i) ? 1 : 0) - expected);
            }
            DecompositionSolver solver = new LUDecomposition(noisy, 0).getSolver();
            RealVector solved = solver.solve(new ArrayRealVector(targets, false));
            Arrays.setAll(weights, solved::getEntry);
            if (step == Thresholds.ROUNDS) {
                RealMatrix inverse = solver.getInverse();
                Arrays.setAll(
                        leftOut, i -> pool.logOdds(examples[i]) + targets[i] - weights[i] / inverse.getEntry(i, i));
            }
        }
        Arrays.setAll(
                slopes,
                term -> IntStream.range(0, count)
                        .mapToDouble(i -> weights[i] * terms[i][term])
                        .sum());
    }

    /** Each is scaled by the standard deviation of its weight. */
    private double[] terms(int link) {
        double trust = pool.isScored() ? SLOPE_DEVIATION : 0;
        return new double[] {1, trust * pool.logOdds(link), trust * pool.wiring(link)};
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }

    /** For the link at this place of the pool. */
    double logOdds(int place) {
        double local = 0;
        for (int j = 0; j < weights.length; j++) {
            local += weights[j] * LinkPool.likeness(likenesses[j][place]);
        }
        return pool.logOdds(pool.links[place]) + dot(slopes, terms(pool.links[place])) + LOCAL_VARIANCE * local;
    }

    /** For an example, by the other answers alone. */
    double logOddsLeftOut(int example) {
        return leftOut[example];
    }
}
