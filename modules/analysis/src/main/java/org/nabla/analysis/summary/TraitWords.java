package org.nabla.analysis.summary;

import static java.util.stream.Collectors.joining;
import static org.nabla.io.text.Texts.say;

import java.time.LocalDate;
import java.util.Arrays;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.core.graph.Attribute;
import org.nabla.core.traits.Condition;
import org.nabla.core.traits.Trait;
import org.nabla.io.text.Words;

/** Traits in the user's own words, such as "into nodes whose trade is clinic". */
public final class TraitWords {
    private final TypedGraph graph;

    public TraitWords(TypedGraph graph) {
        this.graph = graph;
    }

    /** The trait with its share in the group, and among {@code others}. */
    String withShares(Trait trait, String others) {
        return say("TraitWords.withShares", phrase(trait), trait.inGroup(), trait.elsewhere(), others);
    }

    public String phrase(Trait trait) {
        switch (trait.kind()) {
            case RECIPROCAL:
                return say("TraitWords.reciprocal");
            case RETURNED_AS:
                return say("TraitWords.returnedAs", graph.typeName(trait.named()[0]));
            case ONE_WAY:
                return say("TraitWords.oneWay");
            case SELF_LOOP:
                return say("TraitWords.selfLoop");
            case FROM_NODES_WITHOUT_LABELS:
                return say("TraitWords.bareSource");
            case TO_NODES_WITHOUT_LABELS:
                return say("TraitWords.bareTarget");
            case AT_NODES_WITHOUT_LABELS:
                return say("TraitWords.bareEnd");
            case SOURCE_BESIDE:
                return say("TraitWords.source", beside(trait));
            case TARGET_BESIDE:
                return say("TraitWords.target", beside(trait));
            case END_BESIDE:
                return trait.named()[2] == 1
                        ? say("TraitWords.bothEnds", beside(trait))
                        : say("TraitWords.eitherEnd", beside(trait));
            case AT_HUBS:
                return say(
                        "TraitWords.atHubs",
                        Arrays.stream(trait.named())
                                .mapToObj(node -> Words.shortened(graph.data().nodeName(node)))
                                .collect(joining(", "))
                                .replaceFirst(", (?!.*, )", " or "));
            default:
                return conditional(
                        trait.kind(),
                        trait.conditions().get(0),
                        trait.conditions().get(trait.conditions().size() - 1));
        }
    }

    private String beside(Trait trait) {
        String type = Words.quote(graph.typeName(trait.named()[0]));
        String way;
        if (trait.kind() == Trait.Kind.END_BESIDE) {
            way = "";
        } else {
            way = trait.named()[1] == 1 ? say("TraitWords.out") : say("TraitWords.in");
        }
        return trait.named()[2] == 1
                ? say("TraitWords.typeBeside", type, way)
                : say("TraitWords.typeNotBeside", type, way);
    }

    private static String conditional(Trait.Kind kind, Condition first, Condition last) {
        String title =
                first.column().map(column -> Words.shortened(column.title())).orElse("");
        switch (kind) {
            case FROM:
                return say("TraitWords.source", clause(first));
            case TO:
                return say("TraitWords.target", clause(first));
            case BOTH_ENDS:
                return say("TraitWords.bothEnds", clause(first));
            case EITHER_END:
                return say("TraitWords.eitherEnd", clause(first));
            case FROM_TO:
                return say("TraitWords.sourceAndTarget", clause(first), clause(last));
            case BETWEEN:
                return say("TraitWords.twoEnds", clause(first), clause(last));
            case SAME:
                return say("TraitWords.sameValue", title);
            case DIFFERENT:
                return say("TraitWords.differentValue", title);
            case DOWNHILL:
                return say("TraitWords.downhill", title);
            case UPHILL:
                return say("TraitWords.uphill", title);
            default:
                return first.column().isPresent() ? clause(first) : say("TraitWords.bothEnds", clause(first));
        }
    }

    /** What follows "nodes" or "edges": "whose trade is clinic", or "with at least 3 edges". */
    private static String clause(Condition condition) {
        boolean isCategory = condition
                .column()
                .filter(column -> !column.isOrdered()
                        && column.kind() != Attribute.Kind.WORDS
                        && column.kind() != Attribute.Kind.LIST)
                .isPresent();
        return isCategory ? test(condition) : say("TraitWords.with", test(condition));
    }

    private static String test(Condition condition) {
        boolean least = condition.relation() == Condition.Relation.AT_LEAST;
        Attribute column = condition.column().orElse(null);
        if (column != null) {
            String title = Words.shortened(column.title());
            if (!column.isOrdered()) {
                String name = Words.shortened(column.names().get((int) condition.value()));
                if (column.kind() == Attribute.Kind.WORDS) {
                    return say("TraitWords.word", title, name);
                }
                return column.kind() == Attribute.Kind.LIST
                        ? say("TraitWords.listItem", title, name)
                        : say("TraitWords.category", title, name);
            }
            if (column.kind() == Attribute.Kind.DATE) {
                String day = LocalDate.ofEpochDay((long) condition.value()).toString();
                return least ? say("TraitWords.dateFrom", title, day) : say("TraitWords.dateUntil", title, day);
            }
            return least
                    ? say("TraitWords.valueFrom", title, Words.value(condition.value()))
                    : say("TraitWords.valueUntil", title, Words.value(condition.value()));
        }
        long count = (long) condition.value();
        String counted = counted(condition.quantity(), count == 1);
        if (least) {
            return say("TraitWords.countFrom", count, counted);
        }
        return count == 0 ? say("TraitWords.countZero", counted) : say("TraitWords.countUntil", count, counted);
    }

    private static String counted(Condition.Quantity quantity, boolean one) {
        switch (quantity) {
            case INCOMING_EDGES:
                return one ? say("TraitWords.incomingEdge") : say("TraitWords.incomingEdges");
            case OUTGOING_EDGES:
                return one ? say("TraitWords.outgoingEdge") : say("TraitWords.outgoingEdges");
            case COMMON_NEIGHBOURS:
                return one ? say("TraitWords.commonNeighbour") : say("TraitWords.commonNeighbours");
            default:
                return one ? "edge" : "edges";
        }
    }
}
