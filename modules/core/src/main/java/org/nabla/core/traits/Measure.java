package org.nabla.core.traits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nabla.core.features.LinkColumn;
import org.nabla.core.graph.Attribute;

/** One quantity on all nodes or on all links. */
final class Measure {
    private static final int MOST_VALUES = 3;
    /** Bounds are tried where they would hold for these shares of a group. */
    private static final double[] SHARES_COVERED = {0.6, 0.75, 0.9};

    final Condition.Quantity quantity;
    final @Nullable Attribute column;
    final boolean ofNodes;
    private final IntToDoubleFunction values;

    Measure(Condition.Quantity quantity, boolean ofNodes, IntToDoubleFunction values) {
        this.quantity = quantity;
        this.ofNodes = ofNodes;
        this.values = values;
        column = null;
    }

    Measure(LinkColumn of) {
        quantity = Condition.Quantity.COLUMN;
        column = of.attribute();
        ofNodes = column.ofNodes();
        values = of::value;
    }

    double of(int row) {
        return values.applyAsDouble(row);
    }

    boolean isOrdered() {
        return column == null || column.isOrdered();
    }

    /** The conditions that hold for many of these rows. */
    List<Condition> conditions(int[] rows) {
        double[] sorted = Arrays.stream(rows)
                .mapToDouble(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        List<Condition> conditions = new ArrayList<>();
        if (isOrdered() && sorted.length > 0) {
            for (double share : SHARES_COVERED) {
                int place = (int) (share * sorted.length);
                conditions.add(new Condition(this, Condition.Relation.AT_MOST, sorted[place]));
                conditions.add(new Condition(this, Condition.Relation.AT_LEAST, sorted[sorted.length - 1 - place]));
            }
            return conditions;
        }
        Map<Double, Integer> counts = new TreeMap<>();
        Arrays.stream(sorted).forEach(value -> counts.merge(value, 1, Integer::sum));
        counts.entrySet().stream()
                .sorted(Map.Entry.<Double, Integer>comparingByValue().reversed())
                .limit(MOST_VALUES)
                .forEachOrdered(entry -> conditions.add(new Condition(this, Condition.Relation.IS, entry.getKey())));
        return conditions;
    }
}
