package org.nabla.core.features;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.graph.Attribute;
import org.nabla.core.math.Parallel;

/** A column's values on the renumbered nodes or links. A list gives one such column for each of its commonest items. */
public final class LinkColumn {

    private final Attribute attribute;
    private final int item;
    private final double[] values;
    private final BitSet holders = new BitSet();

    private LinkColumn(Attribute attribute, int item, LabelledLinks links) {
        this.attribute = attribute;
        this.item = item;
        int owners = attribute.ofNodes() ? links.graph().nodeCount() : links.size();
        values = new double[item >= 0 ? 0 : owners];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < attribute.rows(); row++) {
            if (attribute.ofNodes()) {
                merge(links.renumberedNode(row), row);
            } else {
                merge(links.forward(row), row);
                merge(links.backward(row), row);
            }
        }
    }

    /** Parallel edges give their link the least value, which does not depend on their order. */
    private void merge(int place, int row) {
        if (item >= 0) {
            holders.set(place, holders.get(place) || attribute.has(row, item));
        } else if (Double.isNaN(values[place]) || attribute.value(row) < values[place]) {
            values[place] = attribute.value(row);
        }
    }

    public static List<LinkColumn> of(List<Attribute> attributes, LabelledLinks links, Work work) {
        List<List<LinkColumn>> columns = new ArrayList<>(Collections.nCopies(attributes.size(), List.of()));
        Parallel.tasks(work, attributes.size(), () -> place -> {
            Attribute attribute = attributes.get(place);
            boolean words = attribute.kind() == Attribute.Kind.WORDS;
            int items;
            if (words) {
                items = attribute.names().size();
            } else {
                items = attribute.hasItems()
                        ? Math.min(LinkProfile.MOST_VALUES, attribute.names().size())
                        : 0;
            }
            columns.set(
                    place,
                    IntStream.range(words ? 0 : -1, items)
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
        if (item < 0) {
            return values[row];
        }
        return holders.get(row) ? item : Double.NaN;
    }
}
