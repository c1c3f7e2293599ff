package org.nabla.core.features;

import gnu.trove.set.hash.TIntHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Thresholds;

/**
 * Tells the facets that bear on a yes-or-no outcome from noise, by a chi-squared test with a sandwich variance. For the
 * value at one end, each node counts once: else any column would pass wherever the outcome clusters on nodes. For a
 * pair of values, what the two nodes explain on their own is taken out first. Linear in the sample.
 */
final class FacetScreen {

    private final Evidence atSources;
    private final Evidence atTargets;
    private final Evidence ofLinks;
    private final Evidence ofPairs;

    FacetScreen(LabelledLinks links, int[] sample, IntPredicate outcome) {
        LinkGraph graph = links.graph();
        double share = Indices.count(sample, outcome) / Math.max(1.0, sample.length);
        IntToDoubleFunction surplus = link -> (outcome.test(link) ? 1 : 0) - share;
        double[] ofSource = nodeMeans(graph, sample, graph::source, surplus);
        double[] ofTarget = nodeMeans(graph, sample, graph::target, surplus);
        atSources = new Evidence(oneForEachNode(sample, graph::source), link -> ofSource[graph.source(link)]);
        atTargets = new Evidence(oneForEachNode(sample, graph::target), link -> ofTarget[graph.target(link)]);
        int[] independent = Indices.where(sample, link -> link <= links.twin(link));
        ofLinks = new Evidence(independent, surplus);
        IntToDoubleFunction beyondSource = link -> surplus.applyAsDouble(link) - ofSource[graph.source(link)];
        double[] rest = nodeMeans(graph, sample, graph::target, beyondSource);
        ofPairs = new Evidence(independent, link -> beyondSource.applyAsDouble(link) - rest[graph.target(link)]);
    }

    private static double[] nodeMeans(LinkGraph graph, int[] sample, IntUnaryOperator end, IntToDoubleFunction value) {
        double[] sums = new double[graph.nodeCount()];
        int[] counts = new int[sums.length];
        for (int link : sample) {
            sums[end.applyAsInt(link)] += value.applyAsDouble(link);
            counts[end.applyAsInt(link)]++;
        }
        Arrays.setAll(sums, node -> sums[node] / (counts[node] + Thresholds.PRIOR_LINKS));
        return sums;
    }

    private static int[] oneForEachNode(int[] sample, IntUnaryOperator end) {
        TIntHashSet seen = new TIntHashSet();
        return Indices.where(sample, link -> seen.add(end.applyAsInt(link)));
    }

    /** How many standard errors the facet's bearing lies beyond chance. */
    double clarity(Facet facet) {
        switch (facet.place()) {
            case SOURCE:
                return atSources.clarity(facet);
            case TARGET:
                return atTargets.clarity(facet);
            case EDGE:
                return ofLinks.clarity(facet);
            default:
                return ofPairs.clarity(facet);
        }
    }

    /** Independent observations, each with a link that gives its class. */
    private static final class Evidence {
        private final int[] links;
        private final double[] residuals;

        Evidence(int[] links, IntToDoubleFunction residual) {
            this.links = links;
            double mean = Arrays.stream(links).mapToDouble(residual).average().orElse(0);
            residuals = Arrays.stream(links)
                    .mapToDouble(link -> residual.applyAsDouble(link) - mean)
                    .toArray();
        }

        double clarity(Facet facet) {
            double[] sums = new double[facet.classes()];
            double[] squares = new double[sums.length];
            int[] counts = new int[sums.length];
            double middle = 0;
            for (int i = 0; i < links.length; i++) {
                int group = facet.classOf(links[i]);
                sums[group] += residuals[i];
                squares[group] += residuals[i] * residuals[i];
                counts[group]++;
                middle += (double) group / links.length;
            }
            double chiSquared = 0;
            int freedom = 0;
            double trend = 0;
            double trendVariance = Double.MIN_NORMAL;
            for (int group = 0; group < sums.length; group++) {
                if (counts[group] > 1 && squares[group] > 0) {
                    chiSquared += sums[group] * sums[group] / squares[group];
                    freedom++;
                }
                trend += (group - middle) * sums[group];
                trendVariance += (group - middle) * (group - middle) * squares[group];
            }
            double ofClasses = standardised(chiSquared, Math.max(1, freedom - 1));
            return facet.isOrdered() ? Math.max(ofClasses, standardised(trend * trend / trendVariance, 1)) : ofClasses;
        }

        /** Wilson and Hilferty's normal approximation. */
        private static double standardised(double chiSquared, int freedom) {
            double variance = 2.0 / (9 * freedom);
            return (StrictMath.cbrt(chiSquared / freedom) - 1 + variance) / Math.sqrt(variance);
        }
    }
}
