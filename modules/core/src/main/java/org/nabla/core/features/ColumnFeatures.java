package org.nabla.core.features;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;

/**
 * Describes a link by the user's columns. Only facets that bear on the labels or the known types take part, so that
 * useless columns cost nothing. Each gives the surplus of visible labels in the link's class, and the class itself.
 */
public final class ColumnFeatures implements Features {

    /**
     * Noise passes this once in a hundred times. Among many facets the bar rises to about the best that noise reaches.
     */
    private static final double LEAST_CLARITY = 2.3;

    /** What tells the known types apart may mark a new one too. The bar is higher, as noise gets several tries. */
    private static final double BEYOND_DOUBT = 3.5;

    private static final int MOST_FACETS = 24;
    private static final int TYPES_SCREENED = 4;
    private static final int CLASSES_SHOWN = 5;
    private static final float PRIOR_LINKS = 10;

    private final LabelledLinks links;
    private final int[] sample;
    private final Facet[] facets;
    private final List<Facet> forLabels;
    private final List<Facet> forTypes;
    private final List<Facet> every;
    private final int width;

    public ColumnFeatures(LabelledLinks links, List<LinkColumn> columns, Work work) {
        this.links = links;
        sample = columns.isEmpty() ? new int[0] : links.sample(Sampling.LARGE);
        List<List<Facet>> ofColumn = new ArrayList<>(Collections.nCopies(columns.size(), List.of()));
        Parallel.tasks(
                work.part(0, 0.4), columns.size(), () -> i -> ofColumn.set(i, Facet.of(columns.get(i), links, sample)));
        Facet[] all = ofColumn.stream().flatMap(List::stream).toArray(Facet[]::new);
        double[] onLabel = clarities(all, sample, List.of(links::isLabelled), work.part(0.4, 0.5));
        double[] onType = clarities(all, Indices.where(sample, links::isLabelled), commonTypes(), work.part(0.5, 0.7));
        double bar = Math.max(LEAST_CLARITY, Math.sqrt(2 * Logistic.log(all.length + 1.0)) - 0.5);
        int[] onLabels = clearest(onLabel, bar);
        int[] either = union(onLabels, clearest(onType, bar));
        Parallel.tasks(
                work.part(0.7, 1), either.length, () -> i -> all[either[i]] = all[either[i]].stored(links.size()));
        facets = Arrays.stream(union(onLabels, clearest(onType, BEYOND_DOUBT)))
                .mapToObj(i -> all[i])
                .toArray(Facet[]::new);
        forLabels = Arrays.stream(onLabels).mapToObj(i -> all[i]).collect(toList());
        forTypes = Arrays.stream(either).mapToObj(i -> all[i]).collect(toList());
        every = Arrays.stream(union(either, Indices.below(all.length)))
                .mapToObj(i -> all[i])
                .collect(toList());
        width = Arrays.stream(facets).mapToInt(facet -> 1 + shown(facet)).sum();
    }

    private List<IntPredicate> commonTypes() {
        return IntStream.range(0, Math.min(TYPES_SCREENED, links.groups() - 1))
                .<IntPredicate>mapToObj(group -> link -> links.group(link) == group)
                .collect(toList());
    }

    private double[] clarities(Facet[] all, int[] among, List<IntPredicate> outcomes, Work work) {
        double[] clarity = new double[all.length];
        for (IntPredicate outcome : all.length == 0 ? List.<IntPredicate>of() : outcomes) {
            FacetScreen screen = new FacetScreen(links, among, outcome);
            Parallel.tasks(work, all.length, () -> i -> clarity[i] = Math.max(clarity[i], screen.clarity(all[i])));
        }
        return clarity;
    }

    private static int[] clearest(double[] clarity, double least) {
        int[] best = Ranks.bestFirst(Indices.where(clarity.length, i -> clarity[i] >= least), i -> clarity[i]);
        return Arrays.copyOf(best, Math.min(MOST_FACETS, best.length));
    }

    private static int[] union(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                .distinct()
                .toArray();
    }

    private static int shown(Facet facet) {
        if (facet.isOrdered()) {
            return 1;
        }
        return facet.place() == Facet.Place.BOTH_ENDS ? 0 : Math.min(CLASSES_SHOWN, facet.classes() - 1);
    }

    /** The facets that bear on whether a link has a label, the clearest first. */
    public List<Facet> onLabels() {
        return Collections.unmodifiableList(forLabels);
    }

    /** Those, and the facets that tell the known types apart. */
    public List<Facet> onTypes() {
        return Collections.unmodifiableList(forTypes);
    }

    /** Those, and then all the other facets. */
    public List<Facet> all() {
        return Collections.unmodifiableList(every);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public Describer seeing(boolean[] visible) {
        int[] seen = Indices.where(sample, link -> visible[link]);
        float[][] surplus =
                Arrays.stream(facets).map(facet -> surplus(facet, seen)).toArray(float[][]::new);
        return (link, row, offset) -> {
            int at = offset;
            for (int i = 0; i < facets.length; i++) {
                Facet facet = facets[i];
                int group = facet.classOf(link);
                row[at++] = surplus[i][group];
                for (int shown = shown(facet); shown > 0; shown--) {
                    if (facet.isOrdered()) {
                        row[at++] = group;
                    } else {
                        row[at++] = group == shown ? 1 : 0;
                    }
                }
            }
        };
    }

    private float[] surplus(Facet facet, int[] seen) {
        float[] labelled = new float[facet.classes()];
        float[] counts = new float[labelled.length];
        float total = 0;
        for (int link : seen) {
            int group = facet.classOf(link);
            counts[group]++;
            labelled[group] += links.label(link);
            total += links.label(link);
        }
        float share = total / Math.max(1, seen.length);
        for (int group = 0; group < labelled.length; group++) {
            labelled[group] = (labelled[group] - share * counts[group]) / (counts[group] + PRIOR_LINKS);
        }
        return labelled;
    }
}
