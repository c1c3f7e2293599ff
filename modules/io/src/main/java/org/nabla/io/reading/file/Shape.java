package org.nabla.io.reading.file;

import static org.nabla.io.text.Texts.say;

import java.util.Locale;

/** What the rows and the columns of a table stand for. */
public enum Shape {
    /** A row for each edge. */
    EDGES,
    /** Rows and columns are nodes, and cells are edges. */
    MATRIX,
    /** A row for each node: its name, then its neighbours. */
    ADJACENCY,
    /** A row for each pair of nodes, and a column for each relation. */
    RELATIONS;

    /** As the command line spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return say("Shape." + word());
    }
}
