package org.nabla.core.learning;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.nabla.core.Work;
import org.nabla.core.features.Features;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;

/**
 * Scores every link by models that never saw its label. For each fold, the fold's labels are erased, a perceptron and
 * boosted trees learn from the other links what a labelled link looks like, and the fold is scored. Learning takes a
 * bounded time, and scoring is linear in the links. It builds on AdaDetect (Marandon et al., arXiv:2208.06685).
 */
public final class CrossFit {
    private static final int FOLDS = 5;

    /** Alone, the perceptron ranks a little better than the trees. */
    private static final float PERCEPTRON_SHARE = 0.6f;

    /** Small networks are dealt into folds several times, which evens out the luck of one deal. */
    private static final int LINKS_WORTH_REPEATING = 40_000;

    private static final int MOST_REPEATS = 4;
    /** Each running fold keeps tables of the size of the network, so memory bounds the threads. */
    private static final int LINKS_IN_FLIGHT = 3_000_000;

    /** What one fold does with a link. */
    private enum Role {
        VISIBLE,
        SCORED,
        UNSEEN
    }

    /** Gives each link its role in each fold. */
    private interface Roles {
        Role of(int fold, int link);
    }

    private final LabelledLinks links;
    private final Features features;

    private CrossFit(LabelledLinks links, Features features) {
        this.links = links;
        this.features = features;
    }

    /** Each link's log odds against a label, by models that saw all labels but those of its fold. */
    public static float[] byLinks(LabelledLinks links, Features features, long seed, Work work) {
        CrossFit fit = new CrossFit(links, features);
        SplittableRandom random = new SplittableRandom(seed);
        byte[][] folds = new byte[Math.max(1, Math.min(MOST_REPEATS, LINKS_WORTH_REPEATING / links.size()))][];
        Arrays.setAll(folds, repeat -> fit.deal(random));
        return fit.score(
                folds.length,
                FOLDS,
                (task, link) -> folds[task / FOLDS][link] == task % FOLDS ? Role.SCORED : Role.VISIBLE,
                random,
                work);
    }

    /**
     * The same by models that saw no link at either of its ends. Nodes are dealt into folds, and each pair is left out.
     */
    public static float[] byEnds(LabelledLinks links, Features features, long seed, Work work) {
        LinkGraph graph = links.graph();
        SplittableRandom random = new SplittableRandom(seed);
        int[] fold = Arrays.stream(Sampling.permutation(graph.nodeCount(), random))
                .map(place -> place % FOLDS)
                .toArray();
        return new CrossFit(links, features)
                .score(
                        1,
                        FOLDS * (FOLDS - 1) / 2,
                        (task, link) -> {
                            int first = 1 << task % FOLDS;
                            int pair = first | 1 << (task + 1 + task / FOLDS) % FOLDS;
                            int ends = 1 << fold[graph.source(link)] | 1 << fold[graph.target(link)];
                            if (ends == pair || (ends == first && task < FOLDS)) {
                                return Role.SCORED;
                            }
                            return (ends & pair) == 0 ? Role.VISIBLE : Role.UNSEEN;
                        },
                        random,
                        work);
    }

    /** A task is one fold of one repeat. The tasks of one repeat score each link once. */
    private float[] score(int repeats, int tasksEach, Roles roles, SplittableRandom random, Work work) {
        long[] seeds = random.longs((long) repeats * tasksEach).toArray();
        float[][] chances = new float[repeats][links.size()];
        int threads = Math.min(work.threads(), Math.max(2, LINKS_IN_FLIGHT / links.size()));
        // The folds of the last round share out the threads that would stand idle.
        int lastRound = seeds.length - seeds.length % threads;
        Parallel.parts(
                work.withThreads(threads),
                seeds.length,
                (part, task) -> scoreFold(
                        link -> roles.of(task, link),
                        chances[task / tasksEach],
                        new SplittableRandom(seeds[task]),
                        part.withThreads(work.threads() / (task < lastRound ? threads : seeds.length - lastRound))));
        float[] logOdds = new float[links.size()];
        for (int link = 0; link < logOdds.length; link++) {
            // The two links of an undirected edge score alike.
            int twin = links.isUndirected(link) ? links.reverse(link) : link;
            double sum = 0;
            for (float[] ofRepeat : chances) {
                sum += ofRepeat[link] + ofRepeat[twin];
            }
            logOdds[link] = -Logistic.logit(sum / (2 * repeats));
        }
        return logOdds;
    }

    /** Twins stay in one fold. */
    private byte[] deal(SplittableRandom random) {
        int units = links.size();
        // A hash is as good as a shuffle wherever there are too many units for a fold to come out short.
        int[] order = units > Sampling.EXAMPLES ? null : Sampling.permutation(units, random);
        long salt = random.nextLong();
        byte[] fold = new byte[links.size()];
        for (int link = 0; link < fold.length; link++) {
            int unit = Math.min(link, links.twin(link));
            fold[link] = (byte) ((order == null ? (int) (Sampling.mix(salt + unit) >>> 33) : order[unit]) % FOLDS);
        }
        return fold;
    }

    private void scoreFold(IntFunction<Role> role, float[] chances, SplittableRandom random, Work work) {
        boolean[] visible = new boolean[links.size()];
        for (int link = 0; link < visible.length; link++) {
            visible[link] = role.apply(link) == Role.VISIBLE;
        }
        // The more links there are to score, the smaller is the share of learning in the time.
        double learning = 1 / (1 + links.size() / (20.0 * Sampling.EXAMPLES));
        Lesson lesson = lesson(visible, random, work);
        Examples examples = lesson.examples;
        work.report(learning / 3);
        Perceptron perceptron = new Perceptron(examples, random, work);
        work.report(2 * learning / 3);
        float ceiling = perceptron.ceiling();
        BoostedTrees trees = new BoostedTrees(examples, ceiling, random, work);
        Features.Describer describer = lesson.describer;
        int[] hidden = Indices.where(visible.length, link -> !visible[link] && role.apply(link) == Role.SCORED);
        Parallel.chunks(work.part(learning, 1), hidden.length, () -> {
            float[] row = new float[features.width()];
            float[] units = perceptron.scratch();
            return i -> {
                describer.describe(hidden[i], row, 0);
                examples.standardise(row);
                chances[hidden[i]] = ceiling
                        * (PERCEPTRON_SHARE * Logistic.sigmoid(perceptron.margin(row, units))
                                + (1 - PERCEPTRON_SHARE) * Logistic.sigmoid(trees.margin(row)));
            };
        });
    }

    /** What a fold learns from, and how its own links are then described. */
    private static final class Lesson {
        final Examples examples;
        final Features.Describer describer;

        Lesson(Examples examples, Features.Describer describer) {
            this.examples = examples;
            this.describer = describer;
        }
    }

    /** In a large network the examples' labels are hardly missed, so one tally without them serves both. */
    private Lesson lesson(boolean[] usable, SplittableRandom random, Work work) {
        if (links.size() < 2 * FOLDS * Sampling.EXAMPLES) {
            return new Lesson(examples(usable, random, work), features.seeing(usable));
        }
        int[] candidates = Indices.where(usable.length, link -> usable[link]);
        int[] chosen = Sampling.subset(candidates, Math.min(candidates.length, Sampling.EXAMPLES), random);
        boolean[] visible = usable.clone();
        boolean[] labelled = new boolean[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            visible[chosen[i]] = false;
            visible[links.twin(chosen[i])] = false;
            labelled[i] = links.isLabelled(chosen[i]);
        }
        Features.Describer describer = features.seeing(visible);
        float[][] rows = new float[chosen.length][features.width()];
        Parallel.chunks(work.part(0, 0), rows.length, () -> i -> describer.describe(chosen[i], rows[i], 0));
        return new Lesson(new Examples(rows, labelled, features.width()), describer);
    }

    /** An example must not see its own label either, so examples are described fold by fold too. */
    private Examples examples(boolean[] usable, SplittableRandom random, Work work) {
        byte[] inner = deal(random);
        List<float[]> rows = new ArrayList<>();
        int most = Math.min(Sampling.EXAMPLES, links.size());
        boolean[] labelled = new boolean[most];

        for (int part = 0; part < FOLDS && rows.size() < most; part++) {
            boolean[] visible = new boolean[usable.length];
            int[] candidates = hide(usable, inner, part, visible);
            Features.Describer describer = features.seeing(visible);
            for (int link : Sampling.subset(candidates, Math.min(candidates.length, most - rows.size()), random)) {
                work.checkCancelled();
                float[] row = new float[features.width()];
                describer.describe(link, row, 0);
                labelled[rows.size()] = links.isLabelled(link);

                rows.add(row);
            }
        }
        return new Examples(rows.toArray(new float[0][]), labelled, features.width());
    }

    /** Makes the usable links visible but for one part, which it returns. */
    private static int[] hide(boolean[] usable, byte[] parts, int hidden, boolean[] visible) {
        TIntArrayList ofPart = new TIntArrayList(usable.length / FOLDS);
        for (int link = 0; link < usable.length; link++) {
            visible[link] = usable[link] && parts[link] != hidden;
            if (usable[link] && parts[link] == hidden) {
                ofPart.add(link);
            }
        }
        return ofPart.toArray();
    }
}
