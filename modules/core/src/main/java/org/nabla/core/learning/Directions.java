package org.nabla.core.learning;

import java.util.Arrays;
import java.util.BitSet;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;

/**
 * Finds links that run against their type. In a type such as "works at", a node is nearly always at the same end. A
 * link is backwards if both its ends are out of place. An end is so if the type's other links have it at the other end
 * more often, or if it has no other link of the type although nearly all nodes at that end have. A link that is
 * returned is never backwards. It is linear in the labelled links.
 */
final class Directions {
    /** A type has no sides if this share of the links at a node have it at the other end. */
    private static final double RARE = 0.15;

    /** How many more of the ends' other links have to speak against a link than for it. */
    private static final int LEAD = 3;

    private final BitSet backwards = new BitSet();
    private final LinkGraph graph;
    private final int[] out;
    private final int[] in;

    Directions(TypedNetwork network) {
        graph = network.graph();
        out = new int[graph.nodeCount()];
        in = new int[graph.nodeCount()];
        for (int type = 0; type < network.typeCount(); type++) {
            int[] links = network.seeds(type);
            count(links, 1);
            judge(links);
            count(links, -1);
        }
    }

    private void count(int[] links, int step) {
        for (int link : links) {
            out[graph.source(link)] += step;
            in[graph.target(link)] += step;
        }
    }

    private int otherLinks(int node) {
        return in[node] + out[node] - 1;
    }

    private void judge(int[] links) {
        int loneSources = Indices.count(links, link -> otherLinks(graph.source(link)) == 0);
        int loneTargets = Indices.count(links, link -> otherLinks(graph.target(link)) == 0);
        double mixed = Arrays.stream(links)
                .mapToDouble(link -> in[graph.source(link)] / Math.max(1.0, otherLinks(graph.source(link)))
                        + out[graph.target(link)] / Math.max(1.0, otherLinks(graph.target(link))))
                .sum();
        if (mixed >= RARE * (2.0 * links.length - loneSources - loneTargets)) {
            return;
        }
        for (int link : links) {
            int from = graph.source(link);
            int to = graph.target(link);
            int againstSource = in[from] - (out[from] - 1);
            int againstTarget = out[to] - (in[to] - 1);
            if ((againstSource > 0 || (otherLinks(from) == 0 && loneSources < RARE * links.length))
                    && (againstTarget > 0 || (otherLinks(to) == 0 && loneTargets < RARE * links.length))
                    && againstSource + againstTarget >= LEAD
                    && graph.link(to, from) < 0) {
                backwards.set(link);
            }
        }
    }

    boolean isBackwards(int link) {
        return backwards.get(link);
    }
}
