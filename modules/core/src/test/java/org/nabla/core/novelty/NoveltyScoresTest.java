package org.nabla.core.novelty;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.Sampling;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.traits.Trait;

class NoveltyScoresTest {
    private static final int NODES = 200;
    private static final Work WORK = Work.unobserved();

    /** Rows of source, target and 1 if labelled: a network with hubs, then pairs of a reciprocal hidden type. */
    private static List<int[]> draw(int hiddenPairs, boolean byNode, SplittableRandom random) {
        int[] studied = random.ints(NODES, 0, 2).toArray();
        Map<List<Integer>, int[]> rows = new LinkedHashMap<>();
        while (rows.size() < 1000) {
            int source = (int) (NODES * Math.pow(random.nextDouble(), 1.5));
            int target = (int) (NODES * Math.pow(random.nextDouble(), 2.5));
            rows.putIfAbsent(
                    List.of(source, target), new int[] {source, target, byNode ? studied[source] : random.nextInt(2)});
        }
        while (rows.size() < 1000 + 2 * hiddenPairs) {
            int first = NODES / 2 + random.nextInt(NODES / 2);
            int second = NODES / 2 + random.nextInt(NODES / 2);
            if (first != second
                    && !rows.containsKey(List.of(first, second))
                    && !rows.containsKey(List.of(second, first))) {
                rows.put(List.of(first, second), new int[] {first, second, 0});
                rows.put(List.of(second, first), new int[] {second, first, 0});
            }
        }
        return new ArrayList<>(rows.values());
    }

    private static TypedNetwork network(List<int[]> rows, boolean directed) {
        EdgeList edges = new EdgeList(NODES);
        rows.forEach(row -> edges.add(row[0], row[1], directed, new int[row[2]]));
        return TypedNetwork.of(edges, 1);
    }

    private static int[] unlabelled(TypedNetwork network) {
        return Arrays.stream(network.graph().allLinks())
                .filter(link -> !network.isSeed(link))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"false,true", "true,true", "false,false"})
    void pValuesAreValidWhenNothingIsHidden(boolean byNode, boolean directed) {
        SplittableRandom random = new SplittableRandom(1);
        List<Double> pValues = new ArrayList<>();
        int alarms = 0;
        for (int run = 0; run < 12; run++) {
            TypedNetwork network = network(draw(0, byNode, random), directed);
            NoveltyScores scores = new NoveltyScores(network, Labelling.AUTO, run, WORK);
            assertThat(scores.assumed()).isEqualTo(byNode ? Labelling.BY_NODE : Labelling.BY_EDGE);
            Arrays.stream(unlabelled(network)).forEach(link -> pValues.add(scores.p(link)));
            alarms += Arrays.stream(unlabelled(network)).anyMatch(scores::standsOut) ? 1 : 0;
        }
        for (double level : new double[] {0.01, 0.05, 0.2, 0.5}) {
            assertThat(pValues.stream().filter(p -> p <= level).count() / (double) pValues.size())
                    .isLessThan(level + 0.08 * Math.sqrt(level));
        }
        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlantedTypeIsFoundAndDescribed(boolean byNode) {
        TypedNetwork network = network(draw(120, byNode, new SplittableRandom(2)), true);
        NoveltyScores scores = new NoveltyScores(network, Labelling.AUTO, 1, WORK);
        Accuracy accuracy = new Accuracy(
                IntStream.range(0, network.edgeCount())
                        .filter(edge -> !network.isSeed(network.forward(edge)))
                        .toArray(),
                edge -> edge >= 1000,
                edge -> scores.novelty(network.forward(edge)),
                edge -> scores.standsOut(network.forward(edge)));
        assertThat(accuracy.auc()).isGreaterThan(0.95);
        assertThat(accuracy.recall()).isGreaterThan(0.8);
        assertThat(accuracy.precision()).isGreaterThan(0.8);
        assertThat(scores.traits()).extracting(Trait::kind).contains(Trait.Kind.RECIPROCAL);
    }

    @Test
    void neitherEdgeOrderNorNodeNumbersNorThreadsChangeAScore() {
        List<int[]> rows = draw(50, false, new SplittableRandom(3));
        int[] renamed = Sampling.permutation(NODES, new SplittableRandom(4));
        int[] order = Sampling.permutation(rows.size(), new SplittableRandom(5));
        TypedNetwork plain = network(rows, true);
        TypedNetwork shuffled = network(
                Arrays.stream(order)
                        .mapToObj(rows::get)
                        .map(row -> new int[] {renamed[row[0]], renamed[row[1]], row[2]})
                        .collect(toList()),
                true);
        NoveltyScores first = new NoveltyScores(plain, Labelling.AUTO, 1, WORK.withThreads(1));
        NoveltyScores second = new NoveltyScores(shuffled, Labelling.AUTO, 1, WORK.withThreads(3));
        for (IntFunction<double[]> pair : List.<IntFunction<double[]>>of(
                i -> new double[] {first.novelty(plain.forward(order[i])), second.novelty(shuffled.forward(i))},
                i -> new double[] {first.q(plain.forward(order[i])), second.q(shuffled.forward(i))})) {
            assertThat(IntStream.range(0, order.length).mapToObj(pair))
                    .allMatch(both -> Double.compare(both[0], both[1]) == 0);
        }
    }

    @ParameterizedTest
    @EnumSource(Labelling.class)
    void aTinyNetworkGetsFiniteScoresAndNoDiscovery(Labelling labelling) {
        TypedNetwork network = network(List.of(new int[] {0, 1, 1}, new int[] {1, 1, 0}), true);
        NoveltyScores scores = new NoveltyScores(network, labelling, 1, WORK);
        assertThat(scores.novelty(1)).isBetween(0.0, 1.0);
        assertThat(scores.q(1)).isEqualTo(1);
        assertThat(scores.hasTooFewLabels()).isTrue();
    }
}
