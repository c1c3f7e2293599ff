package org.nabla.core.leads;

import java.util.BitSet;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;

/**
 * Finds links that run against their type. In a type such as "works at", a node is nearly always at the same end. A
 * link is backwards if the other links of its type put its source among the targets, or its target among the sources,
 * and neither end speaks for it. It is linear in the labelled links.
 */
final class Directions {
    /** From this share on, a type has no sides. */
    private static final double MOST_MIXED = 0.15;

    /** How many more of the ends' other links have to speak against a link than for it. */
    private static final int LEAD = 3;

    private final BitSet backwards = new BitSet();

    Directions(TypedNetwork network) {
        LinkGraph graph = network.graph();
        int[] out = new int[graph.nodeCount()];
        int[] in = new int[graph.nodeCount()];
        for (int type = 0; type < network.typeCount(); type++) {
            int[] links = network.seeds(type);
            for (int link : links) {
                out[graph.source(link)]++;
                in[graph.target(link)]++;
            }
            double mixed = 0;
            int judged = 0;
            for (int link : links) {
                int from = graph.source(link);
                int to = graph.target(link);
                mixed += in[from] / Math.max(1.0, in[from] + out[from] - 1)
                        + out[to] / Math.max(1.0, in[to] + out[to] - 1);
                judged += Integer.signum(in[from] + out[from] - 1) + Integer.signum(in[to] + out[to] - 1);
            }
            for (int link : mixed < MOST_MIXED * judged ? links : new int[0]) {
                int asTarget = in[graph.source(link)] - (out[graph.source(link)] - 1);
                int asSource = out[graph.target(link)] - (in[graph.target(link)] - 1);
                if (asTarget >= 0 && asSource >= 0 && asTarget + asSource >= LEAD) {
                    backwards.set(link);
                }
            }
            for (int link : links) {
                out[graph.source(link)] = 0;
                in[graph.target(link)] = 0;
            }
        }
    }

    boolean isBackwards(int link) {
        return backwards.get(link);
    }
}
