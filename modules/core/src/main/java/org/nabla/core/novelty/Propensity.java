package org.nabla.core.novelty;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.learning.LabelChance;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.NewtonStep;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;

/**
 * Orders links by how likely a curator was to reach them: a ridge logistic regression of the label on the degrees of
 * the ends and on how well they are labelled. Only the order is used. A new type lowers the fitted
 * chances too, so {@link LabelOdds} measures their size where no new type is. Fitting takes a bounded time.
 */
final class Propensity {
    private static final int TERMS = 9;

    private final LabelledLinks links;
    private final LinkGraph graph;
    private final NodeLabels nodes;
    private final double share;

    private Propensity(LabelledLinks links, NodeLabels nodes) {
        this.links = links;
        this.nodes = nodes;
        graph = links.graph();
        share = (Indices.count(links.size(), links::isLabelled) + 0.5) / (links.size() + 1);
    }

    /** Each link's log odds of a label. */
    static float[] of(LabelledLinks links, NodeLabels nodes, Work work) {
        Propensity model = new Propensity(links, nodes);
        double[] weights = model.fit(work);
        float[] index = new float[links.size()];
        Parallel.chunks(work, index.length, () -> {
            double[] row = new double[TERMS];
            return link -> index[link] = (float) margin(weights, model.describe(link, row));
        });
        return index;
    }

    private double[] fit(Work work) {
        int[] sample = links.sample(Sampling.LARGE);
        double[][] terms = Arrays.stream(sample)
                .mapToObj(link -> describe(link, new double[TERMS]))
                .toArray(double[][]::new);
        double[] weights = new double[TERMS];
        weights[0] = Logistic.logit(share);
        NewtonStep.maximise(
                weights,
                0.5,
                step -> {
                    for (int i = 0; i < sample.length; i++) {
                        double chance = Logistic.sigmoid(margin(weights, terms[i]));
                        step.add(terms[i], links.label(sample[i]) - chance, chance * (1 - chance));
                    }
                    for (int term = 0; term < TERMS; term++) {
                        step.pull(term, weights[term], term == 0 ? 1 / LabelChance.RIDGE : LabelChance.RIDGE);
                    }
                },
                work);
        return weights;
    }

    private double[] describe(int link, double[] terms) {
        int source = graph.source(link);
        int target = graph.target(link);
        terms[0] = 1;
        int at = ends(terms, 1, Logistic.log(graph.degree(source)), Logistic.log(graph.degree(target)));
        at = ends(
                terms,
                at,
                lift(nodes.labelledAround(source, link), nodes.around(source, link)),
                lift(nodes.labelledAround(target, link), nodes.around(target, link)));
        terms[at] = lift(nodes.labelledOthers(link, true), nodes.others(link, true));
        terms[at + 1] = lift(nodes.labelledOthers(link, false), nodes.others(link, false));
        return terms;
    }

    /** The lesser of the two is a term too, since a link may need both of its ends to be studied. */
    private static int ends(double[] terms, int at, double source, double target) {
        terms[at] = source;
        terms[at + 1] = target;
        terms[at + 2] = Math.min(source, target);
        return at + 3;
    }

    private double lift(int labelled, int count) {
        return Logistic.log((labelled / share + 1) / ((count - labelled) / (1 - share) + 1));
    }

    private static double margin(double[] weights, double[] terms) {
        double margin = 0;
        for (int term = 0; term < terms.length; term++) {
            margin += weights[term] * terms[term];
        }
        return margin;
    }
}
