package org.nabla.core.traits;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Something easy to say of a link, with how often it holds in a group and among the links that the group is set
 * against.
 */
public final class Trait {
    /** The form of the statement. */
    public enum Kind {
        RECIPROCAL,
        /** The edge back has a certain known type. */
        RETURNED_AS,
        ONE_WAY,
        SELF_LOOP,
        FROM_NODES_WITHOUT_LABELS,
        TO_NODES_WITHOUT_LABELS,
        AT_NODES_WITHOUT_LABELS,
        /** One of a few named nodes is an end. */
        AT_HUBS,
        /** An end has other edges of a certain known type, or has none. */
        SOURCE_BESIDE,
        TARGET_BESIDE,
        END_BESIDE,
        /** The condition holds for the source. */
        FROM,
        TO,
        BOTH_ENDS,
        EITHER_END,
        /** The first condition holds for the source and the second for the target. */
        FROM_TO,
        /** The two conditions hold for the two ends, in either order. */
        BETWEEN,
        /** The condition holds for the edge itself. */
        WITH,
        /** The ends agree in the condition's column. */
        SAME,
        DIFFERENT,
        /** The source has more of the condition's quantity than the target. */
        DOWNHILL,
        UPHILL
    }

    private final Kind kind;
    private final List<Condition> conditions;
    private final int[] named;
    private final IntPredicate test;
    private final double inGroup;
    private final double elsewhere;

    Trait(Kind kind, List<Condition> conditions, int[] named, IntPredicate test, double inGroup, double elsewhere) {
        this.kind = kind;
        this.conditions = conditions;
        this.named = named;
        this.test = test;
        this.inGroup = inGroup;
        this.elsewhere = elsewhere;
    }

    public Kind kind() {
        return kind;
    }

    /** None, one or two, as the kind needs. */
    public List<Condition> conditions() {
        return conditions;
    }

    /**
     * For {@link Kind#AT_HUBS}, the nodes in the user's numbering. For {@link Kind#RETURNED_AS}, the type. For what
     * lies beside an end: the type, 1 if those edges leave it, and 1 if it has any.
     */
    public int[] named() {
        return named.clone();
    }

    public boolean holds(int link) {
        return test.test(link);
    }

    public double inGroup() {
        return inGroup;
    }

    public double elsewhere() {
        return elsewhere;
    }

    /** Whether it only counts edges or neighbours. */
    public boolean isOfDegree() {
        return !conditions.isEmpty() && !isOfColumn();
    }

    public boolean isOfColumn() {
        return !conditions.isEmpty() && conditions.get(0).column().isPresent();
    }
}
