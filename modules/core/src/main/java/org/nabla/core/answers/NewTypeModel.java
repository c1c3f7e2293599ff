package org.nabla.core.answers;

import java.util.Arrays;
import java.util.Set;
import java.util.SortedMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.nabla.core.Work;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * The chance that each link of a {@link Neighbourhood} is of a new type, and its likeliest new name: Gaussian-process
 * classification by Laplace's approximation. It starts from what the fit expects, and the answers can shift that as a
 * whole, by card, and around each answer. It costs the links times the answers.
 */
final class NewTypeModel {
    private static final int NEWTON_STEPS = 8;

    /** Labels are right far more often than not, until answers show otherwise. */
    private static final double LABELLED_LOG_ODDS = -1.5;

    /** Of the log odds around an answer. The shift of the whole and that of each card have a variance of 1. */
    private static final double LOCAL_VARIANCE = 36;

    /** How far the answers may change the trust in the fit's scores. */
    private static final double SLOPE_DEVIATION = 0.3;

    final Neighbourhood around;

    private final byte[][] likenesses;
    private final int[] examples;
    private final int[] types;
    private final Answers answers;
    private final float[] chance;
    private final int[] name;
    private final int[] offered;
    /** For each example, its chance by the other answers alone. */
    private final float[] leftOut;

    /** What the fit says of a link before any answer. */
    interface Prior {
        /** The log odds of a new type; NaN for a labelled link. */
        double logOdds(int link);

        /** The same by wiring and columns alone, about 0 for an ordinary link. */
        double wiring(int link);

        /** The place of the link's lead, or -1. */
        int lead(int link);
    }

    /** {@code typeOfLink} holds the answers that could be told. Only the {@code names} are extended to other links. */
    NewTypeModel(
            Neighbourhood around,
            Prior prior,
            SortedMap<Integer, Integer> typeOfLink,
            Answers answers,
            Set<Integer> names,
            Work work) {
        this.around = around;
        this.answers = answers;
        examples = Sampling.spread(
                typeOfLink.keySet().stream().mapToInt(Integer::intValue).toArray(), around.mostExamples());
        types = Arrays.stream(examples)
                .map(link -> typeOfLink.getOrDefault(link, 0))
                .toArray();
        likenesses = around.to(examples, work.part(0, 0.7));
        leftOut = new float[examples.length];
        double[] weights = fit(prior);
        double[][] terms =
                Arrays.stream(examples).mapToObj(link -> terms(prior, link)).toArray(double[][]::new);
        double[] linear = new double[terms[0].length];
        double[] ofLead = new double[Character.MAX_VALUE];
        for (int j = 0; j < examples.length; j++) {
            for (int term = 0; term < linear.length; term++) {
                linear[term] += weights[j] * terms[j][term];
            }
            ofLead[prior.lead(examples[j]) + 1] += weights[j];
        }
        offered =
                Arrays.stream(types).filter(names::contains).distinct().sorted().toArray();
        chance = new float[around.links.length];
        name = new int[chance.length];
        Parallel.chunks(work.part(0.7, 1), chance.length, () -> i -> {
            int link = around.links[i];
            double margin = start(prior, link) + dot(linear, terms(prior, link)) + ofLead[prior.lead(link) + 1];
            for (int j = 0; j < weights.length; j++) {
                margin += LOCAL_VARIANCE * weights[j] * Neighbourhood.likeness(likenesses[j][i]);
            }
            chance[i] = Logistic.sigmoid(margin);
            name[i] = offered.length == 0 ? -1 : offered.length == 1 ? offered[0] : likestName(i, -1);
        });
    }

    private static double start(Prior prior, int link) {
        double logOdds = prior.logOdds(link);
        return Double.isNaN(logOdds) ? LABELLED_LOG_ODDS : logOdds;
    }

    /** Each is scaled by the standard deviation of its weight. */
    private static double[] terms(Prior prior, int link) {
        double logOdds = prior.logOdds(link);
        return Double.isNaN(logOdds)
                ? new double[] {1, 0, 0}
                : new double[] {1, SLOPE_DEVIATION * logOdds, SLOPE_DEVIATION * prior.wiring(link)};
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }

    /** Newton's method for the mode. Returns the weight of each example's column of the kernel. */
    private double[] fit(Prior prior) {
        int count = examples.length;
        double[][] kernel = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                kernel[i][j] = dot(terms(prior, examples[i]), terms(prior, examples[j]))
                        + (prior.lead(examples[i]) == prior.lead(examples[j]) ? 1 : 0)
                        + LOCAL_VARIANCE * Neighbourhood.likeness(likenesses[j][around.placeOf(examples[i])]);
            }
        }
        RealMatrix covariance = new Array2DRowRealMatrix(kernel, false);
        double[] weights = new double[count];
        for (int step = 1; step <= NEWTON_STEPS; step++) {
            double[] shift = covariance.operate(weights);
            RealMatrix noisy = covariance.copy();
            double[] targets = new double[count];
            for (int i = 0; i < count; i++) {
                double expected = Logistic.sigmoid(start(prior, examples[i]) + shift[i]);
                // The floor damps the steps at examples that the model is sure of.
                double noise = 1 / Math.max(0.05, expected * (1 - expected));
                noisy.addToEntry(i, i, noise);
                targets[i] = shift[i] + noise * ((answers.isNew(types[i]) ? 1 : 0) - expected);
            }
            DecompositionSolver solver = new LUDecomposition(noisy, 0).getSolver();
            weights = solver.solve(new ArrayRealVector(targets, false)).toArray();
            if (step == NEWTON_STEPS) {
                RealMatrix inverse = solver.getInverse();
                for (int i = 0; i < count; i++) {
                    leftOut[i] = Logistic.sigmoid(
                            start(prior, examples[i]) + targets[i] - weights[i] / inverse.getEntry(i, i));
                }
            }
        }
        return weights;
    }

    /** The nearest answers decide. */
    private int likestName(int place, int without) {
        float[] votes = new float[offered.length];
        for (int j = 0; j < types.length; j++) {
            int at = Arrays.binarySearch(offered, types[j]);
            if (at >= 0 && j != without) {
                float likeness = Neighbourhood.likeness(likenesses[j][place]);
                votes[at] += likeness * likeness * likeness * likeness;
            }
        }
        return votes.length == 0 || (without >= 0 && votes[Ranks.best(votes)] == 0) ? -1 : offered[Ranks.best(votes)];
    }

    double chance(int place) {
        return chance[place];
    }

    /** -1 if no new name has enough answers here. */
    int name(int place) {
        return name[place];
    }

    /** The new name that the other answers alone would give this link; -1 if they take it for a known type. */
    int foretold(int link) {
        int example = Arrays.binarySearch(examples, link);
        int place = around.placeOf(link);
        return place >= 0 && (example >= 0 ? leftOut[example] : chance[place]) > 0.5 ? likestName(place, example) : -1;
    }
}
