package org.nabla.core.calibration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nabla.core.Work;
import org.nabla.core.features.Facet;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.Unit;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.CrossFit;
import org.nabla.core.math.Ranks;

/**
 * Finds column values under which next to nothing is labelled although the wiring is as usual: all mouse proteins, or
 * the years before curation began. A new type and an unstudied one look alike there, so those links are set aside.
 * Where the wiring differs too, the value describes a new type and its links stay in.
 */
final class UnlabelledClasses {
    /** A class counts as unlabelled below this part of the labels that its size would earn elsewhere. */
    private static final double NEXT_TO_NONE = 0.05;
    /** With fewer labels missing than this, the gap could be chance. */
    private static final double FEWEST_MISSING = 15;
    /** Wiring is as usual unless it tells the class from the labelled links with this AUC. */
    private static final double DIFFERENT_WIRING = 0.75;

    private static final int SAMPLE = 20_000;

    private final BitSet setAside = new BitSet();
    private final Set<String> titles = new LinkedHashSet<>();

    UnlabelledClasses(LinkDescriptions described, long seed, Work work) {
        LabelledLinks links = described.links();
        CrossFit byWiring = null;
        for (Facet facet : described.columnFeatures().onLabels()) {
            int[] unlabelled = facet.place() == Facet.Place.BOTH_ENDS ? new int[0] : inUnlabelledClasses(links, facet);
            if (unlabelled.length > 0) {
                byWiring = byWiring == null
                        ? new CrossFit(links, described.shape(), Unit.EITHER_END, seed, work)
                        : byWiring;
                if (auc(links, Sampling.spread(unlabelled, SAMPLE), byWiring) < DIFFERENT_WIRING) {
                    Arrays.stream(unlabelled).forEach(setAside::set);
                    titles.add(facet.column().attribute().title());
                }
            }
        }
    }

    private static int[] inUnlabelledClasses(LabelledLinks links, Facet facet) {
        int[] sizes = new int[facet.classes()];
        int[] labels = new int[sizes.length];
        for (int link = 0; link < links.size(); link++) {
            sizes[facet.classOf(link)]++;
            labels[facet.classOf(link)] += links.label(link);
        }
        double total = Arrays.stream(labels).sum();
        boolean[] unlabelled = new boolean[sizes.length];
        for (int group = 0; group < sizes.length; group++) {
            double earned = sizes[group] * (total - labels[group]) / Math.max(1, links.size() - sizes[group]);
            unlabelled[group] = earned >= FEWEST_MISSING && labels[group] <= NEXT_TO_NONE * earned;
        }
        return Ranks.where(links.size(), link -> unlabelled[facet.classOf(link)]);
    }

    private static double auc(LabelledLinks links, int[] inClass, CrossFit model) {
        double[] labelled = Arrays.stream(links.sample(SAMPLE))
                .filter(links::isLabelled)
                .mapToDouble(model::surprise)
                .sorted()
                .toArray();
        return Arrays.stream(inClass)
                .mapToDouble(link -> Math.abs(Arrays.binarySearch(labelled, model.surprise(link)) + 1.0)
                        / Math.max(1, labelled.length))
                .average()
                .orElse(0);
    }

    boolean contains(int link) {
        return setAside.get(link);
    }

    /** The columns with such values. */
    List<String> titles() {
        return List.copyOf(titles);
    }
}
