package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Measures whether labels come node by node: whether the links of one node tend to be all labelled or all not. */
final class LabelPattern {
    /** Labels on all links at either end of half of the nodes give a correlation of a third. */
    private static final double BY_NODE_FROM = 0.25;

    private static final double STANDARD_ERRORS = 4;

    private final LabelledLinks links;

    LabelPattern(LabelledLinks links) {
        this.links = links;
    }

    /** The end of a link whose node explains the labels best. */
    Unit likeliestUnit() {
        double atSources = new Correlation(Unit.SOURCE, link -> true).beyondChance();
        double atTargets = new Correlation(Unit.TARGET, link -> true).beyondChance();
        if (Math.min(atSources, atTargets) >= 0.6 * Math.max(atSources, atTargets)) {
            return Unit.EITHER_END;
        }
        return atSources > atTargets ? Unit.SOURCE : Unit.TARGET;
    }

    boolean isClustered(Unit unit) {
        return ends(unit).anyMatch(end -> new Correlation(end, link -> true).beyondChance() >= BY_NODE_FROM);
    }

    /** Whether these links clearly have their labels one by one. In doubt they do not, which is the safe side. */
    boolean isScattered(Unit unit, IntPredicate among) {
        return ends(unit)
                .map(end -> new Correlation(end, among))
                .allMatch(found -> found.value + found.standardError < BY_NODE_FROM);
    }

    private static Stream<Unit> ends(Unit unit) {
        return unit == Unit.EITHER_END ? Stream.of(Unit.SOURCE, Unit.TARGET) : Stream.of(unit);
    }

    /** The correlation of two links' labels within a node. It is NaN if the links are all labelled, or all not. */
    private final class Correlation {
        final double value;
        final double standardError;

        Correlation(Unit unit, IntPredicate among) {
            int[] size = new int[unit.count(links)];
            int[] labelled = new int[size.length];
            for (int link = 0; link < links.size(); link++) {
                if (among.test(link)) {
                    size[unit.of(links, link)]++;
                    labelled[unit.of(links, link)] += links.isLabelled(link) ? 1 : 0;
                }
            }
            double counted = 0;
            double countedLabelled = 0;
            double mixed = 0;
            double variance = 0;
            for (int node = 0; node < size.length; node++) {
                if (size[node] > 1) {
                    counted += size[node];
                    countedLabelled += labelled[node];
                    mixed += (double) labelled[node] * (size[node] - labelled[node]) / (size[node] - 1);
                    variance += 2.0 * size[node] / (size[node] - 1);
                }
            }
            value = 1 - mixed / (countedLabelled * (counted - countedLabelled) / counted);
            standardError = Math.sqrt(variance) / counted;
        }

        double beyondChance() {
            return value > STANDARD_ERRORS * standardError ? value : 0;
        }
    }

    /** The links whose unit has another link with a label. That does not depend on a link's own label. */
    IntPredicate studied(Unit unit) {
        int[] labelled = labelledByUnit(unit);
        return link -> labelled[unit.of(links, link)] > (links.isLabelled(link) ? 1 : 0);
    }

    int labelledUnits(Unit unit) {
        return (int)
                Arrays.stream(labelledByUnit(unit)).filter(count -> count > 0).count();
    }

    private int[] labelledByUnit(Unit unit) {
        int[] labelled = new int[unit.count(links)];
        for (int link = 0; link < links.size(); link++) {
            labelled[unit.of(links, link)] += links.isLabelled(link) ? 1 : 0;
        }
        return labelled;
    }
}
