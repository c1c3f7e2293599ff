package org.nabla.plugin.gephi.graph;

import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;

/** The one order in which Gephi's locks may be taken. */
public final class Locks {
    private Locks() {}

    /**
     * Every change to a table goes through here. Adding a column takes the table's lock and then the graph's, a
     * running filter takes them the other way round, and so the graph's has to be held first.
     */
    public static void writing(GraphModel model, Runnable change) {
        Graph graph = model.getGraph();
        graph.writeLock();
        try {
            change.run();
        } finally {
            graph.writeUnlock();
        }
    }
}
