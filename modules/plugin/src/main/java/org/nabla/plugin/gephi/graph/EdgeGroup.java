package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toSet;
import static org.nabla.core.leads.Lead.Kind.OWN;

import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.NamedEdge;
import org.nabla.core.math.Thresholds;
import org.nabla.io.network.ScoreColumn;

/** A set of edges that the last run singled out. */
public final class EdgeGroup {
    /** What the edges have in common. Projects store the names. */
    public enum Kind {
        CANDIDATE_TYPE(ScoreColumn.NEW_TYPE, ScoreColumn.NOVELTY),
        LIKELY_TYPE(ScoreColumn.LIKELY_TYPE, ScoreColumn.LIKELY_TYPE_P),
        WORTH_LABELLING(ScoreColumn.NOVELTY, ScoreColumn.NOVELTY),
        D_TOP(ScoreColumn.D_TOP, ScoreColumn.NABLA),
        BLIND_SPOT(ScoreColumn.BLIND_SPOT, ScoreColumn.NOVELTY),
        SUBTYPE(ScoreColumn.SUBTYPE, ScoreColumn.PROPOSED_TYPE_P),
        PROPOSED_TYPE(ScoreColumn.PROPOSED_TYPE, ScoreColumn.PROPOSED_TYPE_P),
        POSITIVE_NABLA(ScoreColumn.NABLA, ScoreColumn.NABLA),
        DOUBTFUL_LABELS(ScoreColumn.LABEL_DOUBT, ScoreColumn.LABEL_DOUBT),
        OWN(ScoreColumn.OWN_CARD, ScoreColumn.NOVELTY);

        /** The column that says whether an edge belongs to the group. */
        public final ScoreColumn column;

        /** The column by which its edges are listed. */
        public final ScoreColumn ranking;

        Kind(ScoreColumn column, ScoreColumn ranking) {
            this.column = column;
            this.ranking = ranking;
        }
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
        Column column = columns.get(kind.column);
        Predicate<Edge> hasValue = edge -> value.equals(Objects.toString(ScoreColumns.cell(edge, column), null));
        switch (kind) {
            case OWN:
                return edge -> Card.numbersIn(Objects.toString(ScoreColumns.cell(edge, column), ""))
                        .contains(value);
            case POSITIVE_NABLA:
                return new SearchedEdges(model).and(edge -> ScoreColumns.number(edge, column) > 0);
            case DOUBTFUL_LABELS:
                return edge -> ScoreColumns.number(edge, column) > Thresholds.EVEN_CHANCE;
            case D_TOP:
                return edge -> Boolean.TRUE.equals(ScoreColumns.cell(edge, column));
            case LIKELY_TYPE:
                return new SearchedEdges(model)
                        .and(hasValue)
                        .and(edge -> ScoreColumns.cell(edge, columns.get(ScoreColumn.NEW_TYPE)) == null);
            case WORTH_LABELLING:
                Set<String> ids = columns.lastSummary().stream()
                        .flatMap(answer -> answer.worthLabelling().stream())
                        .map(NamedEdge::id)
                        .collect(toSet());
                return edge -> ids.contains(edge.getId().toString());
            default:
                return hasValue;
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
