package org.nabla.analysis.figure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nabla.core.Work;
import org.nabla.core.math.KMeans;
import org.nabla.io.network.Network;

/**
 * Fruchterman and Reingold's layout, for the small networks that are drawn whole. Gephi's layouts need Gephi's graph.
 */
final class SpringLayout {
    /** Rounds times pairs of nodes, which bounds the time. */
    private static final double PAIR_ROUNDS = 1e8;

    private static final int MOST_ROUNDS = 300;

    /** Keeps the parts that no edge joins from drifting apart. */
    private static final double GRAVITY = 0.5;

    private SpringLayout() {}

    /** Places for these nodes, which are the ends of these edges. The same network always gets the same places. */
    static double[][] of(Network data, int[] nodes, int[] edges, double stiffness, Work work) {
        double[][] places = new double[data.nodeCount()][2];
        double[][] forces = new double[places.length][2];
        double span = Math.sqrt(nodes.length);
        SplittableRandom random = new SplittableRandom(1);
        Arrays.stream(nodes).forEach(node -> Arrays.setAll(places[node], axis -> span * (random.nextDouble() - 0.5)));
        int rounds = (int) Math.min(MOST_ROUNDS, PAIR_ROUNDS / nodes.length / nodes.length + MOST_ROUNDS / 10.0);
        double pull = stiffness * nodes.length / edges.length;
        for (int round = 0; round < rounds; round++) {
            work.report((double) round / rounds);
            Arrays.stream(nodes).forEach(node -> Arrays.fill(forces[node], 0));
            for (int i = 0; i < nodes.length; i++) {
                for (int j = 0; j < i; j++) {
                    push(
                            places,
                            forces,
                            nodes[i],
                            nodes[j],
                            1 / (KMeans.distance(places[nodes[i]], places[nodes[j]]) + 1e-6));
                }
            }
            for (int edge : edges) {
                push(
                        places,
                        forces,
                        data.source(edge),
                        data.target(edge),
                        -pull * Math.sqrt(KMeans.distance(places[data.source(edge)], places[data.target(edge)])));
            }
            double longest = span / 5 * (rounds - round) / rounds;
            for (int node : nodes) {
                double x = forces[node][0] - GRAVITY * places[node][0];
                double y = forces[node][1] - GRAVITY * places[node][1];
                double step = Math.min(1, longest / Math.sqrt(x * x + y * y + 1e-12));
                places[node][0] += step * x;
                places[node][1] += step * y;
            }
        }
        return places;
    }

    private static void push(double[][] places, double[][] forces, int one, int other, double strength) {
        for (int axis = 0; axis < 2; axis++) {
            double force = strength * (places[one][axis] - places[other][axis]);
            forces[one][axis] += force;
            forces[other][axis] -= force;
        }
    }
}
