package org.nabla.core.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nabla.core.math.Sampling;

/** How attractive each node is in each layer. Within a layer the values are 0 to n - 1, each once. */
public final class Attractiveness {
    private final int[][] nodeAtRank;
    private final int[][] rankOfNode;

    private Attractiveness(int[][] nodeAtRank) {
        this.nodeAtRank = nodeAtRank;
        rankOfNode = new int[nodeAtRank.length][nodeAtRank[0].length];
        for (int layer = 0; layer < nodeAtRank.length; layer++) {
            for (int rank = 0; rank < nodeCount(); rank++) {
                rankOfNode[layer][nodeAtRank[layer][rank]] = rank;
            }
        }
    }

    /**
     * Layers come in pairs with opposite orders. The first pair is the paper's; each further pair starts at another
     * node.
     */
    public static Attractiveness opposite(int nodes, int layers) {
        int[][] order = new int[layers][nodes];
        int pairs = (layers + 1) / 2;
        for (int layer = 0; layer < layers; layer++) {
            int offset = (int) ((long) (layer / 2) * nodes / pairs);
            boolean reversed = layer % 2 == 1;
            Arrays.setAll(order[layer], rank -> (offset + (reversed ? nodes - 1 - rank : rank)) % nodes);
        }
        return new Attractiveness(order);
    }

    /** Each layer has an order of its own, drawn uniformly. */
    public static Attractiveness random(int nodes, int layers, SplittableRandom random) {
        int[][] order = new int[layers][];
        Arrays.setAll(order, layer -> Sampling.permutation(nodes, random));
        return new Attractiveness(order);
    }

    public int nodeCount() {
        return nodeAtRank[0].length;
    }

    public int layerCount() {
        return nodeAtRank.length;
    }

    public int of(int layer, int node) {
        return nodeCount() - 1 - rank(layer, node);
    }

    /** 0 for the most attractive node. It is also the potential energy of a link into the node. */
    public int rank(int layer, int node) {
        return rankOfNode[layer][node];
    }

    int nodeAt(int layer, int rank) {
        return nodeAtRank[layer][rank];
    }
}
