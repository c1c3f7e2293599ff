package org.nabla.core.leads;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkProfile;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Vectors;

/**
 * Tests whether a set of links holds more than one kind. Any points can be cut in two, but a kind shows in two places
 * at once: what the source is like foretells the target or the link's own columns, or some links are returned and
 * others are not. Hubs and skewed columns alone do neither. It costs the square of the profile's width for each link.
 */
final class Dependence {
    /** In standard errors: beyond the best that thousands of unrelated pairs of numbers reach. */
    private static final double CLEAR = 5;

    /** Two hubs are joined at most once, which alone gives a large network a slight dependence. */
    private static final double LEAST_CORRELATION = 0.25;

    private Dependence() {}

    static boolean isIn(int[] sample, LabelledLinks links, LinkProfile profile) {
        // Seen from its busier end, an undirected edge would foretell that the other end is quieter.
        int[] unordered = Arrays.stream(sample)
                .map(link -> links.isUndirected(link) && Sampling.mix(links.edgeOf(link)) < 0
                        ? links.reverse(links.edgeOf(link))
                        : links.edgeOf(link))
                .toArray();
        return placesAgree(unordered, links, profile)
                || someAreReturned(Ranks.where(sample, link -> !links.isUndirected(link)), links);
    }

    private static boolean placesAgree(int[] sample, LabelledLinks links, LinkProfile profile) {
        // Whether a link is returned is one more place, after those of the profile.
        int returned = profile.width();
        float[][] rows = new float[sample.length][returned + 1];
        IntToDoubleFunction unexpectedReturn = unexpectedReturn(sample, links);
        for (int i = 0; i < rows.length; i++) {
            profile.describe(sample[i], rows[i])[returned] = (float) unexpectedReturn.applyAsDouble(sample[i]);
        }
        Vectors.centre(rows);
        int[] usable = Ranks.where(returned + 1, at -> at == returned || profile.isOfOnePlace(at));
        float[][] columns = new float[usable.length][rows.length];
        float[][] squares = new float[usable.length][rows.length];
        double[] sizes = new double[usable.length];
        for (int i = 0; i < usable.length; i++) {
            for (int row = 0; row < rows.length; row++) {
                columns[i][row] = rows[row][usable[i]];
                squares[i][row] = columns[i][row] * columns[i][row];
                sizes[i] += squares[i][row];
            }
            for (int j = 0; j < i; j++) {
                double product = (usable[i] != returned && profile.place(usable[i]) == profile.place(usable[j]))
                                || Math.min(sizes[i], sizes[j]) < 1e-3
                        ? 0
                        : Math.abs(Vectors.dot(columns[i], columns[j]));
                if (product > LEAST_CORRELATION * Math.sqrt(sizes[i] * sizes[j])
                        && product > CLEAR * Math.sqrt(Vectors.dot(squares[i], squares[j]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Hubs return links by chance, so what the degrees foretell is taken off. It is fitted, because some files return
     * every link or none, whatever the degrees.
     */
    private static IntToDoubleFunction unexpectedReturn(int[] sample, LabelledLinks links) {
        LinkGraph graph = links.graph();
        IntToDoubleFunction chance = link -> 1
                - Logistic.exp(-(double) graph.out().degree(graph.target(link))
                        * graph.in().degree(graph.source(link))
                        / links.size());
        IntToDoubleFunction returned = link -> links.reverse(link) < 0 ? 0 : 1;
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(sample)
                .filter(link -> !links.isUndirected(link))
                .forEach(link -> line.addData(chance.applyAsDouble(link), returned.applyAsDouble(link)));
        return link -> links.isUndirected(link)
                ? 0
                : returned.applyAsDouble(link)
                        - (Double.isNaN(line.getSlope()) ? 0 : line.predict(chance.applyAsDouble(link)));
    }

    /** Against the same sources and targets in other pairs, which keeps the hubs. */
    private static boolean someAreReturned(int[] sample, LabelledLinks links) {
        LinkGraph graph = links.graph();
        int returned = Ranks.where(sample, link -> links.reverse(link) >= 0).length;
        int byChance = Ranks.where(
                        sample.length,
                        i -> graph.link(
                                        graph.target(sample[(i + sample.length / 2) % sample.length]),
                                        graph.source(sample[i]))
                                >= 0)
                .length;
        int evidence = Math.min(returned - byChance, sample.length - returned);
        return evidence > CLEAR * Math.sqrt(2.0 * (returned + byChance + 1));
    }
}
