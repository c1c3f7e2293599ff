package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.core.learning.LabelDoubts;
import org.nabla.io.network.ScoreColumn;

/** A set of edges that the last run singled out. */
public final class EdgeGroup {
    /** What the edges have in common. */
    public enum Kind {
        CANDIDATE_TYPE,
        LIKELY_TYPE,
        WORTH_LABELLING,
        D_TOP,
        BLIND_SPOT,
        SUBTYPE,
        PROPOSED_TYPE,
        POSITIVE_NABLA,
        DOUBTFUL_LABELS,
        OWN
    }

    private final Kind kind;
    private final String value;

    /** The value is a card's number or a type's name, and empty otherwise. */
    public EdgeGroup(Kind kind, String value) {
        this.kind = kind;
        this.value = value;
    }

    public static EdgeGroup of(Card card) {
        return new EdgeGroup(Kind.valueOf(card.kind().name()), Integer.toString(card.number()));
    }

    public Kind kind() {
        return kind;
    }

    public String value() {
        return value;
    }

    public Predicate<Edge> members(GraphModel model) {
        ScoreColumns columns = ScoreColumns.in(model);
        switch (kind) {
            case CANDIDATE_TYPE:
                return edge -> value.equals(String.valueOf(ScoreColumns.cell(edge, columns.get(ScoreColumn.NEW_TYPE))));
            case BLIND_SPOT:
            case SUBTYPE:
            case PROPOSED_TYPE:
                Column column = columns.get(ScoreColumn.valueOf(kind.name()));
                return edge -> value.equals(Objects.toString(ScoreColumns.cell(edge, column), null));
            case OWN:
                return edge -> List.of(Objects.toString(ScoreColumns.cell(edge, columns.get(ScoreColumn.OWN_CARD)), "")
                                .split("; ", -1))
                        .contains(value);
            case POSITIVE_NABLA:
                return new SearchedEdges(model)
                        .and(edge -> ScoreColumns.number(edge, columns.get(ScoreColumn.NABLA)) > 0);
            case DOUBTFUL_LABELS:
                return edge -> ScoreColumns.number(edge, columns.get(ScoreColumn.LABEL_DOUBT)) > LabelDoubts.DOUBTFUL;
            case LIKELY_TYPE:
                return new SearchedEdges(model)
                        .and(edge -> value.equals(ScoreColumns.cell(edge, columns.get(ScoreColumn.LIKELY_TYPE)))
                                && ScoreColumns.cell(edge, columns.get(ScoreColumn.NEW_TYPE)) == null);
            case D_TOP:
                return edge -> Boolean.TRUE.equals(ScoreColumns.cell(edge, columns.get(ScoreColumn.D_TOP)));
            default:
                Set<String> ids = columns.lastDigest().stream()
                        .flatMap(answer -> answer.worthLabelling().stream())
                        .map(NamedEdge::id)
                        .collect(toSet());
                return edge -> ids.contains(edge.getId().toString());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EdgeGroup
                && kind == ((EdgeGroup) other).kind
                && value.equals(((EdgeGroup) other).value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, value);
    }
}
