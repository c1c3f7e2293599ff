package org.nabla.core.calibration;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.Unit;

/** Measures whether labels come node by node: whether the links of one node tend to be all labelled or all not. */
final class LabelPattern {

    private static final double STANDARD_ERRORS = 4;

    private final LabelledLinks links;

    LabelPattern(LabelledLinks links) {
        this.links = links;
    }

    /** The end of a link whose node explains the labels best. */
    Unit likeliestUnit() {
        double atSources = correlation(Unit.SOURCE);
        double atTargets = correlation(Unit.TARGET);
        if (Math.min(atSources, atTargets) >= 0.6 * Math.max(atSources, atTargets)) {
            return Unit.EITHER_END;
        }
        return atSources > atTargets ? Unit.SOURCE : Unit.TARGET;
    }

    /** The correlation of labels within the unit's nodes; 0 if it could be chance. */
    double clustering(Unit unit) {
        return ends(unit).mapToDouble(this::correlation).max().orElse(0);
    }

    private static Stream<Unit> ends(Unit unit) {
        return unit == Unit.EITHER_END ? Stream.of(Unit.SOURCE, Unit.TARGET) : Stream.of(unit);
    }

    private double correlation(Unit unit) {
        int[] size = new int[unit.count(links)];
        int[] labelled = new int[size.length];
        for (int link = 0; link < links.size(); link++) {
            size[unit.of(links, link)]++;
            labelled[unit.of(links, link)] += links.label(link);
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
        double value = 1 - mixed / (countedLabelled * (counted - countedLabelled) / counted);
        return value > STANDARD_ERRORS * Math.sqrt(variance) / counted ? value : 0;
    }

    /** The links whose unit has another link with a label. That does not depend on a link's own label. */
    IntPredicate studied(Unit unit) {
        int[] labelled = labelledByUnit(unit);
        return link -> labelled[unit.of(links, link)]
                > links.label(link)
                        + (unit == Unit.EITHER_END && links.twin(link) != link ? links.label(links.twin(link)) : 0);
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
