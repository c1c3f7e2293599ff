package org.nabla.core.graph;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/** A link graph, the seeds of each known type, and the way back from links to the user's edges. */
public final class TypedNetwork {
    private final LinkGraph graph;
    private final int[] nodeKeys;
    private final int[] forward;
    private final int[] backward;
    private final int[][] seeds;
    private final boolean[] seed;

    private final int seedCount;
    private final int[][] typesOfEdge;
    private @Nullable TypedNetwork events;

    private TypedNetwork(
            LinkGraph graph, int[] nodeKeys, int[] forward, int[] backward, int[][] seeds, int[][] typesOfEdge) {
        this.typesOfEdge = typesOfEdge;
        this.graph = graph;

        this.nodeKeys = nodeKeys;
        this.forward = forward;
        this.backward = backward;
        this.seeds = seeds;
        seed = new boolean[graph.linkCount()];
        int distinct = 0;
        for (int[] ofType : seeds) {
            for (int link : ofType) {
                distinct += seed[link] ? 0 : 1;
                seed[link] = true;
            }
        }
        seedCount = distinct;
    }

    public static TypedNetwork of(EdgeList edges, int typeCount) {
        return of(edges, typeCount, new int[0]);
    }

    /** The same network, whose {@link #events} are the edges of this list at these times. NaN is no time. */
    public TypedNetwork dated(EdgeList edges, IntToDoubleFunction time) {
        TypedNetwork dated = withSeeds(seeds);
        long arcs = (long) edges.size() + edges.undirected().cardinality();
        if (graph.linkCount() < arcs) {
            int[] byType = Ranks.rising(Indices.below(edges.size()), edge -> Arrays.hashCode(edges.types(edge)));
            double[] times =
                    IntStream.range(0, edges.size()).mapToDouble(time).sorted().toArray();
            int[] ranks = IntStream.range(0, edges.size())
                    .map(edge -> Arrays.binarySearch(times, time.applyAsDouble(edge)))
                    .toArray();
            int[] order = Ranks.rising(byType, edge -> ranks[edge]);
            int[] tags = new int[edges.size()];
            for (int i = 1; i < order.length; i++) {
                boolean same = ranks[order[i]] == ranks[order[i - 1]]
                        && Arrays.equals(edges.types(order[i]), edges.types(order[i - 1]));
                tags[order[i]] = tags[order[i - 1]] + (same ? 0 : 1);
            }
            dated.events = of(edges, typeCount(), tags);
        }
        return dated;
    }

    /** The network in which each event is a link of its own, so that a label says nothing of its pair's other dates. */
    public TypedNetwork events() {
        return events == null ? this : events;
    }

    private static TypedNetwork of(EdgeList edges, int typeCount, int[] tagOfEdge) {
        int size = edges.size();
        int[] undirected = edges.undirected().stream().toArray();
        int[] from = edges.sources(size + undirected.length);
        int[] to = edges.targets(from.length);
        for (int i = 0; i < undirected.length; i++) {
            from[size + i] = to[undirected[i]];
            to[size + i] = from[undirected[i]];
        }
        int[] linkOfArc = new int[from.length];
        LinkGraph graph = LinkGraph.of(
                edges.nodeKeys().length,
                from,
                to,
                IntStream.range(0, tagOfEdge.length == 0 ? 0 : from.length)
                        .map(arc -> tagOfEdge[arc < size ? arc : undirected[arc - size]])
                        .toArray(),
                linkOfArc);
        int[] forward = Arrays.copyOf(linkOfArc, size);
        int[] backward = forward.clone();
        for (int i = 0; i < undirected.length; i++) {
            backward[undirected[i]] = linkOfArc[size + i];
        }
        return new TypedNetwork(
                graph,
                edges.nodeKeys(),
                forward,
                backward,
                seedsOf(edges, typeCount, forward, backward),
                edges.types());
    }

    private static int[][] seedsOf(EdgeList edges, int typeCount, int[] forward, int[] backward) {
        TIntArrayList[] links = new TIntArrayList[typeCount];
        Arrays.setAll(links, type -> new TIntArrayList());
        for (int edge = 0; edge < forward.length; edge++) {
            for (int type : edges.types(edge)) {
                links[type].add(forward[edge]);
                if (backward[edge] != forward[edge]) {
                    links[type].add(backward[edge]);
                }
            }
        }
        int[][] seeds = new int[typeCount][];
        BitSet distinct = new BitSet();
        for (int type = 0; type < typeCount; type++) {
            distinct.clear();
            for (int link : links[type].toArray()) {
                distinct.set(link);
            }
            seeds[type] = new int[distinct.cardinality()];
            for (int i = 0, link = -1; i < seeds[type].length; i++) {
                link = distinct.nextSetBit(link + 1);
                seeds[type][i] = link;
            }
        }
        return seeds;
    }

    /** The same links with other known types; each type's seeds are distinct links. */
    public TypedNetwork withSeeds(int[][] seedsOfType) {
        return new TypedNetwork(graph, nodeKeys, forward, backward, seedsOfType, typesOfEdge);
    }

    /** The same network with all known types as one. */
    public TypedNetwork pooled() {
        return withSeeds(new int[][] {
            IntStream.range(0, seed.length).filter(this::isSeed).toArray()
        });
    }

    public LinkGraph graph() {
        return graph;
    }

    public int nodeKey(int node) {
        return nodeKeys[node];
    }

    public int edgeCount() {
        return forward.length;
    }

    /** The link from an edge's source to its target. */
    public int forward(int edge) {
        return forward[edge];
    }

    /** The opposite link of an undirected edge; for a directed edge the same as {@link #forward}. */
    public int backward(int edge) {
        return backward[edge];
    }

    /** The first of the types that the edge itself was read with, or -1. */
    public int ownType(int edge) {
        return typesOfEdge[edge].length == 0 ? -1 : typesOfEdge[edge][0];
    }

    public boolean hasType(int edge, int type) {
        for (int own : typesOfEdge[edge]) {
            if (own == type) {
                return true;
            }
        }
        return false;
    }

    public int typeCount() {
        return seeds.length;
    }

    public int[] seeds(int type) {
        return seeds[type].clone();
    }

    public int seedCount(int type) {
        return seeds[type].length;
    }

    public int seedCount() {
        return seedCount;
    }

    public boolean isSeed(int link) {
        return seed[link];
    }

    /** The types that have seeds, the rarest first. */
    public int[] typesByRarity() {
        return IntStream.range(0, seeds.length)
                .filter(type -> seeds[type].length > 0)
                .boxed()
                .sorted(Comparator.comparingInt(type -> seeds[type].length))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The network of these edges alone, numbered in the given order. */
    public TypedNetwork onEdges(int[] edges) {
        EdgeList list = new EdgeList(nodeKeys, edges.length);
        for (int edge : edges) {
            list.add(graph.source(forward[edge]), graph.target(forward[edge]), forward[edge] == backward[edge]);
        }
        TypedNetwork part = of(list, 0);
        int[][] kept = new int[seeds.length][];
        Arrays.setAll(
                kept,
                type -> Arrays.stream(seeds[type])
                        .map(link -> part.graph.link(graph.source(link), graph.target(link)))
                        .filter(link -> link >= 0)
                        .toArray());
        return part.withSeeds(kept);
    }
}
