package org.nabla.core.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.LinkGraph;

/**
 * One way to look at a column from a link: the value at one end, the pair of values, how the two compare, or the link's
 * own value. It sorts the links into classes, of which class 0 holds the gaps.
 */
public final class Facet {
    /** Where the value is taken. */
    public enum Place {
        SOURCE,
        TARGET,
        BOTH_ENDS,
        EDGE
    }

    /** Rarer categories share the last class. */
    private static final int MOST_CATEGORIES = 4000;

    private static final int PAIRED_CATEGORIES = 24;
    private static final int QUANTILES = 8;
    private static final int PAIRED_QUANTILES = 5;

    private final LinkColumn column;
    private final Place place;
    private final boolean ordered;
    private final int classes;
    private final IntUnaryOperator classOf;

    private Facet(LinkColumn column, Place place, boolean ordered, int classes, IntUnaryOperator classOf) {
        this.column = column;
        this.place = place;
        this.ordered = ordered;
        this.classes = classes;
        this.classOf = classOf;
    }

    /** All facets of a column. Numbers are cut into classes by a sample of the links. */
    static List<Facet> of(LinkColumn column, LabelledLinks links, int[] sample) {
        if (!column.attribute().ofNodes()) {
            return List.of(ofValue(column, Place.EDGE, column::value, links, sample));
        }
        LinkGraph graph = links.graph();
        IntToDoubleFunction source = link -> column.value(graph.source(link));
        IntToDoubleFunction target = link -> column.value(graph.target(link));
        List<Facet> facets = new ArrayList<>(List.of(
                ofValue(column, Place.SOURCE, source, links, sample),
                ofValue(column, Place.TARGET, target, links, sample)));
        Attribute attribute = column.attribute();
        if (attribute.isOrdered()) {
            Cuts coarse = Cuts.atQuantiles(sample, source, PAIRED_QUANTILES);
            Cuts fine = Cuts.atQuantiles(sample, source, 4 * QUANTILES);
            facets.add(ofPair(
                    column,
                    coarse.classes(),
                    link -> coarse.classOf(source.applyAsDouble(link)),
                    link -> coarse.classOf(target.applyAsDouble(link))));
            // Differences of ranks suit masses and counts, and differences of values suit ages and places.
            facets.add(ofNumber(
                    column,
                    Place.BOTH_ENDS,
                    link -> fine.rank(source.applyAsDouble(link)) - fine.rank(target.applyAsDouble(link)),
                    links,
                    sample));
            facets.add(ofNumber(
                    column,
                    Place.BOTH_ENDS,
                    link -> Math.abs(source.applyAsDouble(link) - target.applyAsDouble(link)),
                    links,
                    sample));
            return facets;
        }
        int paired = column.isItem()
                ? 2
                : Math.min(PAIRED_CATEGORIES, attribute.names().size()) + 1;
        facets.add(ofPair(
                column,
                paired,
                link -> category(source.applyAsDouble(link), paired),
                link -> category(target.applyAsDouble(link), paired)));
        if (attribute.kind() == Attribute.Kind.CATEGORY) {
            facets.add(new Facet(column, Place.BOTH_ENDS, true, 3, link -> {
                double gap = source.applyAsDouble(link) - target.applyAsDouble(link);
                if (Double.isNaN(gap)) {
                    return 0;
                }
                return gap == 0 ? 2 : 1;
            }));
        } else if (!column.isItem()) {
            facets.add(new Facet(
                    column,
                    Place.BOTH_ENDS,
                    true,
                    5,
                    link -> 1
                            + Math.min(
                                    3,
                                    attribute.shared(
                                            links.originalNode(graph.source(link)),
                                            links.originalNode(graph.target(link))))));
        }
        return facets;
    }

    private static Facet ofValue(
            LinkColumn column, Place place, IntToDoubleFunction value, LabelledLinks links, int[] sample) {
        if (column.attribute().isOrdered()) {
            return ofNumber(column, place, value, links, sample);
        }
        int classes = column.isItem()
                ? 2
                : Math.min(MOST_CATEGORIES, column.attribute().names().size()) + 1;
        return new Facet(column, place, false, classes, link -> category(value.applyAsDouble(link), classes));
    }

    private static Facet ofNumber(
            LinkColumn column, Place place, IntToDoubleFunction value, LabelledLinks links, int[] sample) {
        Cuts cuts = Cuts.atQuantilesAndSteps(sample, value, QUANTILES, links::isLabelled);
        return new Facet(column, place, true, cuts.classes(), link -> cuts.classOf(value.applyAsDouble(link)));
    }

    private static Facet ofPair(LinkColumn column, int classes, IntUnaryOperator source, IntUnaryOperator target) {
        return new Facet(
                column,
                Place.BOTH_ENDS,
                false,
                classes * classes,
                link -> classes * source.applyAsInt(link) + target.applyAsInt(link));
    }

    private static int category(double value, int classes) {
        return Double.isNaN(value) ? 0 : Math.min(classes - 1, (int) value + 1);
    }

    /** The same facet, with every link's class worked out once. */
    Facet stored(int links) {
        char[] stored = new char[links];
        for (int link = 0; link < links; link++) {
            stored[link] = (char) classOf.applyAsInt(link);
        }
        return new Facet(column, place, ordered, classes, link -> stored[link]);
    }

    public LinkColumn column() {
        return column;
    }

    public Place place() {
        return place;
    }

    /** Whether the classes from 1 on stand for rising values. */
    public boolean isOrdered() {
        return ordered;
    }

    public int classes() {
        return classes;
    }

    public int classOf(int link) {
        return classOf.applyAsInt(link);
    }
}
