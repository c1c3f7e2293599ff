package org.nabla.analysis.types;

import static java.util.stream.Collectors.toList;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nabla.io.network.Network;

/** Counts the pairs of nodes that two types both join, the same way round or reversed. It is linear in the edges. */
final class SharedPairs {
    /**
     * Of the pairs of each of the two types. A type that lies inside a larger one is a special case of it, and no other
     * name.
     */
    private static final double LEAST_SHARE = 0.85;

    private static final int FEWEST_PAIRS = 5;

    /** Comparing all types on one pair costs their square. */
    private static final int MOST_TYPES_ON_A_PAIR = 64;

    /** Two types on nearly the same pairs. */
    static final class Overlap {
        final int common;
        final int rare;
        final boolean reversed;
        int pairs;
        final int commonEdge;
        final int rareEdge;

        Overlap(int common, int rare, boolean reversed, int commonEdge, int rareEdge) {
            this.common = common;
            this.rare = rare;
            this.reversed = reversed;
            this.commonEdge = commonEdge;
            this.rareEdge = rareEdge;
        }
    }

    private final TypedEdges edges;
    private final int[] pairsOfType;
    private final Map<Long, Overlap> overlaps = new HashMap<>();

    private SharedPairs(TypedEdges edges) {
        this.edges = edges;
        pairsOfType = new int[edges.names.size()];
    }

    /** Those that run the same way come first. */
    static List<Overlap> of(TypedEdges edges) {
        SharedPairs shared = new SharedPairs(edges);
        Network data = edges.data;
        int[] lastOfNode = new int[data.nodeCount()];
        int[] before = new int[data.edgeCount()];
        Arrays.fill(lastOfNode, -1);
        for (int edge = 0; edge < before.length; edge++) {
            int lower = Math.min(data.source(edge), data.target(edge));
            before[edge] = lastOfNode[lower];
            lastOfNode[lower] = edge;
        }
        TLongArrayList byOtherEnd = new TLongArrayList();
        for (int last : lastOfNode) {
            byOtherEnd.resetQuick();
            for (int edge = last; edge >= 0; edge = before[edge]) {
                byOtherEnd.add((long) Math.max(data.source(edge), data.target(edge)) << Integer.SIZE | edge);
            }
            byOtherEnd.sort();
            shared.countPairs(byOtherEnd);
        }
        return shared.overlaps.values().stream()
                .filter(overlap -> overlap.pairs
                        >= Math.max(
                                FEWEST_PAIRS,
                                LEAST_SHARE
                                        * Math.max(
                                                shared.pairsOfType[overlap.common], shared.pairsOfType[overlap.rare])))
                .sorted(Comparator.comparing((Overlap overlap) -> overlap.reversed)
                        .thenComparing(overlap -> overlap.common)
                        .thenComparing(overlap -> overlap.rare))
                .collect(toList());
    }

    private void countPairs(TLongArrayList byOtherEnd) {
        // For each type and direction that the pair has: twice the type plus the direction, and one such edge.
        TIntArrayList ways = new TIntArrayList();
        TIntArrayList examples = new TIntArrayList();
        for (int i = 0; i < byOtherEnd.size(); i++) {
            int edge = (int) byOtherEnd.get(i);
            if (i > 0 && byOtherEnd.get(i) >> Integer.SIZE != byOtherEnd.get(i - 1) >> Integer.SIZE) {
                ways.resetQuick();
                examples.resetQuick();
            }
            boolean down = edges.data.isDirected(edge) && edges.node(edge, 0) > edges.node(edge, 1);
            for (int type : edges.typesOf(edge)) {
                int way = 2 * type + (down ? 1 : 0);
                if (!ways.contains(way)) {
                    pairsOfType[type]++;
                    for (int other = 0; other < ways.size(); other++) {
                        count(way, edge, ways.get(other), examples.get(other));
                    }
                    if (ways.size() < MOST_TYPES_ON_A_PAIR) {
                        ways.add(way);
                        examples.add(edge);
                    }
                }
            }
        }
    }

    private void count(int way, int edge, int otherWay, int otherEdge) {
        int common = way / 2;
        int rare = otherWay / 2;
        if (common > rare) {
            count(otherWay, otherEdge, way, edge);
        } else if (common < rare) {
            boolean reversed = way % 2 != otherWay % 2;
            overlaps.computeIfAbsent(
                            2 * ((long) common * pairsOfType.length + rare) + (reversed ? 1 : 0),
                            unseen -> new Overlap(common, rare, reversed, edge, otherEdge))
                    .pairs++;
        }
    }
}
