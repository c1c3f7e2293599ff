package org.nabla.core.leads;

import java.util.Arrays;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.nabla.core.math.KMeans;
import org.nabla.core.math.Ranks;

/**
 * Cuts links into as many groups as the data show. They are first cut too finely by k-means, and the pieces are then
 * joined for as long as a good share of their {@link Affinities} runs between them, as in Chameleon (Karypis, Han and
 * Kumar, IEEE Computer 32, 1999). So a type that is one long cloud stays whole, and only a gap parts two groups.
 */
final class Groups {
    /** Several times the types that a network may hide, so that few pieces lie across two. */
    private static final int PIECES = 24;

    private static final int ROUNDS = 20;
    /** Enough for a piece's border to reach a nearby gap, and too few for one piece to swallow the others. */
    private static final int SETTLING_ROUNDS = 5;
    /** Two groups stay apart if their normalised cut is below this. */
    private static final double LEAST_TIE = 0.09;
    /**
     * A tenth of the discoveries may be false, so a smaller group than this is no evidence of a type of its own.
     */
    private static final double LEAST_SHARE = 0.08;

    private static final int FEWEST_LINKS = 15;

    private final int[] groupOf;
    private final int[] sizes = new int[PIECES];
    private final double[][] ties = new double[PIECES][PIECES];

    private Groups(Affinities affinities, long seed) {
        groupOf = new int[affinities.size()];
        double[][] centres = KMeans.centres(affinities.points, PIECES, ROUNDS, seed);
        Arrays.setAll(groupOf, i -> KMeans.nearest(centres, affinities.points[i]));
        for (int round = 0; round < SETTLING_ROUNDS; round++) {
            settle(affinities);
        }
        for (int i = 0; i < groupOf.length; i++) {
            sizes[groupOf[i]]++;
            for (int j = 0; j < groupOf.length; j++) {
                ties[groupOf[i]][groupOf[j]] += affinities.weights[i][j];
            }
        }
    }

    /** Moves each link to the piece that it is most tied to, since the straight cuts of k-means ignore the gaps. */
    private void settle(Affinities affinities) {
        int[] before = groupOf.clone();
        for (int i = 0; i < before.length; i++) {
            float[] pull = new float[PIECES];
            for (int j = 0; j < before.length; j++) {
                pull[before[j]] += affinities.weights[i][j] + affinities.weights[j][i];
            }
            groupOf[i] = Ranks.best(pull);
        }
    }

    /** Each link's group, numbered from 0 without gaps. */
    static int[] of(Affinities affinities, long seed) {
        if (Arrays.stream(affinities.points).map(DoublePoint::new).distinct().count() < 2 * FEWEST_LINKS) {
            return new int[affinities.size()];
        }
        Groups groups = new Groups(affinities, seed);
        boolean joined = true;
        while (joined) {
            joined = groups.joinTwo();
        }
        int[] left = groups.left();
        return Arrays.stream(groups.groupOf)
                .map(group -> Arrays.binarySearch(left, group))
                .toArray();
    }

    private int[] left() {
        return Ranks.where(PIECES, group -> sizes[group] > 0);
    }

    private boolean joinTwo() {
        int[] left = left();
        if (left.length == 1) {
            return false;
        }
        int group = Ranks.bestFirst(left, one -> tie(one, closest(one)))[0];
        if (tie(group, closest(group)) < LEAST_TIE) {
            group = Ranks.bestFirst(left, one -> -sizes[one])[0];
            if (sizes[group] >= Math.max(FEWEST_LINKS, LEAST_SHARE * groupOf.length)) {
                return false;
            }
        }
        join(group, closest(group));
        return true;
    }

    private int closest(int group) {
        return Ranks.bestFirst(Ranks.where(left(), other -> other != group), other -> tie(group, other))[0];
    }

    private double tie(int one, int other) {
        return ties[one][other] / Arrays.stream(ties[one]).sum()
                + ties[other][one] / Arrays.stream(ties[other]).sum();
    }

    private void join(int from, int into) {
        Arrays.setAll(ties[into], other -> ties[into][other] + ties[from][other]);
        for (double[] row : ties) {
            row[into] += row[from];
            row[from] = 0;
        }
        sizes[into] += sizes[from];
        sizes[from] = 0;
        Arrays.setAll(groupOf, link -> groupOf[link] == from ? into : groupOf[link]);
    }
}
