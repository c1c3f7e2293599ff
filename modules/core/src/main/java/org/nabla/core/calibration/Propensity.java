package org.nabla.core.calibration;

import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.Unit;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.NewtonStep;

/**
 * Orders links by how likely a curator was to label them: a ridge logistic regression of the label on {@link
 * LabelRates}. Only the order is used. A new type lowers the fitted chances too, so {@link LabelOdds} measures their
 * size where no new type is. Fitting takes a bounded time, and scoring is linear in the links.
 */
final class Propensity {
    private static final int SAMPLE = 20_000;
    private static final int MOST_STEPS = 25;
    /** The ridge. It keeps a thousand links from fitting their noise, and means nothing to ten thousand. */
    private static final double PRECISION = 10;

    private Propensity() {}

    /** Each link's log odds of a label, without a look at the labels of its {@code blind} unit. */
    static float[] index(LabelledLinks links, LabelRates rates, Unit blind, Work work) {
        int[] sample = links.sample(SAMPLE);
        double[][] terms = new double[sample.length][rates.width()];
        for (int i = 0; i < sample.length; i++) {
            rates.describe(sample[i], blind, terms[i]);
        }
        double[] weights = new double[rates.width()];
        weights[0] = Logistic.logit(rates.share());
        double gain = 1;
        for (int round = 0; round < MOST_STEPS && gain > 0.5; round++) {
            work.checkCancelled();
            NewtonStep step = new NewtonStep(weights.length);
            for (int i = 0; i < sample.length; i++) {
                double chance = Logistic.sigmoid(margin(weights, terms[i]));
                step.add(terms[i], links.label(sample[i]) - chance, chance * (1 - chance));
            }
            for (int term = 0; term < weights.length; term++) {
                step.pull(term, weights[term], term == 0 ? 0.1 : PRECISION);
            }
            gain = step.apply(weights);
        }
        float[] index = new float[links.size()];
        work.inChunks(index.length, () -> {
            double[] row = new double[weights.length];
            return link -> {
                rates.describe(link, blind, row);
                index[link] = (float) margin(weights, row);
            };
        });
        return index;
    }

    private static double margin(double[] weights, double[] terms) {
        double margin = 0;
        for (int term = 0; term < terms.length; term++) {
            margin += weights[term] * terms[term];
        }
        return margin;
    }
}
