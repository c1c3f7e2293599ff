package org.nabla.core.model;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.Work;

class TrajectoryTest {
    private static final Work WORK = Work.unobserved();

    private static Trajectory any(boolean paper, int nodes, int links, SplittableRandom random) {
        if (paper) {
            return Trajectory.paper(nodes, links, 0.35, random);
        }
        int[] sizes = {links / 3, links / 3, links - 2 * (links / 3)};
        return Trajectory.general(
                LayeredLinks.random(nodes, sizes, random),
                random.nextBoolean() ? Attractiveness.random(nodes, 3, random) : Attractiveness.opposite(nodes, 3),
                random);
    }

    private static long energy(Trajectory trajectory, LayeredLinks state) {
        return Arrays.stream(state.potentials(trajectory.attractiveness())).sum();
    }

    private static List<List<Integer>> slots(LayeredLinks state) {
        return IntStream.range(0, state.size())
                .mapToObj(link -> List.of(state.source(link), state.layer(link)))
                .collect(toList());
    }

    private static Set<List<Integer>> triples(LayeredLinks state) {
        return IntStream.range(0, state.size())
                .mapToObj(link -> List.of(state.source(link), state.target(link), state.layer(link)))
                .collect(toSet());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void energyMovesOneWayWhileOutDegreesStay(boolean paper) {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 30; run++) {
            int nodes = 4 + random.nextInt(5);
            Trajectory trajectory = any(paper, nodes, 3 + random.nextInt(nodes * (nodes - 1) - 2), random);
            long before = Long.MAX_VALUE;
            for (int time = -150; time <= 150; time++) {
                LayeredLinks state = trajectory.afterSteps(time, WORK);
                assertThat(energy(trajectory, state)).isLessThanOrEqualTo(before);
                before = energy(trajectory, state);
                assertThat(slots(state)).isEqualTo(slots(trajectory.afterSteps(0, WORK)));
                assertThat(triples(state))
                        .hasSize(state.size())
                        .noneMatch(link -> link.get(0).equals(link.get(1)));
                assertThat(!paper
                                || state.asNetwork(trajectory.attractiveness())
                                                .graph()
                                                .linkCount()
                                        == state.size())
                        .isTrue();
            }
            assertThat(triples(trajectory.afterSteps(100_000, WORK))).isEqualTo(triples(trajectory.at(0, WORK)));
            assertThat(triples(trajectory.afterSteps(Long.MIN_VALUE, WORK))).isEqualTo(triples(trajectory.at(1, WORK)));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bothLimitsAreTheBruteForceOptimum(boolean paper) {
        SplittableRandom random = new SplittableRandom(2);
        for (int run = 0; run < 60; run++) {
            Trajectory trajectory = any(paper, 4, 3 + random.nextInt(6), random);
            LayeredLinks start = trajectory.afterSteps(0, WORK);
            LongSummaryStatistics all = new LongSummaryStatistics();
            enumerate(start, trajectory.attractiveness(), paper, new ArrayList<>(), 0, all);
            assertThat(energy(trajectory, trajectory.at(0, WORK))).isEqualTo(all.getMin());
            assertThat(energy(trajectory, trajectory.at(1, WORK))).isEqualTo(all.getMax());
        }
    }

    private static void enumerate(
            LayeredLinks start,
            Attractiveness order,
            boolean paper,
            List<List<Integer>> taken,
            long energy,
            LongSummaryStatistics all) {
        int link = taken.size();
        if (link == start.size()) {
            all.accept(energy);
            return;
        }
        for (int target = 0; target < order.nodeCount(); target++) {
            List<Integer> place = List.of(start.source(link), target, paper ? 0 : start.layer(link));
            if (target != start.source(link) && !taken.contains(place)) {
                taken.add(place);
                enumerate(start, order, paper, taken, energy + order.rank(start.layer(link), target), all);
                taken.remove(link);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void everyLegalMoveIsEquallyLikely(int direction) {
        LayeredLinks start = LayeredLinks.random(7, new int[] {8, 4}, new SplittableRandom(3));
        Attractiveness order = Attractiveness.opposite(7, 2);
        Map<Set<List<Integer>>, Long> counts = new HashMap<>();
        for (List<Integer> link : triples(start)) {
            for (int target = 0; target < 7; target++) {
                Set<List<Integer>> moved = triples(start);
                boolean free = target != link.get(0)
                        && !moved.contains(List.of(link.get(0), target, 0))
                        && !moved.contains(List.of(link.get(0), target, 1));
                if (free && direction * (order.of(link.get(2), target) - order.of(link.get(2), link.get(1))) > 0) {
                    moved.remove(link);
                    moved.add(List.of(link.get(0), target, link.get(2)));
                    counts.put(moved, 0L);
                }
            }
        }
        int legal = counts.size();
        SplittableRandom random = new SplittableRandom(4);
        for (int draw = 0; draw < 400 * legal; draw++) {
            counts.merge(triples(Trajectory.paper(start, 7, random).afterSteps(direction, WORK)), 1L, Long::sum);
        }
        assertThat(counts).hasSize(legal).hasSizeGreaterThan(10);
        assertThat(counts.values()).allMatch(count -> Math.abs(count - 400) < 4 * Math.sqrt(400));
    }

    @Test
    void aRequestGivesTheNearestStateWhateverElseIsRequested() {
        Trajectory trajectory = Trajectory.paper(12, 40, 0.2, new SplittableRandom(5));
        double[] passed = IntStream.rangeClosed(-300, 300)
                .mapToDouble(time -> trajectory.nu(trajectory.afterSteps(time, WORK), WORK))
                .toArray();
        double[] nus = {0, 0.13, 0.4, 0.5, 0.62, 0.97, 1};
        List<LayeredLinks> states = trajectory.at(nus, WORK);
        for (int i = 0; i < nus.length; i++) {
            double nu = nus[i];
            assertThat(Math.abs(trajectory.nu(states.get(i), WORK) - nu))
                    .isCloseTo(
                            Arrays.stream(passed)
                                    .map(value -> Math.abs(value - nu))
                                    .min()
                                    .orElseThrow(),
                            within(1e-12));
            assertThat(triples(states.get(i))).isEqualTo(triples(trajectory.at(nu, WORK)));
        }
    }
}
