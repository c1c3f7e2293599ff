package org.nabla.core.answers;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.detection.LinkModels;
import org.nabla.core.detection.Scores;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkCodes;
import org.nabla.core.features.ProfileSpace;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;
import org.nabla.core.novelty.NoveltyScores;

/**
 * The links of one known type, or all unlabelled ones, with all that is known of them before any answer. An answer
 * speaks only for the links of its own pool. Likenesses to the answered links are kept, so a further answer costs one
 * pass over the pool.
 */
final class LinkPool {
    static final int UNLABELLED = -1;

    /** Likeness is kept in a byte. */
    private static final int STEPS = 255;

    private static final int MOST_KEPT = 100_000_000;
    private static final int MOST_EXAMPLES = 300;
    private static final int MOST_LABELLED = 1000;

    /** Labels are right far more often than not, until answers show otherwise. */
    private static final double LABELLED_LOG_ODDS = -1.5;
    /** The fit is never surer than this, so that answers can overrule it. */
    private static final double LEAST_CHANCE = 0.03;

    /** In rising order, one for each edge. */
    final int[] links;
    /** A sample of the labelled links, which show what the known types look like; none in a pool with a label. */
    final int[] labelled;

    private final @Nullable NoveltyScores novelty;
    private final BitSet newByTheorem = new BitSet();
    private final ProfileSpace space;

    private final float[] lowest;
    private final float[] codeScale;
    /**
     * What a step of each code adds to the squared distance, over the usual one between two links. The scores add
     * nothing.
     */
    private final float[] stepWeights;

    private final Map<Integer, byte[]> likenesses = new HashMap<>();
    private final byte[][] codes;
    private byte @Nullable [][] labelledCodes;

    LinkPool(Scores scores, int label) {
        LinkModels models = scores.models().orElseThrow();
        LabelledLinks all = models.links();
        links = label >= 0
                ? all.ofType(label)
                : Indices.where(
                        all.size(),
                        link -> all.standsForEdge(link)
                                && !(all.isLabelled(link)
                                        && all.isLabelled(all.isUndirected(link) ? all.reverse(link) : link)));
        labelled = label >= 0
                ? new int[0]
                : Sampling.spread(
                        Indices.where(all.size(), link -> all.isLabelled(link) && all.standsForEdge(link)),
                        MOST_LABELLED);
        novelty = label >= 0 ? null : scores.noveltyScores().orElse(null);
        Arrays.stream(scores.edges(scores::isNewByTheorem))
                .forEach(edge -> newByTheorem.set(all.edgeOf(all.forward(edge))));
        space = new ProfileSpace(models.described(), links);

        codes = new byte[links.length][];
        float[][] sample = IntStream.concat(Arrays.stream(space.sample()), Arrays.stream(labelled))
                .mapToObj(this::features)
                .toArray(float[][]::new);
        lowest = new float[space.width() + 2];
        codeScale = new float[lowest.length];
        for (int at = 0; at < lowest.length; at++) {
            int feature = at;
            DoubleSummaryStatistics range =
                    Arrays.stream(sample).mapToDouble(row -> row[feature]).summaryStatistics();
            lowest[at] = (float) range.getMin();
            codeScale[at] = (float) ((LinkCodes.CODES - 1) / Math.max(1e-3, range.getMax() - range.getMin()));
        }
        stepWeights = new float[space.width()];
        for (int at = 0; at < stepWeights.length; at++) {
            stepWeights[at] = (float) (1 / (codeScale[at] * codeScale[at] * (2 * space.spread() + 1e-6)));
        }
    }

    /** The link's place in {@link #links}, or a negative number. */
    int placeOf(int link) {
        return Arrays.binarySearch(links, link);
    }

    /** The places of an even spread of its links. */
    int[] sample() {
        return Sampling.spread(Indices.below(links.length), Sampling.MEDIUM);
    }

    synchronized byte[][] labelledCodes() {
        if (labelledCodes == null) {
            labelledCodes = Arrays.stream(labelled).mapToObj(this::codes).toArray(byte[][]::new);
        }
        return labelledCodes;
    }

    /** How many answers can be learnt from within the bounds on time and memory. */
    int mostExamples() {
        return Math.min(MOST_EXAMPLES, Math.max(Questions.SHEET, MOST_KEPT / Math.max(1, links.length)));
    }

    boolean isScored() {
        return novelty != null;
    }

    /** The log odds of a new type before any answer. */
    double logOdds(int link) {
        if (novelty == null) {
            return LABELLED_LOG_ODDS;
        }
        double chance = newByTheorem.get(link) ? 1 : novelty.novelty(link);
        return Logistic.logit(Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, chance)));
    }

    /** The same by wiring and columns alone, about 0 for an ordinary link. */
    double wiring(int link) {
        return novelty == null ? 0 : novelty.wiring(link);
    }

    private float[] features(int link) {
        float[] row = space.point(link, new float[space.width() + 2]);
        row[space.width()] = (float) logOdds(link);
        row[space.width() + 1] = (float) wiring(link);
        return row;
    }

    /** A link as trees read it: its profile and its two scores, each in equal steps. */
    byte[] codes(int link) {
        float[] features = features(link);
        byte[] row = new byte[features.length];
        for (int at = 0; at < row.length; at++) {
            row[at] = (byte) Math.max(
                    0, Math.min(LinkCodes.CODES - 1, Math.round((features[at] - lowest[at]) * codeScale[at])));
        }
        return row;
    }

    /** The same for the link at this place, which is kept. */
    byte[] codesAt(int place) {
        if (codes[place] == null) {
            codes[place] = codes(links[place]);
        }
        return codes[place];
    }

    /** From 0 to 1, between any links. Its log is -1 at the usual distance between two. */
    double[][] likenessesAmong(int[] chosen) {
        byte[][] rows = Arrays.stream(chosen).mapToObj(this::codes).toArray(byte[][]::new);
        double[][] among = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                among[i][j] = likeness(rows[i], rows[j]);
                among[j][i] = among[i][j];
            }
        }
        return among;
    }

    private double likeness(byte[] one, byte[] other) {
        float distance = 0;
        for (int at = 0; at < stepWeights.length; at++) {
            int gap = one[at] - other[at];
            distance += stepWeights[at] * (gap * gap);
        }
        return Logistic.exp(-distance);
    }

    /** For each example, its likeness to each link of the pool. Read them with {@link #likeness}. */
    synchronized byte[][] likenessesTo(int[] examples, Work work) {
        likenesses.keySet().retainAll(Arrays.stream(examples).boxed().collect(toSet()));
        int[] missing = Indices.where(examples, example -> !likenesses.containsKey(example));
        byte[][] rows = Arrays.stream(missing).mapToObj(this::codes).toArray(byte[][]::new);
        byte[][] fresh = new byte[missing.length][links.length];
        Parallel.chunks(work, missing.length == 0 ? 0 : links.length, () -> place -> {
            for (int j = 0; j < rows.length; j++) {
                fresh[j][place] = (byte) Math.round(STEPS * likeness(rows[j], codesAt(place)));
            }
        });
        IntStream.range(0, missing.length).forEach(j -> likenesses.put(missing[j], fresh[j]));
        return Arrays.stream(examples).mapToObj(likenesses::get).toArray(byte[][]::new);
    }

    /** From 0 to 1. */
    static float likeness(byte kept) {
        return (kept & STEPS) * (1f / STEPS);
    }
}
