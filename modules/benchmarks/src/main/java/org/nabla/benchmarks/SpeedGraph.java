package org.nabla.benchmarks;

import gnu.trove.set.hash.TLongHashSet;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.math.Indices;

/** The yardstick graphs: ten edges a node, half of them known, with ends drawn from Zipf distributions. */
public enum SpeedGraph {
    UNIFORM_20K(20_000, 0, 0),
    UNIFORM_100K(100_000, 0, 0),
    UNIFORM_200K(200_000, 0, 0),
    HUBS_100K(100_000, 0.75, 0.75),
    UNIFORM_1M(1_000_000, 0, 0),
    IN_HUBS_1M(1_000_000, 0, 0.9),
    HUBS_1M(1_000_000, 0.75, 0.75);

    final int edges;
    private final double sourceSkew;
    private final double targetSkew;

    SpeedGraph(int edges, double sourceSkew, double targetSkew) {
        this.edges = edges;
        this.sourceSkew = sourceSkew;
        this.targetSkew = targetSkew;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    int nodes() {
        return edges / 10;
    }

    /** The sources, the targets, and 1 for each known edge. The draws are those of Python's random.Random(1). */
    int[][] draw() {
        MersenneTwister random = new MersenneTwister(new int[] {1});
        int[] byPopularity = shuffledNodes(random);
        double[] sources = runningWeights(sourceSkew);
        double[] targets = runningWeights(targetSkew);
        int[][] columns = new int[3][edges];
        TLongHashSet pairs = new TLongHashSet();
        while (pairs.size() < edges) {
            int source = byPopularity[rank(sources, random)];
            int target = byPopularity[rank(targets, random)];
            if (source != target && pairs.add((long) source * nodes() + target)) {
                columns[0][pairs.size() - 1] = source;
                columns[1][pairs.size() - 1] = target;
            }
        }
        Arrays.setAll(columns[2], edge -> uniform(random) < 0.5 ? 1 : 0);
        return columns;
    }

    private int[] shuffledNodes(MersenneTwister random) {
        int[] pool = Indices.below(nodes());
        int[] drawn = new int[pool.length];
        for (int left = pool.length; left > 0; left--) {
            int pick;
            do {
                pick = random.nextInt() >>> Integer.numberOfLeadingZeros(left);
            } while (pick >= left);
            drawn[pool.length - left] = pool[pick];
            pool[pick] = pool[left - 1];
        }
        return drawn;
    }

    private double[] runningWeights(double skew) {
        double[] sums = new double[nodes()];
        Arrays.setAll(sums, rank -> (rank == 0 ? 0 : sums[rank - 1]) + Math.pow(rank + 1.0, -skew));
        return sums;
    }

    private static int rank(double[] runningWeights, MersenneTwister random) {
        return Math.abs(
                Arrays.binarySearch(runningWeights, uniform(random) * runningWeights[runningWeights.length - 1]) + 1);
    }

    private static double uniform(MersenneTwister random) {
        return (((long) (random.nextInt() >>> 5) << 26) + (random.nextInt() >>> 6)) * 0x1p-53;
    }

    EdgeList edgeList() {
        int[][] columns = draw();
        int[][] types = {{}, {0}};
        EdgeList list = new EdgeList(nodes());
        IntStream.range(0, edges)
                .forEach(edge -> list.add(columns[0][edge], columns[1][edge], true, types[columns[2][edge]]));
        return list;
    }

    /** Writes the graph as plain numbers, for the peer. */
    void writeNumbers(Path numbers) throws IOException {
        int[][] columns = draw();
        try (Writer text = Files.newBufferedWriter(numbers)) {
            text.write(nodes() + " " + edges + "\n");
            for (int edge = 0; edge < edges; edge++) {
                text.write(columns[0][edge] + " " + columns[1][edge] + " " + columns[2][edge] + "\n");
            }
        }
    }
}
