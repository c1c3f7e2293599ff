package org.nabla.core.calibration;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.nabla.core.features.Facet;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.Unit;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Logistic;

/**
 * What may have drawn a curator to a link: the degrees of its ends, how well they and their surroundings are labelled,
 * its likely type and its columns. The link's own label is left out of every term, and each term has variance near 1.
 */
final class LabelRates {
    private static final int OF_WIRING = 14;
    /** Brings a type's chance to the spread of the other terms. */
    private static final double TYPE_SCALE = 3;

    private static final int MOST_FACETS = 8;
    /** A light prior lets a few links show a node to be unstudied, and a heavy one tells degrees of study apart. */
    private static final double LIGHT_PRIOR = 0.3;

    private static final double HEAVY_PRIOR = 4;
    private static final double[] PRIORS = {LIGHT_PRIOR, HEAVY_PRIOR};

    private final LabelledLinks links;
    private final LinkGraph graph;
    private final TypeChances types;
    private final List<Facet> facets;
    private final double share;
    private final double usualMargin;
    private final double usualDegree;
    private final Tally out;
    private final Tally in;
    private final Tally[] ofFacet;
    /** For each node, the sum over its links of the surplus of labels at the far end. */
    private final float[] around;

    LabelRates(LinkDescriptions described, TypeChances types) {
        links = described.links();
        graph = links.graph();
        this.types = types;
        facets = described.columnFeatures().onLabels().stream()
                .filter(facet -> facet.place() != Facet.Place.BOTH_ENDS)
                .limit(MOST_FACETS)
                .collect(toList());
        out = new Tally(links, graph.nodeCount(), graph::source);
        in = new Tally(links, graph.nodeCount(), graph::target);
        ofFacet = facets.stream()
                .map(facet -> new Tally(links, facet.classes(), facet::classOf))
                .toArray(Tally[]::new);
        share = (Arrays.stream(out.labelled).sum() + 0.5) / (links.size() + 1);
        usualMargin = Logistic.logit(share);
        usualDegree = Arrays.stream(links.sample(2000))
                        .mapToDouble(link -> logDegree(graph.source(link)) + logDegree(graph.target(link)))
                        .average()
                        .orElse(0)
                / 2;
        around = new float[graph.nodeCount()];
        for (int link = 0; link < links.size(); link++) {
            around[graph.source(link)] += (float) surplusBeside(graph.target(link), link);
            around[graph.target(link)] += (float) surplusBeside(graph.source(link), link);
        }
    }

    int width() {
        return OF_WIRING + facets.size() + types.classes();
    }

    double share() {
        return share;
    }

    /** The first term is the constant. The labels at the link's {@code blind} unit are left out. */
    void describe(int link, Unit blind, double[] terms) {
        int source = graph.source(link);
        int target = graph.target(link);
        int at = 0;
        terms[at++] = 1;
        double ofSource = logDegree(source) - usualDegree;
        double ofTarget = logDegree(target) - usualDegree;
        terms[at++] = ofSource;
        terms[at++] = ofTarget;
        terms[at++] = Math.min(ofSource, ofTarget);
        int seesSource = blind == Unit.EDGE || blind == Unit.TARGET ? 1 : 0;
        int seesTarget = blind == Unit.EDGE || blind == Unit.SOURCE ? 1 : 0;
        for (double prior : PRIORS) {
            terms[at++] = seesSource * margin(out.labelledBeside(link), out.beside(link), prior);
            terms[at++] = seesTarget * margin(in.labelledBeside(link), in.beside(link), prior);
        }
        double atSource = seesSource * margin(labelledBeside(source, link), beside(source, link), 1);
        double atTarget = seesTarget * margin(labelledBeside(target, link), beside(target, link), 1);
        terms[at++] = atSource;
        terms[at++] = atTarget;
        terms[at++] = Math.min(atSource, atTarget);
        double nearSource = surroundings(source);
        double nearTarget = surroundings(target);
        terms[at++] = nearSource;
        terms[at++] = nearTarget;
        terms[at++] = Math.min(nearSource, nearTarget);

        for (Tally tally : ofFacet) {
            terms[at++] = margin(tally.labelledBeside(link), tally.beside(link), HEAVY_PRIOR);
        }
        for (int ofClass = 0; ofClass < types.classes(); ofClass++) {
            terms[at++] =
                    types.classes() > 1 && types.isWellKnown(ofClass) ? TYPE_SCALE * types.chance(link, ofClass) : 0;
        }
    }

    private double logDegree(int node) {
        return Logistic.log(graph.degree(node));
    }

    private double margin(int labelled, int count, double prior) {
        return Logistic.log((labelled + prior * share) / (count - labelled + prior * (1 - share))) - usualMargin;
    }

    private int own(int link) {
        return links.twin(link) == link && graph.source(link) != graph.target(link) ? 1 : 2;
    }

    private int beside(int node, int link) {
        return graph.degree(node) - own(link);
    }

    private int labelledBeside(int node, int link) {
        int twin = own(link) == 2 ? links.label(links.twin(link)) : 0;
        return out.labelled[node] + in.labelled[node] - links.label(link) - twin;
    }

    private double surplusBeside(int node, int link) {
        return (labelledBeside(node, link) - share * beside(node, link)) / (beside(node, link) + 2);
    }

    private double surroundings(int node) {
        return 3 * around[node] / (graph.degree(node) + 1.0) / Math.sqrt(share * (1 - share));
    }

    /** The links and the labels in each class. */
    static final class Tally {
        private final LabelledLinks links;
        private final IntUnaryOperator classOf;
        private final int[] counts;
        private final int[] labelled;

        Tally(LabelledLinks links, int classes, IntUnaryOperator classOf) {
            this.links = links;
            this.classOf = classOf;
            counts = new int[classes];
            labelled = new int[classes];
            for (int link = 0; link < links.size(); link++) {
                int group = classOf.applyAsInt(link);
                counts[group]++;
                labelled[group] += links.label(link);
            }
        }

        /** The other links of this link's class, without its twin. */
        int beside(int link) {
            return counts[classOf.applyAsInt(link)] - (hasTwinInClass(link) ? 2 : 1);
        }

        int labelledBeside(int link) {
            return labelled[classOf.applyAsInt(link)]
                    - links.label(link)
                    - (hasTwinInClass(link) ? links.label(links.twin(link)) : 0);
        }

        private boolean hasTwinInClass(int link) {
            return links.twin(link) != link && classOf.applyAsInt(links.twin(link)) == classOf.applyAsInt(link);
        }
    }
}
