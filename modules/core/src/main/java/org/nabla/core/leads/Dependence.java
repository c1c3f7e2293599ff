package org.nabla.core.leads;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.features.Facet;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkProfile;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;
import org.nabla.core.math.Vectors;

/**
 * Tests whether a set of links holds more than one kind. Any points can be cut in two, but a kind shows in two places
 * at once: what the source is like foretells the target or the link's own columns, or some links are returned and
 * others are not. Hubs do a little of both, so a sign in degrees or returns has to go beyond what the {@link Shuffled}
 * links show. It costs the square of the profile's width for each link.
 */
final class Dependence {

    /** In a large network, even a dependence that is too slight to matter is clear. */
    private static final double LEAST_CORRELATION = 0.25;

    private Dependence() {}

    static boolean isIn(int[] sample, LabelledLinks links, LinkProfile profile) {
        // Seen from its busier end, an undirected edge would foretell that the other end is quieter.
        int[] unordered = Arrays.stream(sample)
                .map(link -> links.isUndirected(link) && Sampling.mix(links.edgeOf(link)) < 0
                        ? links.reverse(links.edgeOf(link))
                        : links.edgeOf(link))
                .toArray();
        Shuffled shuffled = new Shuffled(unordered, links);
        IntPredicate isReturned =
                place -> !links.isUndirected(unordered[place]) && links.reverse(unordered[place]) >= 0;
        int returned = Indices.count(unordered.length, isReturned);
        int byChance = Indices.count(unordered.length, shuffled::isReturned);
        int oneWay = Indices.count(unordered, link -> links.reverse(link) < 0);
        if (Math.min(returned - byChance, oneWay) > Thresholds.CLEAR * Math.sqrt(2.0 * (returned + byChance + 1))) {
            return true;
        }
        float[][] rows = profile.rows(unordered);
        int[] usable = Indices.where(profile.width(), profile::isOfOnePlace);
        // Whether a link is returned is one more place, after those of the profile.
        float[][] real = new float[usable.length + 1][rows.length];
        float[][] chance = new float[real.length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < usable.length; i++) {
                real[i][row] = rows[row][usable[i]];
                chance[i][row] =
                        rows[profile.place(usable[i]) == Facet.Place.TARGET ? shuffled.donor(row) : row][usable[i]];
            }
            real[usable.length][row] = isReturned.test(row) ? 1 : 0;
            chance[usable.length][row] = shuffled.isReturned(row) ? 1 : 0;
        }
        Stream.of(real, chance).flatMap(Arrays::stream).forEach(Dependence::centre);
        IntFunction<Facet.Place> place = i -> i < usable.length ? profile.place(usable[i]) : Facet.Place.BOTH_ENDS;
        return placesAgree(real, chance, place, i -> i == usable.length || profile.isDegree(usable[i]));
    }

    private static void centre(float[] column) {
        float mean = (float) IntStream.range(0, column.length)
                .mapToDouble(row -> column[row])
                .average()
                .orElse(0);
        for (int row = 0; row < column.length; row++) {
            column[row] -= mean;
        }
    }

    /** Each array holds one centred number of every link. */
    private static boolean placesAgree(
            float[][] real, float[][] chance, IntFunction<Facet.Place> place, IntPredicate followsHubs) {
        float[][] squares = new float[real.length][real[0].length];
        double[] sizes = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            for (int row = 0; row < real[i].length; row++) {
                squares[i][row] = real[i][row] * real[i][row];
                sizes[i] += squares[i][row];
            }
            for (int j = 0; j < i; j++) {
                double product = place.apply(i) == place.apply(j) || Math.min(sizes[i], sizes[j]) < 1e-3
                        ? 0
                        : Vectors.dot(real[i], real[j]);
                if (Math.abs(product) > LEAST_CORRELATION * Math.sqrt(sizes[i] * sizes[j])) {
                    // A dense type can hardly be shuffled, so only what hubs can bring about is set against chance.
                    boolean swapped = (followsHubs.test(i) || followsHubs.test(j))
                            && Stream.of(place.apply(i), place.apply(j))
                                    .anyMatch(end -> end == Facet.Place.TARGET || end == Facet.Place.BOTH_ENDS);
                    double ofHubs = swapped ? Math.max(0, Math.signum(product) * Vectors.dot(chance[i], chance[j])) : 0;
                    if (Math.abs(product) - ofHubs
                            > Thresholds.CLEAR * Math.sqrt(Vectors.dot(squares[i], squares[j]))) {

                        return true;
                    }
                }
            }
        }
        return false;
    }
}
