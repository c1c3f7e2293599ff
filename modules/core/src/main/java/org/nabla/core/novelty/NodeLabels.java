package org.nabla.core.novelty;

import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;

/** The labels at each node, leaving out a link's own. Linear in the links. */
final class NodeLabels {
    private final LabelledLinks links;
    private final LinkGraph graph;
    private final int[] out;
    private final int[] in;

    NodeLabels(LabelledLinks links) {
        this.links = links;
        graph = links.graph();
        out = new int[graph.nodeCount()];
        in = new int[graph.nodeCount()];
        for (int link = 0; link < links.size(); link++) {
            out[graph.source(link)] += links.label(link);
            in[graph.target(link)] += links.label(link);
        }
    }

    /** The other links out of the link's source, or else into its target. */
    int others(int link, boolean atSource) {
        return (atSource ? graph.out().degree(graph.source(link)) : graph.in().degree(graph.target(link))) - 1;
    }

    int labelledOthers(int link, boolean atSource) {
        return (atSource ? out[graph.source(link)] : in[graph.target(link)]) - links.label(link);
    }

    /** The other links of one of the link's ends, in either direction. */
    int around(int node, int link) {
        return Math.max(0, graph.degree(node) - own(link));
    }

    int labelledAround(int node, int link) {
        return out[node] + in[node] - links.label(link) - (own(link) == 2 ? links.label(links.twin(link)) : 0);
    }

    private int own(int link) {
        return links.twin(link) == link && graph.source(link) != graph.target(link) ? 1 : 2;
    }

    private boolean isBlank(int link, boolean atSource) {
        return others(link, atSource) > 0
                && labelledOthers(link, atSource) <= Assumption.BLANK * others(link, atSource);
    }

    /** Whether the link has an end whose other links in that role have next to no label. */
    boolean isBlank(int link) {
        return isBlank(link, true) || isBlank(link, false);
    }

    int labelledNodes() {
        return Indices.count(out.length, node -> out[node] + in[node] > 0);
    }
}
