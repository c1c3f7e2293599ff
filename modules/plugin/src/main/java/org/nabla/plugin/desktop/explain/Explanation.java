package org.nabla.plugin.desktop.explain;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;

/** An answer in words, a table of the evidence, and the edges that each row of the table is about. */
public interface Explanation {
    /** The part that an edge plays. An edge that plays several takes the first. */
    enum Role {
        ASKED,
        CONFLICTING,
        ALIKE,
        PATH
    }

    String headline();

    List<String> paragraphs();

    List<String> headings();

    int rowCount();

    List<String> row(int row);

    /** The edges behind the given rows. */
    Map<Edge, Role> edges(IntStream rows);
}
