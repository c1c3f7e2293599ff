package org.nabla.core.leads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkCodes;
import org.nabla.core.features.LinkColumn;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.LinkProfile;
import org.nabla.core.learning.Forest;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * Seeks a kind of link that begins late. A forest learns, without the time, which links come after a date. The kind is
 * the late links at the top of its ranking, cut where that is least like chance.
 */
final class LateKind {

    private static final double[] FIRST_GUESSES = {0.35, 0.6, 0.8};

    /** Most numbers of a row say nothing about most links, so many splits are tried. */
    private static final Forest.Growth GROWTH = new Forest.Growth(12, 30, any -> true);

    private final LabelledLinks links;
    private final LinkColumn time;
    private final int[] pool;
    private final int[] sample;
    private final LinkProfile profile;
    private final float[] least;
    private final float[] most;
    private final byte[][] rows;
    private final long[] pairs;

    LateKind(LinkDescriptions described, LinkColumn time, int[] pool) {
        links = described.links();
        this.time = time;
        this.pool = pool;
        sample = Onset.onePerPair(pool, links.graph(), time, Sampling.MEDIUM);
        profile = new LinkProfile(described, sample);
        float[][] values =
                profile.rows(Arrays.stream(sample).map(links::oriented).toArray());
        least = new float[profile.width()];
        most = new float[least.length];
        for (float[] row : values) {
            for (int at = 0; at < row.length; at++) {
                least[at] = Math.min(least[at], row[at]);
                most[at] = Math.max(most[at], row[at]);
            }
        }
        rows = Arrays.stream(values).map(this::codes).toArray(byte[][]::new);
        pairs = Arrays.stream(sample)
                .mapToLong(link -> Onset.pair(links.graph(), link))
                .toArray();
    }

    private byte[] codes(float[] row) {
        byte[] codes = new byte[row.length];
        for (int at = 0; at < row.length; at++) {
            codes[at] = (byte) Math.max(0, Math.min(LinkCodes.CODES - 2, (int)
                    ((row[at] - least[at]) / (most[at] - least[at] + 1e-9) * LinkCodes.CODES)));
        }
        return codes;
    }

    /** The kind's links in rising order; none unless it is clear. */
    int[] find(Work work) {
        if (sample.length < Thresholds.FEWEST_LINKS) {
            return new int[0];
        }
        Onset guess = Arrays.stream(FIRST_GUESSES)
                .mapToObj(share ->
                        new Ranking(Ranks.quantile(sample, time::value, share), Forest.MOST_TREES / 2, work).onset)
                .max(Comparator.comparingDouble(onset -> onset.evidence))
                .orElseThrow();
        // The best of three guesses has to come at least half way to being clear.

        Ranking ranking =
                guess.evidence < Onset.CLEAR_EVIDENCE / 2 ? null : new Ranking(guess.time, Forest.MOST_TREES, work);
        if (ranking == null || !ranking.onset.isClear(sample, ranking.top::get, links, time)) {
            return new int[0];
        }
        return Indices.where(
                pool,
                link -> time.value(link) >= ranking.onset.time
                        && ranking.chance(
                                        codes(profile.describe(links.oriented(link), new float[profile.width()])),
                                        Onset.pair(links.graph(), link))
                                >= ranking.cut);
    }

    /** The sample, ranked by how much each link is like those from one date on. */
    private final class Ranking {
        final Forest forest;
        final BitSet top = new BitSet();
        final double cut;
        final Onset onset;

        Ranking(double date, int trees, Work work) {
            int[] late = Arrays.stream(sample)
                    .map(link -> time.value(link) >= date ? 1 : 0)
                    .toArray();
            forest = new Forest(
                    rows,
                    late,
                    GROWTH,
                    trees,
                    tree -> Indices.where(rows.length, row -> isInBag(pairs[row], tree)),
                    0,
                    work.nested());
            double[] chances = IntStream.range(0, rows.length)
                    .mapToDouble(row -> chance(rows[row], pairs[row]))
                    .toArray();
            int[] order = Ranks.bestFirst(Indices.below(rows.length), row -> chances[row]);
            int allLate = Arrays.stream(late).sum();
            double best = 0;
            int size = 1;
            for (int taken = 1, lateTaken = 0; taken <= order.length; taken++) {
                lateTaken += late[order[taken - 1]];
                double evidence = Onset.evidence(taken - lateTaken, lateTaken, order.length - allLate, allLate);
                size = evidence > best ? taken : size;
                best = Math.max(best, evidence);
            }
            cut = chances[order[size - 1]];
            Arrays.stream(order).limit(size).forEach(row -> top.set(sample[row]));
            onset = Onset.likeliest(sample, top::get, time);
        }

        /** The chance that a link is late, by the trees that never saw its pair of nodes. */
        double chance(byte[] row, long pair) {
            return forest.shares(row, 2, tree -> !isInBag(pair, tree))[1];
        }
    }

    private static boolean isInBag(long pair, int tree) {
        return (Sampling.mix(pair) >>> tree & 1) == 1;
    }
}
