package org.nabla.core.novelty;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.graph.Sampling;

/**
 * Scores every link by models that never saw its label. For each fold, the fold's labels are erased, models learn from
 * the other links what a labelled link looks like, and the fold is scored.
 */
final class CrossFit {
    private static final int FOLDS = 5;
    private static final int MOST_EXAMPLES = 16_000;
    /** Small networks are dealt into folds several times, which evens out the luck of one deal. */
    private static final int LINKS_WORTH_REPEATING = 40_000;

    private static final int MOST_REPEATS = 4;
    /** Each running fold keeps tables of the size of the network, so memory bounds the threads. */
    private static final int LINKS_IN_FLIGHT = 3_000_000;

    private final LabelledLinks links;
    private final ShapeFeatures shape;
    private final Unit unit;
    private final int[] unitOf;
    private final int width;
    private final IntPredicate teaches;
    private final float[] labelChance;
    private final float ceiling;

    /** Only the links that {@code teaches} accepts are learnt from. */
    CrossFit(LabelledLinks links, ShapeFeatures shape, Unit unit, IntPredicate teaches, long seed, Work work) {
        this.links = links;
        this.shape = shape;
        this.unit = unit;
        this.teaches = teaches;
        unitOf = IntStream.range(0, links.size())
                .map(link -> unit.of(links, link))
                .toArray();
        width = ShapeFeatures.COUNT + (unit == Unit.EITHER_END ? 0 : LabelFeatures.count(links));
        int repeats = Math.max(1, Math.min(MOST_REPEATS, LINKS_WORTH_REPEATING / links.size()));
        SplittableRandom random = new SplittableRandom(seed);
        long[] seeds = random.longs((long) repeats * FOLDS).toArray();
        byte[][] folds = new byte[repeats][];
        Arrays.setAll(folds, repeat -> deal(random));
        float[][] chances = new float[repeats][links.size()];
        float[] ceilings = new float[seeds.length];
        work.withThreads(Math.min(work.threads(), Math.max(2, LINKS_IN_FLIGHT / links.size())))
                .inParts(
                        seeds.length,
                        (part, task) -> ceilings[task] = scoreFold(
                                folds[task / FOLDS],
                                task % FOLDS,
                                chances[task / FOLDS],
                                new SplittableRandom(seeds[task]),
                                part));
        labelChance = new float[links.size()];
        for (float[] ofRepeat : chances) {
            for (int link = 0; link < labelChance.length; link++) {
                labelChance[link] += ofRepeat[link] / repeats;
            }
        }
        ceiling = (float) IntStream.range(0, ceilings.length)
                .mapToDouble(task -> ceilings[task])
                .max()
                .orElse(1);
    }

    /** The chance that a link like this one has a label. */
    float labelChance(int link) {
        return labelChance[link];
    }

    /** The chance that a link like this one is of a known type. */
    float knownChance(int link) {
        return Math.min(1, labelChance[link] / ceiling);
    }

    /** The chance that a link of a known type has its label. */
    float ceiling() {
        return ceiling;
    }

    private byte[] deal(SplittableRandom random) {
        int[] order = Sampling.permutation(unit.count(links), random);
        byte[] fold = new byte[links.size()];
        for (int link = 0; link < fold.length; link++) {
            fold[link] = (byte) (order[unitOf[link]] % FOLDS);
        }
        return fold;
    }

    /** Writes the fold's chances of a label, and returns the ceiling that it learnt. */
    private float scoreFold(byte[] fold, int scored, float[] chances, SplittableRandom random, Work work) {
        boolean[] visible = new boolean[fold.length];
        for (int link = 0; link < fold.length; link++) {
            visible[link] = fold[link] != scored;
        }
        // The more links there are to score, the smaller is the share of learning in the time.
        double learning = 1 / (1 + links.size() / (20.0 * MOST_EXAMPLES));
        Examples examples = examples(visible, random, work);
        work.report(learning / 3);
        Perceptron perceptron = new Perceptron(examples, random, work);
        work.report(2 * learning / 3);
        float learntCeiling = perceptron.ceiling();
        BoostedTrees trees = new BoostedTrees(examples, learntCeiling, random, work);
        LabelFeatures labels = new LabelFeatures(links, shape.neighbourhoods, visible);
        float[] row = new float[width];
        float[] units = perceptron.scratch();
        Work scoring = work.part(learning, 1);
        for (int link = 0; link < fold.length; link++) {
            scoring.step(link, fold.length);
            if (!visible[link]) {
                describe(link, labels, row);
                examples.standardise(row);
                chances[link] = learntCeiling
                        * (LabelChance.sigmoid(perceptron.margin(row, units)) + LabelChance.sigmoid(trees.margin(row)))
                        / 2;
            }
        }
        return learntCeiling;
    }

    /** An example must not see its own label either, so examples are described fold by fold too. */
    private Examples examples(boolean[] usable, SplittableRandom random, Work work) {
        byte[] inner = deal(random);
        List<float[]> rows = new ArrayList<>();
        boolean[] labelled = new boolean[MOST_EXAMPLES];
        for (int part = 0; part < FOLDS && rows.size() < MOST_EXAMPLES; part++) {
            boolean[] visible = new boolean[usable.length];
            TIntArrayList candidates = new TIntArrayList();
            for (int link = 0; link < usable.length; link++) {
                visible[link] = usable[link] && inner[link] != part;
                if (usable[link] && !visible[link] && teaches.test(link)) {
                    candidates.add(link);
                }
            }
            LabelFeatures labels = new LabelFeatures(links, shape.neighbourhoods, visible);
            for (int link : Sampling.subset(
                    candidates.toArray(), Math.min(candidates.size(), MOST_EXAMPLES - rows.size()), random)) {
                work.checkCancelled();
                float[] row = new float[width];
                describe(link, labels, row);
                labelled[rows.size()] = links.isLabelled(link);
                rows.add(row);
            }
        }
        return new Examples(rows.toArray(new float[0][]), labelled, width);
    }

    private void describe(int link, LabelFeatures labels, float[] row) {
        shape.describe(link, row);
        if (width > ShapeFeatures.COUNT) {
            labels.describe(link, row, ShapeFeatures.COUNT);
        }
    }
}
