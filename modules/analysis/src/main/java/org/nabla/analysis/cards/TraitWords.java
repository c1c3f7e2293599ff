package org.nabla.analysis.cards;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Arrays;
import org.nabla.analysis.run.TypedGraph;
import org.nabla.core.columns.Attribute;
import org.nabla.core.traits.Condition;
import org.nabla.core.traits.Trait;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** Traits in the user's own words, such as "into nodes whose trade is clinic". */
public final class TraitWords {
    private final TypedGraph graph;

    public TraitWords(TypedGraph graph) {
        this.graph = graph;
    }

    /** The trait with its share in the group, and among {@code others}. */
    String withShares(Trait trait, String others) {
        return Texts.of(
                TraitWords.class,
                "withShares",
                phrase(trait),
                Words.percent(trait.inGroup()),
                Words.percent(trait.elsewhere()),
                others);
    }

    public String phrase(Trait trait) {
        switch (trait.kind()) {
            case RECIPROCAL:
                return Texts.of(TraitWords.class, "reciprocal");
            case RETURNED_AS:
                return Texts.of(TraitWords.class, "returnedAs", Words.quote(graph.typeName(trait.named()[0])));
            case ONE_WAY:
                return Texts.of(TraitWords.class, "oneWay");
            case SELF_LOOP:
                return Texts.of(TraitWords.class, "selfLoop");
            case FROM_NODES_WITHOUT_LABELS:
                return Texts.of(TraitWords.class, "bareSource");
            case TO_NODES_WITHOUT_LABELS:
                return Texts.of(TraitWords.class, "bareTarget");
            case AT_NODES_WITHOUT_LABELS:
                return Texts.of(TraitWords.class, "bareEnd");
            case SOURCE_BESIDE:
                return Texts.of(TraitWords.class, "source", beside(trait));
            case TARGET_BESIDE:
                return Texts.of(TraitWords.class, "target", beside(trait));
            case END_BESIDE:
                return trait.named()[2] == 1
                        ? Texts.of(TraitWords.class, "bothEnds", beside(trait))
                        : Texts.of(TraitWords.class, "eitherEnd", beside(trait));
            case AT_HUBS:
                return Texts.of(
                        TraitWords.class,
                        "atHubs",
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
        String way = trait.kind() == Trait.Kind.END_BESIDE
                ? ""
                : trait.named()[1] == 1 ? Texts.of(TraitWords.class, "out") : Texts.of(TraitWords.class, "in");
        return trait.named()[2] == 1
                ? Texts.of(TraitWords.class, "typeBeside", type, way)
                : Texts.of(TraitWords.class, "typeNotBeside", type, way);
    }

    private static String conditional(Trait.Kind kind, Condition first, Condition last) {
        String title =
                first.column().map(column -> Words.shortened(column.title())).orElse("");
        switch (kind) {
            case FROM:
                return Texts.of(TraitWords.class, "source", clause(first));
            case TO:
                return Texts.of(TraitWords.class, "target", clause(first));
            case BOTH_ENDS:
                return Texts.of(TraitWords.class, "bothEnds", clause(first));
            case EITHER_END:
                return Texts.of(TraitWords.class, "eitherEnd", clause(first));
            case FROM_TO:
                return Texts.of(TraitWords.class, "sourceAndTarget", clause(first), clause(last));
            case BETWEEN:
                return Texts.of(TraitWords.class, "twoEnds", clause(first), clause(last));
            case SAME:
                return Texts.of(TraitWords.class, "sameValue", title);
            case DIFFERENT:
                return Texts.of(TraitWords.class, "differentValue", title);
            case DOWNHILL:
                return Texts.of(TraitWords.class, "downhill", title);
            case UPHILL:
                return Texts.of(TraitWords.class, "uphill", title);
            default:
                return first.column().isPresent()
                        ? clause(first)
                        : Texts.of(TraitWords.class, "bothEnds", clause(first));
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
        return isCategory ? test(condition) : Texts.of(TraitWords.class, "with", test(condition));
    }

    private static String test(Condition condition) {
        boolean least = condition.relation() == Condition.Relation.AT_LEAST;
        Attribute column = condition.column().orElse(null);
        if (column != null) {
            String title = Words.shortened(column.title());
            if (!column.isOrdered()) {
                String name = Words.shortened(column.names().get((int) condition.value()));
                if (column.kind() == Attribute.Kind.WORDS) {
                    return Texts.of(TraitWords.class, "word", title, Words.quote(name));
                }
                return column.kind() == Attribute.Kind.LIST
                        ? Texts.of(TraitWords.class, "listItem", title, name)
                        : Texts.of(TraitWords.class, "category", title, name);
            }
            if (column.kind() == Attribute.Kind.DATE) {
                String day = LocalDate.ofEpochDay((long) condition.value()).toString();
                return least
                        ? Texts.of(TraitWords.class, "dateFrom", title, day)
                        : Texts.of(TraitWords.class, "dateUntil", title, day);
            }
            return least
                    ? Texts.of(TraitWords.class, "valueFrom", title, Words.value(condition.value()))
                    : Texts.of(TraitWords.class, "valueUntil", title, Words.value(condition.value()));
        }
        long count = (long) condition.value();
        String counted = counted(condition.quantity(), count == 1);
        return least
                ? Texts.of(TraitWords.class, "countFrom", Words.number(count), counted)
                : count == 0
                        ? Texts.of(TraitWords.class, "countZero", counted)
                        : Texts.of(TraitWords.class, "countUntil", Words.number(count), counted);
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
