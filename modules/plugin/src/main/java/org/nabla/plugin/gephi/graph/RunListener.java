package org.nabla.plugin.gephi.graph;

import org.gephi.graph.api.GraphModel;

/** Hears, through Lookup, that a detection has written its scores. It is called on the detection's thread. */
public interface RunListener {
    void ran(GraphModel model);

    /** A saved workspace with scores is shown again, with the filter that it had. */
    void reopened(GraphModel model);
}
