package org.nabla.core.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Sampling;

/** One state of the model: directed links without self-loops, each in one layer. */
public final class LayeredLinks {
    private final int[] source;
    private final int[] target;
    private final int[] layer;

    /** The arrays are kept. A pair of nodes may occur once in each layer. */
    public LayeredLinks(int[] source, int[] target, int[] layer) {
        this.source = source;
        this.target = target;
        this.layer = layer;
    }

    /** Distinct links drawn uniformly, and dealt at random to layers of the given sizes. */
    public static LayeredLinks random(int nodes, int[] layerSizes, SplittableRandom random) {
        int size = Arrays.stream(layerSizes).sum();
        long[] pairs = Sampling.distinct(size, (long) nodes * (nodes - 1), random);
        int[] source = new int[size];
        int[] target = new int[size];
        for (int i = 0; i < size; i++) {
            source[i] = (int) (pairs[i] / (nodes - 1));
            int other = (int) (pairs[i] % (nodes - 1));
            target[i] = other < source[i] ? other : other + 1;
        }
        int[] layer = new int[size];
        int[] order = Sampling.permutation(size, random);
        int dealt = 0;
        for (int l = 0; l < layerSizes.length; l++) {
            for (int i = 0; i < layerSizes[l]; i++) {
                layer[order[dealt++]] = l;
            }
        }
        return new LayeredLinks(source, target, layer);
    }

    public int size() {
        return source.length;
    }

    public int source(int link) {
        return source[link];
    }

    public int target(int link) {
        return target[link];
    }

    public int layer(int link) {
        return layer[link];
    }

    public int[] linksOf(int wantedLayer) {
        return IntStream.range(0, size())
                .filter(link -> layer[link] == wantedLayer)
                .toArray();
    }

    /** Each node's potential energy, summed over the layers (equation 1). */
    public long[] potentials(Attractiveness attractiveness) {
        long[] potential = new long[attractiveness.nodeCount()];
        for (int link = 0; link < size(); link++) {
            potential[source[link]] += attractiveness.rank(layer[link], target[link]);
        }
        return potential;
    }

    /** The links as edges whose types are their layers. */
    public TypedNetwork asNetwork(Attractiveness attractiveness) {
        EdgeList edges = new EdgeList(attractiveness.nodeCount());
        for (int link = 0; link < size(); link++) {
            edges.add(source[link], target[link], true, layer[link]);
        }
        return TypedNetwork.of(edges, attractiveness.layerCount());
    }
}
