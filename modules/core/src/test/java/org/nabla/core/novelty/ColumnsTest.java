package org.nabla.core.novelty;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nabla.core.detection.Scores;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;

class ColumnsTest {
    /** Kinds of column, each of which alone marks a hidden type that is wired like the known ones. */
    enum Kind {
        NUMBER,
        HUGE_NUMBER,
        DATE,
        CATEGORY,
        LIST,
        WITH_GAPS,
        NODE_CATEGORY,
        SAME_OF_MANY,
        NODE_DIFFERENCE
    }

    private final Planted planted = new Planted(1, 0, 0);

    private static Attribute names(boolean ofNodes, int rows, IntFunction<List<String>> cell) {
        return Attribute.ofNames(
                "c", ofNodes, IntStream.range(0, rows).mapToObj(cell).collect(toList()), Indices.below(rows));
    }

    private Attribute numbers(IntToDoubleFunction value) {
        return Attribute.ofNumbers(
                "c",
                false,
                false,
                IntStream.range(0, planted.edges.size()).mapToDouble(value).toArray());
    }

    private int end(int edge, int side) {
        return planted.edges.get(edge)[side];
    }

    private boolean isMarked(Kind kind, int edge) {
        switch (kind) {
            case NODE_CATEGORY:
                return end(edge, 0) % 3 == 0 && end(edge, 1) % 3 == 1;
            case SAME_OF_MANY:
                return end(edge, 0) % 48 == end(edge, 1) % 48;
            case NODE_DIFFERENCE:
                return Math.abs(end(edge, 0) % 7 - end(edge, 1) % 7) >= 5;
            default:
                return edge % 7 == 0;
        }
    }

    private Attribute column(Kind kind) {
        SplittableRandom random = planted.random;
        int edges = planted.edges.size();
        IntToDoubleFunction shifted = edge -> random.nextDouble() + (isMarked(kind, edge) ? 0.9 : 0);
        switch (kind) {
            case NUMBER:
                return numbers(shifted);
            case HUGE_NUMBER:
                return numbers(edge -> Math.pow(1e20, shifted.applyAsDouble(edge)));
            case DATE:
                return Attribute.ofNumbers(
                        "c",
                        false,
                        true,
                        IntStream.range(0, edges)
                                .mapToDouble(edge -> Math.floor(9000 * shifted.applyAsDouble(edge)))
                                .toArray());
            case CATEGORY:
                return names(
                        false,
                        edges,
                        edge -> List.of(
                                isMarked(kind, edge) || random.nextInt(15) == 0 ? "rare" : "v" + random.nextInt(5)));
            case LIST:
                return names(
                        false,
                        edges,
                        edge -> List.of(
                                "v" + random.nextInt(3),
                                isMarked(kind, edge) || random.nextInt(15) == 0 ? "rare" : "w" + random.nextInt(9)));
            case WITH_GAPS:
                return numbers(edge -> random.nextInt(8) == 0 ? Double.NaN : shifted.applyAsDouble(edge));
            case NODE_DIFFERENCE:
                return Attribute.ofNumbers(
                        "c",
                        true,
                        false,
                        IntStream.range(0, planted.degree.length)
                                .mapToDouble(node -> node % 7)
                                .toArray());
            default:
                return names(
                        true,
                        planted.degree.length,
                        node -> List.of("v" + node % (kind == Kind.SAME_OF_MANY ? 48 : 3)));
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aColumnRanksATypeThatTheWiringHides(Kind kind) {
        int[] labels = planted.labels(edge -> 0.6);
        // A few marked edges are of known types, or the whole class would count as unstudied.
        IntPredicate hidden = edge -> isMarked(kind, edge) && edge % 5 > 0;
        Arrays.setAll(labels, edge -> hidden.test(edge) ? -1 : labels[edge]);
        TypedNetwork network = planted.network(labels, true);
        double without = Planted.grade(Planted.detect(network), hidden).auc();
        assertThat(Planted.grade(Planted.detect(network, column(kind)), hidden).auc())
                .isGreaterThan(0.75)
                .isGreaterThan(without + 0.05);
    }

    @ParameterizedTest
    @CsvSource({"0.8,0.15,false", "0.8,0.1,false", "0.8,0.15,true", "0.7,0.05,true"})
    void labelsThatThinOutWithAColumnMakeABlindSpotAndNoDiscoveries(double rich, double poor, boolean ofNodes) {
        int rows = ofNodes ? planted.degree.length : planted.edges.size();
        int[] species = planted.random.ints(rows, 0, 2).toArray();
        Scores detection = Planted.detect(
                planted.network(
                        planted.labels(
                                edge -> species[ofNodes ? edge[0] : planted.edges.indexOf(edge)] == 0 ? rich : poor),
                        true),
                names(ofNodes, rows, row -> List.of(species[row] == 0 ? "human" : "mouse")));
        assertThat(Planted.grade(detection, edge -> false).reported()).isLessThan(15);
        assertThat(detection.leads().ofKind(Lead.Kind.BLIND_SPOT)).isNotEmpty();
    }

    @Test
    void smallPocketsThatAreWhollyLabelledDoNotMakeTheRestStandOut() {
        SplittableRandom random = planted.random;
        int[] labels = random.ints(40_000, -1, 1).toArray();
        EdgeList list = new EdgeList(4000);
        for (int label : labels) {
            list.add(random.nextInt(4000), random.nextInt(4000), true, label < 0 ? new int[0] : new int[] {label});
        }
        Attribute[] shifted = IntStream.range(0, 5)
                .mapToObj(column -> Attribute.ofNumbers(
                        "c" + column,
                        false,
                        false,
                        Arrays.stream(labels)
                                .mapToDouble(label -> random.nextInt(51 + label))
                                .toArray()))
                .toArray(Attribute[]::new);
        Scores detection = Planted.detect(TypedNetwork.of(list, 1), shifted);
        assertThat(Planted.grade(detection, edge -> false).reported()).isLessThan(100);
    }

    @Test
    void twentyColumnsOfNoiseCostNextToNothing() {
        Planted hiding = new Planted(2, 40, 0);
        int[] labels = hiding.labels(edge -> 0.5);
        TypedNetwork network = hiding.network(labels, true);
        Attribute[] noise = IntStream.range(0, 20)
                .mapToObj(i -> {
                    int rows = i % 2 == 0 ? hiding.degree.length : labels.length;
                    return i < 10
                            ? Attribute.ofNumbers(
                                    "n" + i,
                                    i % 2 == 0,
                                    false,
                                    hiding.random.doubles(rows).toArray())
                            : names(i % 2 == 0, rows, row -> List.of("v" + hiding.random.nextInt(3 * i - 27)));
                })
                .toArray(Attribute[]::new);
        assertThat(Planted.grade(Planted.detect(network, noise), hiding::isHidden)
                        .auc())
                .isGreaterThan(
                        Planted.grade(Planted.detect(network), hiding::isHidden).auc() - 0.01);
    }

    @Test
    void anUndirectedEdgeScoresAlikeWhicheverEndIsWrittenFirst() {
        int[] labels = planted.labels(edge -> edge[0] % 3 == 0 && edge[1] % 3 == 0 ? 0.1 : 0.6);
        Attribute column = column(Kind.NODE_CATEGORY);
        Scores first = Planted.detect(planted.network(labels, false), column);
        planted.edges.replaceAll(edge -> new int[] {edge[1], edge[0], edge[2]});
        Scores second = Planted.detect(planted.network(labels, false), column);
        assertThat(IntStream.range(0, labels.length))
                .allMatch(edge -> first.novelty(edge) == second.novelty(edge)
                        && first.likelyType(edge) == second.likelyType(edge));
    }
}
