package org.nabla.analysis.figure;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.ScoreColumn;

/** The edges of a run with their values in Nabla's columns, whether those are in Gephi's graph or in a result. */
public interface ScoredEdges<E> {
    List<E> all();

    /** Null where the column or the value is missing. */
    @Nullable
    Object cell(E edge, ScoreColumn column);

    /** Whether the edge has no label, and no labelled edge joins the same nodes. */
    boolean isSearched(E edge);

    boolean isKnownType(String name);

    default String text(E edge, ScoreColumn column) {
        return Objects.toString(cell(edge, column), "");
    }

    /** NaN where the column or the value is missing. */
    default double number(E edge, ScoreColumn column) {
        Object value = cell(edge, column);
        return value instanceof Number ? ((Number) value).doubleValue() : Double.NaN;
    }
}
