package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.traits.Trait;

class LateKindTest {
    private static final int NODES = 240;

    private final EdgeList edges = new EdgeList(NODES);
    private final List<Double> times = new ArrayList<>();

    private void add(int source, int target, double time, int... types) {
        edges.add(source, target, true, types);
        times.add(time);
    }

    /** The first forty nodes are the police, and all others citizens. */
    private Scores detect() {
        TypedNetwork network = TypedNetwork.of(edges, 2).dated(edges, times::get);
        Attribute time = Attribute.ofNumbers(
                        "day",
                        false,
                        false,
                        times.stream().mapToDouble(day -> day).toArray())
                .asTime();
        Attribute role = Attribute.ofNames(
                "role",
                true,
                List.of(List.of("police"), List.of("citizen")),
                IntStream.range(0, NODES).map(node -> node < 40 ? 0 : 1).toArray());
        return new Scores(
                network,
                new DetectionOptions(false, false, true, Labelling.AUTO, 1).using(List.of(time, role)),
                Work.unobserved());
    }

    private static List<Lead> dated(Scores detection) {
        return detection.leads().all().stream()
                .filter(lead -> lead.portrait().flatMap(GroupPortrait::onset).isPresent())
                .collect(toList());
    }

    private void addOrdinary(SplittableRandom random) {
        for (int i = 0; i < 1500; i++) {
            add(random.nextInt(40, NODES), random.nextInt(40, NODES), random.nextInt(1000), 0);
            add(random.nextInt(NODES), random.nextInt(NODES), random.nextInt(1000), 1);
        }
    }

    @Test
    void aKindThatBeginsLateGetsItsDateAndItsTrait() {
        SplittableRandom random = new SplittableRandom(1);
        addOrdinary(random);
        IntStream.range(0, 150)
                .forEach(i -> add(random.nextInt(40), random.nextInt(40, NODES), random.nextInt(700, 1000), 0));

        Lead lead = dated(detect()).get(0);
        Trait clearest = lead.portrait().orElseThrow().traits().get(0);
        assertThat(lead.portrait().orElseThrow().onset().orElseThrow().time).isBetween(680.0, 720.0);
        assertThat(lead.edges().filter(edge -> edge >= 3000).count())
                .isGreaterThan(140)
                .isGreaterThan(9L * lead.size() / 10);
        assertThat(clearest.conditions().get(0).column().orElseThrow().title()).isEqualTo("role");
    }

    @Test
    void theEvidenceIsTheLogLikelihoodRatioOfAGroupWithUnderHalfTheEarlyEdges() {
        // Twenty early and twenty late links: a group of all the late ones is told apart by forty fair coins.
        assertThat(Onset.evidence(0, 20, 20, 20)).isCloseTo(40 * Math.log(2), within(1e-9));
        assertThat(Onset.evidence(2, 8, 10, 10))
                .isCloseTo(2 * (2 * Math.log(0.2) + 8 * Math.log(0.8)) + 20 * Math.log(2), within(1e-9));
        assertThat(Onset.evidence(4, 6, 12, 8)).isZero();
    }

    @Test
    void aBurstOnOnePairIsNoKindInEitherDirection() {
        addOrdinary(new SplittableRandom(4));
        IntStream.range(0, 200).forEach(i -> add(i % 2, 1 - i % 2, 800 + i, 0));

        assertThat(dated(detect())).isEmpty();
    }

    @Test
    void aKindMayBeginLateAmongTheUnlabelledEdges() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 1500; i++) {
            add(random.nextInt(40, NODES), random.nextInt(40, NODES), random.nextInt(1000));
            add(random.nextInt(NODES), random.nextInt(NODES), random.nextInt(1000), 0);
        }
        IntStream.range(0, 150)
                .forEach(i -> add(random.nextInt(40), random.nextInt(40, NODES), random.nextInt(700, 1000)));

        assertThat(dated(detect())).singleElement().satisfies(lead -> {
            assertThat(lead.within()).isEqualTo(-1);
            assertThat(lead.edges().filter(edge -> edge >= 3000)).hasSizeGreaterThan(140);
        });
    }

    @Test
    void oneNewNodeIsNoKind() {
        SplittableRandom random = new SplittableRandom(2);
        IntStream.range(0, 1500)
                .forEach(i -> add(random.nextInt(1, NODES), random.nextInt(1, NODES), random.nextInt(1000), 0));
        IntStream.range(1, 150).forEach(target -> add(0, target, random.nextInt(700, 1000), 0));

        assertThat(dated(detect())).isEmpty();
    }

    @Test
    void driftingNodesAndBurstsSeldomGetADate() {
        assertThat(IntStream.range(0, 10)
                        .filter(seed -> new LateKindTest().driftIsDated(seed))
                        .count())
                .isLessThanOrEqualTo(1);
    }

    /** Each node lives for a while of its own, and one pair in a hundred meets thirty times in a row. */
    private boolean driftIsDated(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] born = random.ints(NODES, -400, 1000).toArray();
        while (edges.size() < 2500) {
            int day = random.nextInt(1000);
            int[] alive = Indices.where(NODES, node -> born[node] <= day && day < born[node] + 400);
            int source = alive[random.nextInt(alive.length)];
            int target = alive[random.nextInt(alive.length)];
            int type = random.nextInt(2);
            IntStream.range(0, random.nextInt(100) == 0 ? 30 : 1)
                    .forEach(hour -> add(source, target, day + hour / 24.0, type));
        }
        return !dated(detect()).isEmpty();
    }

    @Test
    void aLabelAtOneDateLeavesThePairsOtherEventsToBeSearched() {
        addOrdinary(new SplittableRandom(3));
        add(1, 2, 5, 0);
        add(1, 2, 6);
        add(1, 2, 5, 0);
        Scores detection = detect();

        assertThat(detection.edges(edge -> !detection.isKnown(edge))).containsExactly(3001);
        assertThat(detection.network().isSeed(detection.network().forward(3001)))
                .isTrue();
    }
}
