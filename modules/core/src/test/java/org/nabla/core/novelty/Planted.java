package org.nabla.core.novelty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

/** A generated network with two known types, edges to hubs and edges within districts, and up to two hidden ones. */
final class Planted {
    static final int NODES = 400;
    static final int DISTRICTS = 16;
    static final int TO_HUBS = 0;
    static final int IN_DISTRICT = 1;
    static final int RECIPROCAL = 2;
    static final int TO_SINKS = 3;
    private static final int SINKS = 10;

    final List<int[]> edges = new ArrayList<>();
    final SplittableRandom random;
    final int[] degree = new int[NODES + SINKS];
    private final Set<List<Integer>> taken = new HashSet<>();

    Planted(long seed, int reciprocalPairs, int toSinks) {
        random = new SplittableRandom(seed);
        while (edges.size() < 1000) {
            add(random.nextInt(NODES), (int) (NODES * Math.pow(random.nextDouble(), 5)), TO_HUBS);
        }
        while (edges.size() < 2200) {
            int source = random.nextInt(NODES);
            add(source, source % DISTRICTS + DISTRICTS * random.nextInt(NODES / DISTRICTS), IN_DISTRICT);
        }
        while (edges.size() < 2200 + 2 * reciprocalPairs) {
            int one = random.nextInt(NODES);
            int other = random.nextInt(NODES);
            if (add(one, other, RECIPROCAL)) {
                edges.add(new int[] {other, one, RECIPROCAL});
            }
        }
        while (edges.size() < 2200 + 2 * reciprocalPairs + toSinks) {
            add(random.nextInt(NODES), NODES + random.nextInt(SINKS), TO_SINKS);
        }
        edges.forEach(edge -> {
            degree[edge[0]]++;
            degree[edge[1]]++;
        });
    }

    private boolean add(int source, int target, int type) {
        return source != target
                && taken.add(List.of(Math.min(source, target), Math.max(source, target)))
                && edges.add(new int[] {source, target, type});
    }

    int type(int edge) {
        return edges.get(edge)[2];
    }

    boolean isHidden(int edge) {
        return type(edge) >= RECIPROCAL;
    }

    /** Each edge of a known type gets its label with this chance. */
    int[] labels(ToDoubleFunction<int[]> chance) {
        return edges.stream()
                .mapToInt(
                        edge -> edge[2] < RECIPROCAL && random.nextDouble() < chance.applyAsDouble(edge) ? edge[2] : -1)
                .toArray();
    }

    TypedNetwork network(int[] labels, boolean directed) {
        EdgeList list = new EdgeList(degree.length);
        IntStream.range(0, labels.length)
                .forEach(i -> list.add(
                        edges.get(i)[0],
                        edges.get(i)[1],
                        directed,
                        labels[i] < 0 ? new int[0] : new int[] {labels[i]}));
        return TypedNetwork.of(list, TO_SINKS + 1);
    }

    static Scores detect(TypedNetwork network, Attribute... columns) {
        return new Scores(
                network,
                new DetectionOptions(false, false, true, Labelling.AUTO, 1).using(List.of(columns)),
                Work.unobserved());
    }

    Scores detectWithEvenLabels() {
        return detect(network(labels(edge -> 0.5), true));
    }

    static Accuracy grade(Scores detection, IntPredicate hidden) {
        return new Accuracy(
                detection.edges(edge -> !detection.isKnown(edge)), hidden, detection::novelty, detection::standsOut);
    }
}
