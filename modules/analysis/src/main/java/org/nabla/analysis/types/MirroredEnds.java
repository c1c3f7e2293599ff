package org.nabla.analysis.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;

/**
 * Tells whether two types look like one type whose facts were stated now one way round and now the other. They then
 * share no pair, but the sources of each are like the targets of the other.
 */
final class MirroredEnds {
    static final int FEWEST_EDGES = 10;
    private static final int SAMPLE = 200;
    private static final double MOST = 0.5;
    private static final double NEARLY_ALL = 0.95;

    /** How the nodes at an end of one type compare with those at an end of another. */
    private enum Likeness {
        SAME_NODES,
        /** Each node has one edge of either type and none has both, but their other edges are alike. */
        COMPLEMENTARY,
        /** Likewise, but they have no other edges to judge by. */
        BARE,
        UNLIKE
    }

    private final TypedEdges edges;

    /** For each node its roles, sorted. A role is twice a type, plus the end at which the node stands. */
    private final int[][] roles;

    private final Map<Integer, int[]> samples = new HashMap<>();

    MirroredEnds(TypedEdges edges) {
        this.edges = edges;
        int[] degrees = new int[edges.data.nodeCount()];
        forEachRole((node, role) -> degrees[node]++);
        roles = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        forEachRole((node, role) -> roles[node][roles[node].length - degrees[node]--] = role);
    }

    private void forEachRole(ObjIntConsumer<Integer> action) {
        for (int role = 0; role < 2 * edges.names.size(); role++) {
            for (int edge : edges.of(role / 2)) {
                action.accept(edges.node(edge, role % 2), role);
            }
        }
    }

    /**
     * Wiring alone also mirrors "treats" and "is a side effect of", so it must be complementary unless the names agree.
     */
    boolean areMirrored(int common, int rare, boolean namesAgree) {
        List<Likeness> ends = new ArrayList<>();
        boolean directed = false;
        for (int end = 0; end < 2; end++) {
            int role = 2 * rare + end;
            int opposite = 2 * common + 1 - end;
            ends.add(likeness(role, opposite));
            directed |= shareWith(role, opposite) > 2 * shareWith(role, 2 * common + end);
        }
        return directed
                && ends.contains(Likeness.SAME_NODES)
                && !ends.contains(Likeness.UNLIKE)
                && (namesAgree || ends.contains(Likeness.COMPLEMENTARY));
    }

    private Likeness likeness(int role, int other) {
        double shared = shareWith(role, other);
        if (shared >= MOST) {
            return Likeness.SAME_NODES;
        } else if (shared > 1 - NEARLY_ALL || !isSingle(role) || !isSingle(other)) {
            return Likeness.UNLIKE;
        }
        Map<Integer, Double> one = otherRoles(role, other);
        Map<Integer, Double> two = otherRoles(other, role);
        if (one.isEmpty() && two.isEmpty()) {
            return Likeness.BARE;
        }
        return dot(one, two) > NEARLY_ALL * Math.sqrt(dot(one, one) * dot(two, two))
                ? Likeness.COMPLEMENTARY
                : Likeness.UNLIKE;
    }

    private static double dot(Map<Integer, Double> one, Map<Integer, Double> other) {
        return one.entrySet().stream()
                .mapToDouble(role -> role.getValue() * other.getOrDefault(role.getKey(), 0.0))
                .sum();
    }

    private int[] nodesWith(int role) {
        return samples.computeIfAbsent(
                role,
                unseen -> Arrays.stream(Sampling.spread(edges.of(role / 2), SAMPLE))
                        .map(edge -> edges.node(edge, role % 2))
                        .toArray());
    }

    /** The share of a role's edges whose node has the other role too. */
    private double shareWith(int role, int other) {
        int[] nodes = nodesWith(role);
        return Indices.count(nodes, node -> Arrays.binarySearch(roles[node], other) >= 0) / (double) nodes.length;
    }

    /** Whether a node has this role only once, as a person has one employer. */
    boolean isSingle(int role) {
        int[] nodes = nodesWith(role);
        return Indices.count(nodes, node -> {
                    int[] own = roles[node];
                    int place = Arrays.binarySearch(own, role);
                    return (place == 0 || own[place - 1] != role)
                            && (place == own.length - 1 || own[place + 1] != role);
                })
                >= NEARLY_ALL * nodes.length;
    }

    /** How many of the nodes with a role have each role of a third type. */
    private Map<Integer, Double> otherRoles(int role, int compared) {
        Map<Integer, Double> counts = new TreeMap<>();
        Arrays.stream(nodesWith(role))
                .flatMap(node -> Arrays.stream(roles[node]).distinct())
                .filter(third -> third / 2 != role / 2 && third / 2 != compared / 2)
                .forEach(third -> counts.merge(third, 1.0, Double::sum));
        return counts;
    }
}
