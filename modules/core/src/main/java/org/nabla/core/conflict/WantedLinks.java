package org.nabla.core.conflict;

import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;

/** The links whose count is still needed, grouped by either end. */
final class WantedLinks {
    final Adjacency bySource;
    final Adjacency byTarget;

    WantedLinks(LinkGraph graph, int[] links) {
        boolean all = links.length == graph.linkCount();
        bySource = all ? graph.out() : graph.bySource(links);
        byTarget = all ? graph.in() : graph.byTarget(links);
    }
}
