package org.nabla.core.traits;

import java.util.Optional;
import org.nabla.core.graph.Attribute;

/** A test of one quantity of a node or an edge, such as "guild is Predator" or "at least 12 edges". */
public final class Condition {
    /** What is tested. */
    public enum Quantity {
        COLUMN,
        EDGES,
        INCOMING_EDGES,
        OUTGOING_EDGES,
        COMMON_NEIGHBOURS
    }

    /** How it is tested. */
    public enum Relation {
        IS,
        AT_LEAST,
        AT_MOST
    }

    final Measure measure;
    private final Relation relation;
    private final double value;

    Condition(Measure measure, Relation relation, double value) {
        this.measure = measure;
        this.relation = relation;
        this.value = value;
    }

    boolean holds(int row) {
        double own = measure.of(row);
        if (relation == Relation.IS) {
            return own == value;
        }
        return relation == Relation.AT_LEAST ? own >= value : own <= value;
    }

    public Quantity quantity() {
        return measure.quantity;
    }

    /** Present for {@link Quantity#COLUMN}. */
    public Optional<Attribute> column() {
        return Optional.ofNullable(measure.column);
    }

    public Relation relation() {
        return relation;
    }

    /** A number, or the place of a name in the column's names. */
    public double value() {
        return value;
    }
}
