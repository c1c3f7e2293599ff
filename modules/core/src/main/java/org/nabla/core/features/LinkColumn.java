package org.nabla.core.features;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.columns.Attribute;

/** A column's values on the renumbered nodes or links. A list gives one such column for each of its commonest items. */
public final class LinkColumn {
    private static final int MOST_ITEMS = 12;

    private final Attribute attribute;
    private final int item;
    private final double[] values;

    private LinkColumn(Attribute attribute, int item, LabelledLinks links) {
        this.attribute = attribute;
        this.item = item;
        values = new double[attribute.ofNodes() ? links.graph().nodeCount() : links.size()];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < attribute.rows(); row++) {
            double value = item < 0 ? attribute.value(row) : attribute.has(row, item) ? item : Double.NaN;
            if (attribute.ofNodes()) {
                values[links.renumberedNode(row)] = value;
            } else {
                merge(links.forward(row), value);
                merge(links.backward(row), value);
            }
        }
    }

    /** Parallel edges give their link the least value, which does not depend on their order. */
    private void merge(int link, double value) {
        if (Double.isNaN(values[link]) || value < values[link]) {
            values[link] = value;
        }
    }

    public static List<LinkColumn> of(List<Attribute> attributes, LabelledLinks links, Work work) {
        List<List<LinkColumn>> columns = new ArrayList<>(Collections.nCopies(attributes.size(), List.of()));
        work.inParallel(attributes.size(), () -> place -> {
            Attribute attribute = attributes.get(place);
            int items = attribute.kind() == Attribute.Kind.LIST
                    ? Math.min(MOST_ITEMS, attribute.names().size())
                    : 0;
            columns.set(
                    place,
                    IntStream.range(-1, items)
                            .mapToObj(item -> new LinkColumn(attribute, item, links))
                            .collect(toList()));
        });
        return columns.stream().flatMap(List::stream).collect(toList());
    }

    public Attribute attribute() {
        return attribute;
    }

    /** Whether this only says if a list holds one item: it is then that item's number, or a gap. */
    public boolean isItem() {
        return item >= 0;
    }

    /** By node or by link, as the attribute is. NaN for a gap. */
    public double value(int row) {
        return values[row];
    }
}
