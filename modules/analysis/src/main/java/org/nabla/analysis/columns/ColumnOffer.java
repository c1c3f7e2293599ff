package org.nabla.analysis.columns;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.core.graph.Attribute;
import org.nabla.io.network.DataColumn;

/** One node or edge column, read for learning, with what speaks against using it. */
public final class ColumnOffer {
    private final DataColumn column;
    private final Attribute values;
    private final @Nullable Objection objection;

    ColumnOffer(DataColumn column, Attribute values, @Nullable Objection objection) {
        this.column = column;
        this.values = values;
        this.objection = objection;
    }

    public String title() {
        return column.title();
    }

    public boolean ofNodes() {
        return values.ofNodes();
    }

    /** A name that the settings take for this column alone. */
    public String key() {
        return (ofNodes() ? "node:" : "edge:") + column.id();
    }

    public Attribute values() {
        return values;
    }

    public Optional<Objection> objection() {
        return Optional.ofNullable(objection);
    }
}
