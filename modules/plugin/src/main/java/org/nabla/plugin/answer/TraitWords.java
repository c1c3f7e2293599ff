package org.nabla.plugin.answer;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Arrays;
import org.nabla.core.columns.Attribute;
import org.nabla.core.traits.Condition;
import org.nabla.core.traits.Trait;
import org.nabla.plugin.network.Network;
import org.nabla.plugin.text.Texts;
import org.nabla.plugin.text.Words;

/** Traits in the user's own words, such as "from guild = Predator to guild = Sessile". */
public final class TraitWords {
    private final Network data;

    public TraitWords(Network data) {
        this.data = data;
    }

    /** The trait with its share in the group, and among {@code others}. */
    String withShares(Trait trait, String others) {
        return Texts.of(
                TraitWords.class,
                "againstOf",
                phrase(trait),
                Words.percent(trait.inGroup()),
                Words.percent(trait.elsewhere()),
                others);
    }

    public String phrase(Trait trait) {
        switch (trait.kind()) {
            case RECIPROCAL:
                return Texts.of(TraitWords.class, "reciprocalWithEdge");
            case ONE_WAY:
                return Texts.of(TraitWords.class, "oneWayWith");
            case SELF_LOOP:
                return Texts.of(TraitWords.class, "fromNodeTo");
            case FROM_NODES_WITHOUT_LABELS:
                return Texts.of(TraitWords.class, "fromNodesWith");
            case TO_NODES_WITHOUT_LABELS:
                return Texts.of(TraitWords.class, "intoNodesWith");
            case AT_NODES_WITHOUT_LABELS:
                return Texts.of(TraitWords.class, "atNodesWith");
            case AT_HUBS:
                return Texts.of(
                        TraitWords.class,
                        "at",
                        Arrays.stream(trait.hubs())
                                .mapToObj(node -> Words.shortened(data.nodeName(node)))
                                .collect(joining(", "))
                                .replaceFirst(", (?!.*, )", " or "));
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
                return Texts.of(TraitWords.class, "from", nodes(first));
            case TO:
                return Texts.of(TraitWords.class, "into", nodes(first));
            case BOTH_ENDS:
                return Texts.of(TraitWords.class, "betweenNodesWith", test(first));
            case EITHER_END:
                return Texts.of(TraitWords.class, "atNodeWith", test(first));
            case FROM_TO:
                return Texts.of(TraitWords.class, "fromTo", nodes(first), nodes(last));
            case BETWEEN:
                return Texts.of(TraitWords.class, "betweenAnd", nodes(first), nodes(last));
            case SAME:
                return Texts.of(TraitWords.class, "betweenNodesWithSame", title);
            case DIFFERENT:
                return Texts.of(TraitWords.class, "betweenNodesThat", title);
            case DOWNHILL:
                return Texts.of(TraitWords.class, "fromHigherTo", title);
            case UPHILL:
                return Texts.of(TraitWords.class, "fromLowerTo", title);
            default:
                return first.column().isPresent()
                        ? Texts.of(TraitWords.class, "with", test(first))
                        : Texts.of(TraitWords.class, "betweenNodesWith", test(first));
        }
    }

    private static String nodes(Condition condition) {
        return condition.relation() == Condition.Relation.IS
                ? test(condition)
                : Texts.of(TraitWords.class, "nodesWith", test(condition));
    }

    private static String test(Condition condition) {
        boolean least = condition.relation() == Condition.Relation.AT_LEAST;
        Attribute column = condition.column().orElse(null);
        if (column != null) {
            String title = Words.shortened(column.title());
            if (!column.isOrdered()) {
                String name = Words.shortened(column.names().get((int) condition.value()));
                return column.kind() == Attribute.Kind.LIST
                        ? Texts.of(TraitWords.class, "including", title, name)
                        : title + " = " + name;
            }
            if (column.kind() == Attribute.Kind.DATE) {
                String day = LocalDate.ofEpochDay((long) condition.value()).toString();
                return least
                        ? Texts.of(TraitWords.class, "onOrAfter", title, day)
                        : Texts.of(TraitWords.class, "onOrBefore", title, day);
            }
            return least
                    ? Texts.of(TraitWords.class, "atLeast", title, Words.value(condition.value()))
                    : Texts.of(TraitWords.class, "atMost", title, Words.value(condition.value()));
        }
        long count = (long) condition.value();
        String counted = counted(condition.quantity(), count == 1);
        return least
                ? Texts.of(TraitWords.class, "atLeast4", Words.number(count), counted)
                : count == 0
                        ? Texts.of(TraitWords.class, "no", counted)
                        : Texts.of(TraitWords.class, "atMost4", Words.number(count), counted);
    }

    private static String counted(Condition.Quantity quantity, boolean one) {
        switch (quantity) {
            case INCOMING_EDGES:
                return one ? Texts.of(TraitWords.class, "incomingEdge") : Texts.of(TraitWords.class, "incomingEdges");
            case OUTGOING_EDGES:
                return one ? Texts.of(TraitWords.class, "outgoingEdge") : Texts.of(TraitWords.class, "outgoingEdges");
            case COMMON_NEIGHBOURS:
                return one
                        ? Texts.of(TraitWords.class, "commonNeighbour")
                        : Texts.of(TraitWords.class, "commonNeighbours");
            default:
                return one ? "edge" : "edges";
        }
    }
}
