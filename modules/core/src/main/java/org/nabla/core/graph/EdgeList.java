package org.nabla.core.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.nabla.core.math.Indices;

/** A network's edges as they were read, before parallel ones merge into links. Nodes and types are numbered from 0. */
public final class EdgeList {
    private final int[] nodeKeys;
    private final BitSet undirected = new BitSet();
    private int[] sources;
    private int[] targets;
    private int[][] types;
    private int size;

    /** Each node's key is a hash of its id. It only breaks ties between nodes that the structure cannot tell apart. */
    public EdgeList(int[] nodeKeys, int expectedEdges) {
        this.nodeKeys = nodeKeys.clone();
        sources = new int[expectedEdges];
        targets = new int[expectedEdges];
        types = new int[expectedEdges][];
    }

    public EdgeList(int nodeCount) {
        this(Indices.below(nodeCount), nodeCount);
    }

    /** Adds an edge with its known types. The array is kept, so that edges can share one. */
    public void add(int source, int target, boolean directed, int... knownTypes) {
        if (size == sources.length) {
            sources = Arrays.copyOf(sources, 2 * size + 1);
            targets = Arrays.copyOf(targets, sources.length);
            types = Arrays.copyOf(types, sources.length);
        }
        if (!directed && source != target) {
            undirected.set(size);
        }
        sources[size] = source;
        targets[size] = target;
        types[size++] = knownTypes;
    }

    public int size() {
        return size;
    }

    int[] nodeKeys() {
        return nodeKeys;
    }

    /** A copy of the given length. */
    int[] sources(int length) {
        return Arrays.copyOf(sources, length);
    }

    int[] targets(int length) {
        return Arrays.copyOf(targets, length);
    }

    BitSet undirected() {
        return undirected;
    }

    int[][] types() {
        return types;
    }

    int[] types(int edge) {
        return types[edge];
    }
}
