package org.nabla.core.answers;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.learning.Forest;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Sampling;

/**
 * What the answers say about each link of a {@link LinkPool}. Two learners see the answers, and their log odds of a new
 * type are averaged. {@link NewOrKnown} follows the fit where no answer is near. A {@link Forest} finds the few
 * features that matter, and also gives the names. Its classes are "as the labels suggest", for which it is shown
 * labelled links too, and each type that an answer gave instead. It costs the links times the answers and the trees.
 */
final class PoolTyping {
    /** Each row is held out of one tree in so many. */
    private static final int FOLDS = 4;
    /** Bounds the time of voting in a large pool. */
    private static final int TREES_TIMES_LINKS = 1_200_000;
    /** An answer counts as this many labels, since it comes from the pool itself. */
    private static final int ANSWER_WEIGHT = 3;

    private static final int MOST_COPIES = 50;
    /** Added to each side of the forest's vote, so that a unanimous one is no certainty. */
    private static final double SPARE_VOTE = 0.02;
    /** Few answers stand against many labels, and so the forest's log odds of a new type are too low by about this. */
    private static final double TIMIDITY = 2;
    /**
     * A link gets no name if it is this many times as far from the named answers, squared, as they are from each other.
     */
    private static final double REACH = 2;

    /** What the answers make of one link. */
    static final class Judgement {
        float newChance;
        /** The likeliest new type or {@link Proposal#UNNAMED}, and its share of the chance of a new one. */
        int name;

        float nameShare;
        /**
         * The likeliest known type that answers gave against the labels, or -1, and its share of the chance of a known
         * one.
         */
        int correction;

        float correctionShare;
        /** The share that is left for what the labels suggest. */
        float keptShare;

        /** The chance that the likelier of a known type and the likeliest name is wrong. */
        double doubt() {
            return 1 - Math.max(1 - newChance, name == Proposal.UNNAMED ? 0 : newChance * nameShare);
        }
    }

    final LinkPool pool;
    private final Answers answers;
    private final int[] examples;
    /** The types of the forest's classes from the second on. */
    private final int[] types;

    private final int[] named;
    private final int[] typeOfExample;
    private final byte[][] likenesses;
    private final double leastLikeness;
    private final double leastVote;
    private final NewOrKnown process;
    private final @Nullable Forest forest;

    /** {@code suggested} gives the known type that the labels suggest for a link. */
    PoolTyping(
            LinkPool pool,
            SortedMap<Integer, Integer> typeOfLink,
            IntUnaryOperator suggested,
            Answers answers,
            long seed,
            Work work) {
        this.pool = pool;
        this.answers = answers;
        examples = Sampling.spread(
                typeOfLink.keySet().stream().mapToInt(Integer::intValue).toArray(), pool.mostExamples());
        typeOfExample = Arrays.stream(examples)
                .map(link -> typeOfLink.getOrDefault(link, 0))
                .toArray();
        named = Indices.where(examples.length, example -> answers.isNew(typeOfExample[example]));
        likenesses = pool.likenessesTo(examples, work.nested());
        double[][] among = pool.likenessesAmong(examples);
        leastLikeness = Math.pow(
                Arrays.stream(named)
                        .mapToDouble(one -> Arrays.stream(named)
                                .filter(other -> other != one)
                                .mapToDouble(other -> among[one][other])
                                .max()
                                .orElse(1))
                        .min()
                        .orElse(1),
                REACH);
        process = new NewOrKnown(pool, examples, example -> answers.isNew(typeOfExample[example]), among, likenesses);
        IntPredicate surprises = example -> answers.isNew(typeOfExample[example])
                || typeOfExample[example] != suggested.applyAsInt(examples[example]);
        types = IntStream.range(0, examples.length)
                .filter(surprises)
                .map(example -> typeOfExample[example])
                .distinct()
                .sorted()
                .toArray();
        forest = types.length == 0 ? null : grow(surprises, seed, work.nested());
        // The fewer the answers, the more of the forest has to agree, since little has been seen that is unlike them.
        leastVote = Math.max(
                1.0 / Math.max(1, examples.length - 1),
                Arrays.stream(named)
                                .mapToDouble(example -> forNew(votes(pool.codes(examples[example]), example)))
                                .min()
                                .orElse(0)
                        / 2);
    }

    /**
     * The share of each class. With a {@code heldOut} example that is not -1, only the trees that never saw it vote.
     */
    private float[] votes(byte[] row, int heldOut) {
        return forest == null
                ? new float[] {1}
                : forest.shares(row, 1 + types.length, tree -> heldOut < 0 || !isInBag(heldOut, tree));
    }

    private float forNew(float[] votes) {
        float sum = 0;
        for (int at = 0; at < types.length; at++) {
            sum += answers.isNew(types[at]) ? votes[1 + at] : 0;
        }
        return sum;
    }

    /**
     * The new answers are copied until they are as large a share of the rows as new links are expected to be of the
     * pool.
     */
    private Forest grow(IntPredicate surprises, long seed, Work work) {
        double expected = Arrays.stream(pool.sample())
                .mapToDouble(place -> Logistic.sigmoid(process.logOdds(place)))
                .average()
                .orElse(0);
        double knownRows = pool.labelled.length + (double) ANSWER_WEIGHT * (examples.length - named.length);
        int copies = (int) Math.max(
                1, Math.min(MOST_COPIES, Math.rint(knownRows * expected / (1 - expected) / Math.max(1, named.length))));
        byte[][] rows = Stream.concat(
                        Arrays.stream(examples).mapToObj(pool::codes), Arrays.stream(pool.labelledCodes()))
                .toArray(byte[][]::new);
        int[] classOfRow = new int[rows.length];
        IntStream.range(0, examples.length)
                .filter(surprises)
                .forEach(example -> classOfRow[example] = 1 + Arrays.binarySearch(types, typeOfExample[example]));
        int trees = FOLDS * Math.max(2, Math.min(Forest.MOST_TREES, TREES_TIMES_LINKS / pool.links.length) / FOLDS);
        int[] weights = new int[rows.length];
        Arrays.fill(weights, 1);
        for (int example = 0; example < examples.length; example++) {
            weights[example] = answers.isNew(typeOfExample[example]) ? copies : ANSWER_WEIGHT;
        }
        IntFunction<int[]> bag = tree -> IntStream.range(0, rows.length)
                .filter(row -> isInBag(row, tree))
                .flatMap(row -> IntStream.range(0, weights[row]).map(copy -> row))
                .toArray();
        // The trees grow until their leaves are pure, and each split is the best of a quarter of the features.
        Forest.Growth growth = new Forest.Growth(2, rows[0].length / 4 + 1, any -> true);
        return new Forest(rows, classOfRow, growth, trees, bag, Sampling.mix(seed), work);
    }

    private static boolean isInBag(int row, int tree) {
        return Math.floorMod(Sampling.mix(((long) (tree / FOLDS) << Integer.SIZE) + row) + tree, FOLDS) != 0;
    }

    /** For the link at this place of the pool, by all answers but its own. */
    Judgement judge(int place) {
        int own = Math.max(-1, Arrays.binarySearch(examples, pool.links[place]));
        float[] votes = votes(pool.codesAt(place), own);
        Judgement judged = new Judgement();
        judged.name = Proposal.UNNAMED;
        judged.correction = -1;
        float forNew = forNew(votes);
        for (int at = 0; at < types.length; at++) {
            float vote = votes[1 + at];
            if (answers.isNew(types[at])) {

                judged.name = vote > judged.nameShare ? types[at] : judged.name;
                judged.nameShare = Math.max(vote, judged.nameShare);
            } else if (vote > judged.correctionShare) {
                judged.correction = types[at];
                judged.correctionShare = vote;
            }
        }
        double logOdds = own >= 0 ? process.logOddsLeftOut(own) : process.logOdds(place);
        if (named.length > 0) {
            logOdds = (logOdds + TIMIDITY + Logistic.log((forNew + SPARE_VOTE) / (1 - forNew + SPARE_VOTE))) / 2;
        }
        judged.newChance = Logistic.sigmoid(logOdds);
        judged.correctionShare /= (float) (1 - forNew + SPARE_VOTE);
        judged.keptShare = (float) ((votes[0] + SPARE_VOTE) / (1 - forNew + SPARE_VOTE));
        nameByNearest(place, own, forNew, judged);
        return judged;
    }

    /**
     * A link that is much less like the named answers than each of them is like the others gets no name, by distance or
     * by votes: it may be of a type not yet met. Else the nearest of them has the forest's spare vote.
     */
    private void nameByNearest(int place, int own, float forNew, Judgement judged) {
        int nearest = -1;
        float likeness = -1;
        for (int example : named) {
            if (example != own && LinkPool.likeness(likenesses[example][place]) > likeness) {
                nearest = example;
                likeness = LinkPool.likeness(likenesses[example][place]);
            }
        }
        if (likeness < leastLikeness || forNew < leastVote) {
            judged.name = Proposal.UNNAMED;
            judged.nameShare = 1;
            return;
        }

        judged.nameShare = (float)
                ((judged.nameShare + (judged.name == typeOfExample[nearest] ? SPARE_VOTE : 0)) / (forNew + SPARE_VOTE));
    }
}
