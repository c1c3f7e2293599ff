package org.nabla.core.calibration;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.Unit;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ramp;
import org.nabla.core.math.Ranks;

/**
 * Handles nodes that nobody studied. No weight can make up for them, since their links have no chance of a label. So
 * the links of <i>blank</i> nodes, which have no other label, are compared with the labelled links by a model that
 * never saw their node, and each gets the chance that it is an ordinary link. Linear in the links, after one sort.
 */
final class UnstudiedNodes {
    /** A few percent of blank links may be a new type's doing; a quarter of the ordinary links cannot be. */
    private static final Ramp STRENGTH = new Ramp(0.04, 0.25);
    /** Less unevenness than this among the nodes is noise. */
    private static final Ramp TRUST = new Ramp(0.02, 0.1);

    /** From here on the studied nodes were picked for what they are like, and are no guide to the others. */
    private static final Ramp PICKED = new Ramp(0.3, 0.5);

    private final LabelledLinks links;
    private final Unit unit;
    private final IntPredicate studied;
    private final double strength;
    private final double picked;
    private final float[] ordinaryChance;

    /** {@code surprise} comes from a model whose folds are whole units, and {@code index} is blind to a link's unit. */
    UnstudiedNodes(LabelledLinks links, Unit unit, IntToDoubleFunction surprise, float[] index, boolean stated) {
        this.links = links;
        this.unit = unit;
        studied = new LabelPattern(links).studied(unit);
        IntPredicate compared = link -> links.isLabelled(link) || isBlank(link);

        strength = stated ? 1 : STRENGTH.at(excessOfBlanks(surprise));
        LabelOdds odds = new LabelOdds(links, index, surprise, link -> compared.test(link) ? 1 : 0, LabelOdds.ORDINARY);

        double trust = TRUST.at(odds.unevenness());
        picked = PICKED.at(odds.unevenness());
        IntToDoubleFunction logOdds = link -> odds.usual() + trust * (odds.at(link) - odds.usual());
        // Whole nodes make the odds noisy, so the clearer the pattern, the less they change the order.
        int[] order = Ranks.bestFirst(
                Ranks.where(links.size(), compared),
                link -> surprise.applyAsDouble(link) - (1 - strength) * logOdds.applyAsDouble(link));
        ordinaryChance = new float[links.size()];
        fitRatio(order, link -> Logistic.exp(logOdds.applyAsDouble(link)));
    }

    /**
     * Among the most ordinary links, the share that lies at blank nodes beyond what scattered labels leave blank.
     * Chao's bound (Scand. J. Statist. 11, 1984) gives the latter, from the links with one and two labels beside them.
     */
    private double excessOfBlanks(IntToDoubleFunction surprise) {
        int[] sample = links.sample(100_000);
        double limit = Ranks.quantile(Ranks.where(sample, links::isLabelled), surprise, 0.5);
        int[] size = new int[unit.count(links)];
        int[] labels = new int[size.length];
        for (int link = 0; link < links.size(); link++) {
            if (unit != Unit.EITHER_END || link <= links.twin(link)) {
                size[unit.of(links, link)]++;
                labels[unit.of(links, link)] += links.label(link);
            }
        }
        int[] ordinary =
                Ranks.where(sample, link -> surprise.applyAsDouble(link) <= limit && size[unit.of(links, link)] > 2);
        double[] withLabels = new double[3];
        for (int link : ordinary) {
            int node = unit.of(links, link);
            if (labels[node] < withLabels.length) {
                // Divided by the binomial coefficient, the three counts form a log-convex sequence.
                withLabels[labels[node]] += labels[node] == 0
                        ? 1
                        : labels[node] == 1 ? 1.0 / size[node] : 2.0 / (size[node] * (size[node] - 1.0));
            }
        }
        double scattered = withLabels[1] * withLabels[1] / (withLabels[2] + 1);
        return Math.max(0, withLabels[0] - scattered) / (ordinary.length + 20);
    }

    /**
     * The ratio of weighted labelled links to blank ones, made to rise along the order by pooling adjacent violators.
     */
    private void fitRatio(int[] order, IntToDoubleFunction weight) {
        double[] expected = new double[order.length];
        double[] blanks = new double[order.length];
        int[] end = new int[order.length];
        int top = -1;
        for (int i = 0; i < order.length; i++) {
            boolean labelled = links.isLabelled(order[i]);
            top++;
            // The first block gets one label for free, so that no chance is 0.
            expected[top] = labelled || i == 0 ? weight.applyAsDouble(order[i]) : 0;
            blanks[top] = labelled ? 0 : 1;
            while (top > 0 && expected[top - 1] * blanks[top] >= expected[top] * blanks[top - 1]) {
                expected[top - 1] += expected[top];
                blanks[top - 1] += blanks[top];
                top--;
            }
            end[top] = i + 1;
        }
        for (int block = 0, i = 0; block <= top; block++) {
            for (; i < end[block]; i++) {
                // The second term keeps the order within a block.
                ordinaryChance[order[i]] =
                        (float) (Math.min(1, expected[block] / blanks[block]) * (0.9 + 0.2 * i / order.length));
            }
        }
    }

    boolean isBlank(int link) {
        return !studied.test(link);
    }

    /** From 0 to 1: how clearly some nodes were not studied at all. */
    double strength() {
        return strength;
    }

    /** For an unlabelled blank link, the chance that it is of a known type. It may be a little above 1. */
    double ordinaryChance(int link) {
        return ordinaryChance[link];
    }

    Unit unit() {
        return unit;
    }

    /** From 0 to 1: how clearly the studied nodes are unlike the blank ones, even in their most ordinary links. */
    double picked() {
        return picked;
    }
}
