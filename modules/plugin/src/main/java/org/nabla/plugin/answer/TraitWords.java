package org.nabla.plugin.answer;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Arrays;
import org.nabla.core.columns.Attribute;
import org.nabla.core.traits.Condition;
import org.nabla.core.traits.Trait;
import org.nabla.plugin.network.Network;
import org.nabla.plugin.text.Words;

/** Traits in the user's own words, such as "from guild = Predator to guild = Sessile". */
public final class TraitWords {
    private final Network data;

    public TraitWords(Network data) {
        this.data = data;
    }

    /** The trait with its share in the group, and among {@code others}. */
    String withShares(Trait trait, String others) {
        return phrase(trait) + " (" + Words.percent(trait.inGroup()) + ", against " + Words.percent(trait.elsewhere())
                + " of " + others + ")";
    }

    public String phrase(Trait trait) {
        switch (trait.kind()) {
            case RECIPROCAL:
                return "reciprocal, with an edge back";
            case ONE_WAY:
                return "one-way, with no edge back";
            case SELF_LOOP:
                return "from a node to itself";
            case FROM_NODES_WITHOUT_LABELS:
                return "from nodes with no labelled edge out";
            case TO_NODES_WITHOUT_LABELS:
                return "into nodes with no labelled edge in";
            case AT_NODES_WITHOUT_LABELS:
                return "at nodes with no labelled edge";
            case AT_HUBS:
                return "at "
                        + Arrays.stream(trait.hubs())
                                .mapToObj(node -> Words.shortened(data.nodeName(node)))
                                .collect(joining(", "))
                                .replaceFirst(", (?!.*, )", " or ");
            default:
                return conditional(
                        trait.kind(),
                        trait.conditions().get(0),
                        trait.conditions().get(trait.conditions().size() - 1));
        }
    }

    private static String conditional(Trait.Kind kind, Condition first, Condition last) {
        String title =
                first.column().map(column -> Words.shortened(column.title())).orElse("");
        switch (kind) {
            case FROM:
                return "from " + nodes(first);
            case TO:
                return "into " + nodes(first);
            case BOTH_ENDS:
                return "between nodes with " + test(first);
            case EITHER_END:
                return "at a node with " + test(first);
            case FROM_TO:
                return "from " + nodes(first) + " to " + nodes(last);
            case BETWEEN:
                return "between " + nodes(first) + " and " + nodes(last);
            case SAME:
                return "between nodes with the same " + title;
            case DIFFERENT:
                return "between nodes that differ in " + title;
            case DOWNHILL:
                return "from higher to lower " + title;
            case UPHILL:
                return "from lower to higher " + title;
            default:
                return first.column().isPresent() ? "with " + test(first) : "between nodes with " + test(first);
        }
    }

    private static String nodes(Condition condition) {
        return condition.relation() == Condition.Relation.IS ? test(condition) : "nodes with " + test(condition);
    }

    private static String test(Condition condition) {
        boolean least = condition.relation() == Condition.Relation.AT_LEAST;
        Attribute column = condition.column().orElse(null);
        if (column != null) {
            String title = Words.shortened(column.title());
            if (!column.isOrdered()) {
                String name = Words.shortened(column.names().get((int) condition.value()));
                return column.kind() == Attribute.Kind.LIST ? title + " including " + name : title + " = " + name;
            }
            if (column.kind() == Attribute.Kind.DATE) {
                String day = LocalDate.ofEpochDay((long) condition.value()).toString();
                return least ? title + " on or after " + day : title + " on or before " + day;
            }
            return least
                    ? title + " at least " + Words.value(condition.value())
                    : title + " at most " + Words.value(condition.value());
        }
        long count = (long) condition.value();
        String counted = counted(condition.quantity(), count == 1);
        return least
                ? "at least " + Words.number(count) + " " + counted
                : count == 0 ? "no " + counted : "at most " + Words.number(count) + " " + counted;
    }

    private static String counted(Condition.Quantity quantity, boolean one) {
        switch (quantity) {
            case INCOMING_EDGES:
                return one ? "incoming edge" : "incoming edges";
            case OUTGOING_EDGES:
                return one ? "outgoing edge" : "outgoing edges";
            case COMMON_NEIGHBOURS:
                return one ? "common neighbour" : "common neighbours";
            default:
                return one ? "edge" : "edges";
        }
    }
}
