package org.nabla.core.calibration;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.NewtonStep;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * Orders links by how likely a curator was to reach them: a ridge logistic regression of the label on the degrees of
 * the ends and on how well they and their neighbours are labelled. Only the order is used. A new type lowers the fitted
 * chances too, so {@link LabelOdds} measures their size where no new type is. Fitting takes a bounded time.
 */
final class Propensity {
    private static final int TERMS = 14;
    private static final int SAMPLE = 20_000;
    private static final int MOST_STEPS = 25;

    /** The ridge. It keeps a thousand links from fitting their noise, and means nothing to ten thousand. */
    private static final double PRECISION = 10;

    /** A light prior lets a few links show a node to be unstudied, and a heavy one tells degrees of study apart. */
    private static final double[] PRIOR_LINKS = {0.3, 4};

    private final LabelledLinks links;
    private final LinkGraph graph;
    private final NodeLabels nodes;
    private final double share;

    /** For each node, the sum over its links of the surplus of labels at the far end. */
    private final float[] around;

    private Propensity(LabelledLinks links, NodeLabels nodes) {
        this.links = links;
        this.nodes = nodes;
        graph = links.graph();
        share = (Ranks.where(links.size(), links::isLabelled).length + 0.5) / (links.size() + 1);
        around = new float[graph.nodeCount()];
        for (int link = 0; link < links.size(); link++) {
            around[graph.source(link)] += surplus(graph.target(link), link);
            around[graph.target(link)] += surplus(graph.source(link), link);
        }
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
        int[] sample = links.sample(SAMPLE);
        double[][] terms = Arrays.stream(sample)
                .mapToObj(link -> describe(link, new double[TERMS]))
                .toArray(double[][]::new);
        double[] weights = new double[TERMS];
        weights[0] = Logistic.logit(share);
        double gain = 1;
        for (int round = 0; round < MOST_STEPS && gain > 0.5; round++) {
            work.checkCancelled();
            NewtonStep step = new NewtonStep(TERMS);
            for (int i = 0; i < sample.length; i++) {
                double chance = Logistic.sigmoid(margin(weights, terms[i]));
                step.add(terms[i], links.label(sample[i]) - chance, chance * (1 - chance));
            }
            for (int term = 0; term < TERMS; term++) {
                step.pull(term, weights[term], term == 0 ? 1 / PRECISION : PRECISION);
            }
            gain = step.apply(weights);
        }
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
                lift(nodes.labelledAround(source, link), nodes.around(source, link), 1),
                lift(nodes.labelledAround(target, link), nodes.around(target, link), 1));
        at = ends(terms, at, surroundings(source), surroundings(target));
        for (double prior : PRIOR_LINKS) {
            terms[at++] = lift(nodes.labelledOthers(link, true), nodes.others(link, true), prior);
            terms[at++] = lift(nodes.labelledOthers(link, false), nodes.others(link, false), prior);
        }
        return terms;
    }

    /** The lesser of the two is a term too, since a link may need both of its ends to be studied. */
    private static int ends(double[] terms, int at, double source, double target) {
        terms[at] = source;
        terms[at + 1] = target;
        terms[at + 2] = Math.min(source, target);
        return at + 3;
    }

    private double lift(int labelled, int count, double prior) {
        return Logistic.log((labelled / share + prior) / ((count - labelled) / (1 - share) + prior));
    }

    private float surplus(int node, int link) {
        return (float) ((nodes.labelledAround(node, link) - share * nodes.around(node, link))
                / (nodes.around(node, link) + 2));
    }

    /** Scaled to about the spread of the other terms. */
    private double surroundings(int node) {
        return 3 * around[node] / (graph.degree(node) + 1.0) / Math.sqrt(share * (1 - share));
    }

    private static double margin(double[] weights, double[] terms) {
        double margin = 0;
        for (int term = 0; term < terms.length; term++) {
            margin += weights[term] * terms[term];
        }
        return margin;
    }
}
