package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.graph.TypedNetwork;

/**
 * For each link, how unlike the labelled links it is, and for each unlabelled link a q-value. The q-values hold if the
 * labelled links are a random sample of the links of known types, drawn link by link or node by node.
 */
public final class NoveltyScores {
    public static final double FALSE_DISCOVERY_RATE = 0.1;

    /** With fewer labelled links or nodes than this, finding nothing says nothing. */
    public static final int FEWEST_TO_TELL = 30;

    private final LabelledLinks links;
    private final ShapeFeatures shape;
    private final LabelPattern pattern;
    private final float[] novelty;
    private final float[] p;
    private final double[] q;
    private Unit unit = Unit.EDGE;

    public NoveltyScores(TypedNetwork network, Labelling labelling, long seed, Work work) {
        links = new LabelledLinks(network, work);
        shape = new ShapeFeatures(links, work.part(0.05, 0.15));
        pattern = new LabelPattern(links);
        novelty = new float[links.size()];
        p = new float[links.size()];
        q = new double[links.size()];
        Arrays.fill(q, Double.NaN);
        score(labelling, seed, work.part(0.15, 0.98));
        work.report(1);
    }

    /** Roughly how long scoring will take: a fixed part for learning, and a part for each link. */
    public static double estimatedCycles(TypedNetwork network) {
        return 3e9 + 2e4 * network.graph().linkCount();
    }

    private void score(Labelling labelling, long seed, Work work) {
        Unit node = pattern.likeliestUnit();
        if (labelling == Labelling.BY_EDGE || (labelling == Labelling.AUTO && !pattern.isClustered(node))) {
            scoreAlike(new CrossFit(links, shape, Unit.EDGE, link -> true, seed, work));
            return;
        }
        CrossFit blindToNode = new CrossFit(links, shape, node, link -> true, seed, work.part(0, 0.5));
        // A new type clusters on nodes too, but not among the links that look most like the labelled ones.
        if (labelling == Labelling.AUTO && pattern.isScattered(node, ordinary(blindToNode))) {
            scoreAlike(new CrossFit(links, shape, Unit.EDGE, link -> true, seed, work.part(0.5, 1)));
            return;
        }
        unit = node;
        if (node == Unit.EITHER_END) {
            scoreAlike(blindToNode);
        } else {
            IntPredicate studied = pattern.studied(node);
            scoreByNode(blindToNode, new CrossFit(links, shape, node, studied, seed, work.part(0.5, 1)), studied);
        }
    }

    private IntPredicate ordinary(CrossFit fit) {
        double[] chances = Arrays.stream(select(links::isLabelled))
                .mapToDouble(fit::labelChance)
                .sorted()
                .toArray();
        double median = chances[chances.length / 2];
        return link -> fit.labelChance(link) >= median;
    }

    private void scoreAlike(CrossFit fit) {
        for (int link = 0; link < novelty.length; link++) {
            novelty[link] = 1 - fit.knownChance(link);
        }
        calibrate(select(links::isLabelled), select(link -> !links.isLabelled(link)), unit);
    }

    /** At a studied node a missing label is evidence, and links are independent. At other nodes neither holds. */
    private void scoreByNode(CrossFit onAll, CrossFit onStudied, IntPredicate studied) {
        for (int link = 0; link < novelty.length; link++) {
            novelty[link] = 1 - (onAll.knownChance(link) + onStudied.knownChance(link)) / 2;
        }
        int[] passedOver = select(link -> !links.isLabelled(link) && studied.test(link));
        calibrate(select(links::isLabelled), select(link -> !links.isLabelled(link) && !studied.test(link)), unit);
        calibrate(select(link -> links.isLabelled(link) && studied.test(link)), passedOver, Unit.EDGE);
        for (int link : passedOver) {
            novelty[link] /= novelty[link] + (1 - novelty[link]) * (1 - onStudied.ceiling());
        }
    }

    private void calibrate(int[] labelled, int[] tested, Unit independent) {
        Calibration calibration = new Calibration(
                labelled, tested, link -> novelty[link], link -> independent.of(links, link), independent.count(links));
        for (int i = 0; i < tested.length; i++) {
            p[tested[i]] = (float) calibration.p(i);
            q[tested[i]] = calibration.q(i);
        }
    }

    private int[] select(IntPredicate wanted) {
        return IntStream.range(0, links.size()).filter(wanted).toArray();
    }

    /** From 0 to 1: roughly the chance that a link like this is of no known type. */
    public double novelty(int link) {
        return novelty[links.renumbered(link)];
    }

    double p(int link) {
        return p[links.renumbered(link)];
    }

    /** The least false-discovery rate at which the link is reported; NaN for a seed. */
    public double q(int link) {
        return q[links.renumbered(link)];
    }

    public boolean standsOut(int link) {
        return q(link) <= FALSE_DISCOVERY_RATE;
    }

    /** How the labels were taken to be collected; never {@link Labelling#AUTO}. */
    public Labelling assumed() {
        return unit == Unit.EDGE ? Labelling.BY_EDGE : Labelling.BY_NODE;
    }

    public boolean hasTooFewLabels() {
        return pattern.labelledUnits(unit) < FEWEST_TO_TELL;
    }

    /** What sets the links that stand out apart from the labelled ones, the clearest first. */
    public List<Trait> traits() {
        return Trait.contrast(links, shape, select(link -> q[link] <= FALSE_DISCOVERY_RATE), select(links::isLabelled));
    }
}
