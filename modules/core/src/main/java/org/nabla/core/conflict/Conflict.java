package org.nabla.core.conflict;

import java.util.ArrayList;
import java.util.List;
import org.nabla.core.graph.LinkGraph;

/** Why a link a→b conflicts with a seed c→d: the shortest paths a→x→d and c→y→b. */
public final class Conflict {
    private final int seed;
    private final int viaToSeedTarget;
    private final int viaFromSeedSource;

    private Conflict(int seed, int viaToSeedTarget, int viaFromSeedSource) {
        this.seed = seed;
        this.viaToSeedTarget = viaToSeedTarget;
        this.viaFromSeedSource = viaFromSeedSource;
    }

    /** The link's conflicts, in the order of the seeds. */
    public static List<Conflict> between(LinkGraph graph, int link, int[] seeds) {
        List<Conflict> conflicts = new ArrayList<>();
        for (int seed : seeds) {
            int x = graph.twoStepWitness(graph.source(link), graph.target(seed));
            int y = x < 0 ? -1 : graph.twoStepWitness(graph.source(seed), graph.target(link));
            if (y >= 0) {
                conflicts.add(new Conflict(seed, x, y));
            }
        }
        return conflicts;
    }

    public int seed() {
        return seed;
    }

    /** The node x. */
    public int viaToSeedTarget() {
        return viaToSeedTarget;
    }

    /** The node y. */
    public int viaFromSeedSource() {
        return viaFromSeedSource;
    }
}
