package org.nabla.core.conflict;

import java.util.Arrays;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * A graph with its nodes renumbered by falling degree. The rows that most links lead to then lie together in the cache,
 * and rows of one length follow each other, which lets the processor foresee where each loop ends.
 */
final class HubsFirst {
    final LinkGraph graph;
    private final int[] newLink;

    HubsFirst(LinkGraph original) {
        int[] order = Ranks.bestFirst(Indices.below(original.nodeCount()), original::degree);
        int[] newNode = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            newNode[order[place]] = place;
        }
        newLink = new int[original.linkCount()];
        graph = original.renumbered(newNode, newLink);
    }

    /** The new numbers of these links, in rising order. */
    int[] links(int[] original) {
        boolean[] chosen = new boolean[newLink.length];
        for (int link : original) {
            chosen[newLink[link]] = true;
        }
        return Indices.where(chosen.length, link -> chosen[link]);
    }

    int[] inOriginalOrder(int[] byNewLink) {
        int[] values = new int[newLink.length];
        Arrays.setAll(values, link -> byNewLink[newLink[link]]);
        return values;
    }
}
