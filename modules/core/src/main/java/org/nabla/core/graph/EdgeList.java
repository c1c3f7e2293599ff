package org.nabla.core.graph;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A network's edges as they were read, before parallel ones merge into links. Nodes and types are numbered from 0. */
public final class EdgeList {
    private final int[] nodeKeys;
    private final TIntArrayList sources = new TIntArrayList();
    private final TIntArrayList targets = new TIntArrayList();
    private final BitSet undirected = new BitSet();
    private final List<int[]> types = new ArrayList<>();

    /** Each node's key is a hash of its id. It only breaks ties between nodes that the structure cannot tell apart. */
    public EdgeList(int[] nodeKeys) {
        this.nodeKeys = nodeKeys.clone();
    }

    public EdgeList(int nodeCount) {
        this(IntStream.range(0, nodeCount).toArray());
    }

    /** Adds an edge with its known types. The array is kept, so that edges can share one. */
    public void add(int source, int target, boolean directed, int... knownTypes) {
        undirected.set(size(), !directed && source != target);
        sources.add(source);
        targets.add(target);
        types.add(knownTypes);
    }

    public int size() {
        return types.size();
    }

    int[] nodeKeys() {
        return nodeKeys;
    }

    int[] sources() {
        return sources.toArray();
    }

    int[] targets() {
        return targets.toArray();
    }

    BitSet undirected() {
        return undirected;
    }

    int[] types(int edge) {
        return types.get(edge);
    }
}
