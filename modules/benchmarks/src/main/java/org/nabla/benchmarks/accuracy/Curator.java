package org.nabla.benchmarks.accuracy;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.math.Sampling;

/** Ways to choose the edges that get a label. The last three played no part in developing the method. */
enum Curator {
    EVEN,
    FAME,
    BY_TYPE,
    WHOLE_SOURCES,
    BOTH_ENDS,
    EMBEDDED,
    QUOTA,
    PANEL,
    TIRING;

    private static final int NOMINATIONS = 5;

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Each edge's chance of a label, if its type is known. */
    IntToDoubleFunction chances(TrueNetwork network, SplittableRandom random) {
        double[] coin = random.doubles(network.nodes).toArray();
        int[] from = network.sources;
        int[] to = network.targets;
        switch (this) {
            case FAME:
                return rising(network, edge -> (double) network.degree[from[edge]] * network.degree[to[edge]], random);
            case BY_TYPE:
                return edge -> network.types[edge] % 2 == 0 ? 0.8 : 0.2;
            case WHOLE_SOURCES:
                return edge -> coin[from[edge]] < 0.5 ? 1 : 0;
            case BOTH_ENDS:
                return edge -> Math.max(coin[from[edge]], coin[to[edge]]) < 0.7 ? 1 : 0;
            case EMBEDDED:
                return rising(network, sharedNeighbours(network), random);
            case QUOTA:
                int[] out = new int[network.nodes];
                Arrays.stream(from).forEach(node -> out[node]++);
                return edge -> Math.min(0.9, (double) NOMINATIONS / out[from[edge]]);
            case PANEL:
                return edge -> coin[to[edge]] < 0.3 ? 0.95 : 0.1;
            case TIRING:
                return edge -> Math.max(0, 0.95 - 1.2 * edge / network.size());
            default:
                return edge -> 0.5;
        }
    }

    /** From 10% for the edge with the least value to 90% for that with the most. */
    private static IntToDoubleFunction rising(TrueNetwork network, IntToDoubleFunction value, SplittableRandom random) {
        int[] order = Arrays.stream(Sampling.permutation(network.size(), random))
                .boxed()
                .sorted(Comparator.comparingDouble(value::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] chances = new double[order.length];
        IntStream.range(0, order.length).forEach(place -> chances[order[place]] = 0.1 + 0.8 * place / order.length);
        return edge -> chances[edge];
    }

    /** Jaccard's index of each edge's ends. */
    private static IntToDoubleFunction sharedNeighbours(TrueNetwork network) {
        List<Set<Integer>> around =
                Stream.<Set<Integer>>generate(HashSet::new).limit(network.nodes).collect(toList());
        for (int edge = 0; edge < network.size(); edge++) {
            around.get(network.sources[edge]).add(network.targets[edge]);
            around.get(network.targets[edge]).add(network.sources[edge]);
        }
        double[] index = IntStream.range(0, network.size())
                .mapToDouble(edge -> {
                    Set<Integer> one = around.get(network.sources[edge]);
                    Set<Integer> other = around.get(network.targets[edge]);
                    double both = one.stream().filter(other::contains).count();
                    return both / (one.size() + other.size() - both);
                })
                .toArray();
        return edge -> index[edge];
    }
}
