package org.nabla.plugin.gephi.graph;

import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2Builder;
import org.nabla.core.Work;

/** Gephi's ForceAtlas 2, for a bounded number of rounds. */
public final class QuickLayout {
    /** Rounds times nodes: about ten seconds of work. */
    private static final int NODE_MOVES = 1_000_000;

    private static final int FEWEST_ROUNDS = 40;
    private static final int MOST_ROUNDS = 500;

    private QuickLayout() {}

    /**
     * On one thread, so that every run gives the same picture. If it is cancelled, the nodes stay where they have
     * got to.
     */
    public static void run(GraphModel model, Work work) {
        Node[] nodes = model.getGraph().getNodes().toArray();
        Positions.spread(nodes);
        ForceAtlas2 layout = new ForceAtlas2Builder().buildLayout();
        layout.setGraphModel(model);
        layout.resetPropertiesValues();
        layout.setThreadsCount(1);
        layout.setEdgeWeightInfluence(0.0);
        layout.setStrongGravityMode(true);
        layout.setGravity(0.1);
        layout.setScalingRatio(10.0);
        int rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, NODE_MOVES / Math.max(1, nodes.length)));
        layout.initAlgo();
        try {
            for (int round = 0; round < rounds; round++) {
                work.report((double) round / rounds);
                layout.goAlgo();
            }
        } finally {
            layout.endAlgo();
            Positions.fit(nodes, node -> nodes[node].x(), node -> nodes[node].y(), Positions.usualSpan(nodes.length));
        }
    }
}
