package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;

/**
 * A network renumbered by its structure alone, with each link's label. Everything random in novelty is drawn on these
 * numbers, so the order of the input and the names of its nodes cannot reach a score.
 */
final class LabelledLinks {
    /** The commonest types have a group each; the rest share the last. */
    static final int MOST_GROUPS = 8;

    private static final int REFINEMENTS = 4;
    private static final double PAIRS_LABELLED_TOGETHER = 0.9;

    final LinkGraph graph;
    final int groups;
    private final int[] renumbered;
    private final byte[] group;
    private final int[] reverse;
    private final int[] twin;

    LabelledLinks(TypedNetwork network, Work work) {
        LinkGraph original = network.graph();
        int[] types = network.typesByRarity();
        groups = Math.min(MOST_GROUPS, types.length);
        byte[] originalGroup = new byte[original.linkCount()];
        Arrays.fill(originalGroup, (byte) -1);
        for (int i = types.length - 1; i >= 0; i--) {
            for (int link : network.seeds(types[i])) {
                originalGroup[link] = (byte) Math.min(groups - 1, types.length - 1 - i);
            }
        }
        int[] rank = rankNodes(network, originalGroup, work);
        renumbered = new int[original.linkCount()];
        graph = LinkGraph.of(
                original.nodeCount(),
                Arrays.stream(original.allLinks())
                        .map(link -> rank[original.source(link)])
                        .toArray(),
                Arrays.stream(original.allLinks())
                        .map(link -> rank[original.target(link)])
                        .toArray(),
                renumbered);
        work.checkCancelled();
        group = new byte[renumbered.length];
        reverse = new int[renumbered.length];
        for (int link = 0; link < group.length; link++) {
            group[renumbered[link]] = originalGroup[link];
            reverse[link] =
                    graph.source(link) == graph.target(link) ? -1 : graph.link(graph.target(link), graph.source(link));
        }
        twin = twins(network);
    }

    /** Colour refinement. Nodes that it cannot tell apart are ordered by their keys. */
    private static int[] rankNodes(TypedNetwork network, byte[] group, Work work) {
        LinkGraph graph = network.graph();
        long[] colour = new long[graph.nodeCount()];
        for (int round = 0; round < REFINEMENTS; round++) {
            work.checkCancelled();
            long[] next = colour.clone();
            for (int link = 0; link < group.length; link++) {
                next[graph.source(link)] += mix(colour[graph.target(link)] + 2L * group[link] + 4);
                next[graph.target(link)] += mix(colour[graph.source(link)] + 2L * group[link] + 5);
            }
            Arrays.setAll(colour, node -> mix(next[node]));
        }
        Integer[] order = IntStream.range(0, colour.length).boxed().toArray(Integer[]::new);
        Arrays.sort(
                order, Comparator.<Integer>comparingLong(node -> colour[node]).thenComparingInt(network::nodeKey));
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        return rank;
    }

    static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }

    private int[] twins(TypedNetwork network) {
        long labelled = IntStream.range(0, size())
                .filter(link -> isLabelled(link) && reverse[link] >= 0)
                .count();
        long both = IntStream.range(0, size())
                .filter(link -> isLabelled(link) && reverse[link] >= 0 && isLabelled(reverse[link]))
                .count();
        int[] twins = graph.allLinks();
        if (both > PAIRS_LABELLED_TOGETHER * labelled) {
            Arrays.setAll(twins, link -> reverse[link] < 0 ? link : reverse[link]);
        }
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            if (network.forward(edge) != network.backward(edge)) {
                int link = renumbered[network.forward(edge)];
                twins[link] = reverse[link];
                twins[reverse[link]] = link;
            }
        }
        return twins;
    }

    int size() {
        return group.length;
    }

    int renumbered(int originalLink) {
        return renumbered[originalLink];
    }

    boolean isLabelled(int link) {
        return group[link] >= 0;
    }

    int group(int link) {
        return group[link];
    }

    /** The opposite link, or -1. */
    int reverse(int link) {
        return reverse[link];
    }

    /** The opposite link if the two get their labels together, as those of an undirected edge do; else the link. */
    int twin(int link) {
        return twin[link];
    }
}
