package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Sampling;

/** Random edges of one known type, whose chance of a label depends on their source, and a new type into sinks. */
class CalibrationTest {
    private static final int NODES = 100;
    private static final int ORDINARY = 1500;
    private static final int SINKS = 4;

    private LabelledLinks links;

    private Calibration calibrate(Labelling labelling, IntToDoubleFunction chanceAtSource, int newEdges) {
        SplittableRandom random = new SplittableRandom(1);
        EdgeList edges = new EdgeList(NODES + SINKS);
        for (long pair : Sampling.distinct(ORDINARY, NODES * NODES, random)) {
            int source = (int) (pair / NODES);
            boolean labelled = random.nextDouble() < chanceAtSource.applyAsDouble(source);
            edges.add(source, (int) (pair % NODES), true, labelled ? new int[] {0} : new int[0]);
        }
        Arrays.stream(Sampling.distinct(newEdges, NODES * SINKS, random))
                .forEach(pair -> edges.add((int) (pair / SINKS), NODES + (int) (pair % SINKS), true));
        LinkDescriptions described = new LinkDescriptions(TypedNetwork.of(edges, 1), List.of(), Work.unobserved());
        links = described.links();
        return new Calibration(described, labelling, 1, Work.unobserved());
    }

    private int source(int link) {
        return links.originalNode(links.graph().source(link));
    }

    private boolean isNew(int link) {
        return links.originalNode(links.graph().target(link)) >= NODES;
    }

    private double mean(IntToDoubleFunction value, IntPredicate unlabelledThat) {
        return IntStream.range(0, links.size())
                .filter(link -> !links.isLabelled(link) && unlabelledThat.test(link))
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }

    private double share(IntPredicate that, IntPredicate unlabelledThat) {
        return mean(link -> that.test(link) ? 1 : 0, unlabelledThat);
    }

    @Test
    void underEvenLabelsTheNewTypeStandsOutAndALabelStandsForThree() {
        Calibration calibration = calibrate(Labelling.AUTO, source -> 0.5, 150);
        IntPredicate standsOut = link -> calibration.q(link) <= Assumption.FALSE_DISCOVERY_RATE;
        IntPredicate ordinary = link -> !isNew(link);

        assertThat(share(standsOut, this::isNew)).isGreaterThan(0.95);
        assertThat(share(standsOut, ordinary)).isLessThan(0.02);
        assertThat(share(calibration::isThinlyLabelled, this::isNew)).isGreaterThan(0.95);
        assertThat(share(calibration::isThinlyLabelled, ordinary)).isLessThan(0.05);
        assertThat(mean(calibration::excess, ordinary)).isCloseTo(0, within(0.3));
        assertThat(mean(calibration::excess, this::isNew)).isGreaterThan(2);
        assertThat(mean(calibration::wiring, this::isNew)).isGreaterThan(mean(calibration::wiring, ordinary) + 1);
        assertThat(mean(calibration::odds, any -> true)).isEqualTo(3);
        assertThat(calibration.worstOdds()).isEqualTo(3);
        assertThat(calibration.isUneven()).isFalse();
        assertThat(calibration.hasUnstudiedNodes()).isFalse();
        assertThat(calibration.labelledUnits()).isEqualTo(links.seedCount(0));
        assertThat(calibration.q(links.ofType(0)[0])).isNaN();
    }

    @Test
    void ofARandomSampleALabelStandsForWhatIsCounted() {
        assertThat(calibrate(Labelling.BY_EDGE, source -> 0.5, 150).worstOdds()).isCloseTo(1, within(0.2));
    }

    @Test
    void fewLabelsRaiseTheOddsAndAreNoDiscovery() {
        Calibration calibration = calibrate(Labelling.AUTO, source -> 0.125, 0);

        assertThat(calibration.worstOdds()).isCloseTo(7, within(1.5));
        assertThat(calibration.isUneven()).isFalse();
        assertThat(share(link -> calibration.q(link) < 0.5 || calibration.isThinlyLabelled(link), any -> true))
                .isZero();
    }

    @Test
    void labelsAtNeglectedNodesStandForMoreEdges() {
        IntPredicate neglected = link -> source(link) < 40;
        Calibration calibration = calibrate(Labelling.AUTO, source -> source < 40 ? 0.17 : 0.9, 0);

        assertThat(calibration.isUneven()).isTrue();
        assertThat(calibration.hasUnstudiedNodes()).isFalse();
        assertThat(mean(calibration::odds, neglected)).isBetween(3.5, calibration.worstOdds());
        assertThat(mean(calibration::odds, neglected.negate())).isEqualTo(3);
        assertThat(mean(calibration::excess, neglected)).isLessThan(mean(calibration::excess, any -> true) + 0.5);
        assertThat(share(link -> calibration.q(link) <= Assumption.FALSE_DISCOVERY_RATE, any -> true))
                .isZero();
    }

    @Test
    void edgesAtUnstudiedNodesNeverStandOutHoweverTheyAreWired() {
        IntPredicate skipped = link -> source(link) < 40;
        Calibration calibration = calibrate(Labelling.AUTO, source -> source < 40 ? 0 : 0.9, 150);

        assertThat(calibration.isUneven()).isTrue();
        assertThat(share(calibration::isUnstudied, skipped)).isEqualTo(1);
        assertThat(share(calibration::isUnstudied, link -> !skipped.test(link) && !isNew(link)))
                .isZero();
        assertThat(share(calibration::isThinlyLabelled, skipped)).isEqualTo(1);
        assertThat(mean(calibration::q, skipped)).isEqualTo(1);
        assertThat(mean(calibration::excess, skipped.and(link -> !isNew(link)))).isCloseTo(Math.log(3), within(0.3));
        assertThat(mean(calibration::excess, skipped.and(this::isNew))).isGreaterThan(1.5);
        assertThat(calibration.labelledUnits()).isEqualTo(NODES);
    }

    @Test
    void theUsersWordOnHowLabelsWereCollectedHolds() {
        assertThat(calibrate(Labelling.AUTO, source -> source < 2 ? 0 : 0.9, 0).hasUnstudiedNodes())
                .isFalse();
        assertThat(calibrate(Labelling.BY_NODE, source -> source < 2 ? 0 : 0.9, 0)
                        .hasUnstudiedNodes())
                .isTrue();
        assertThat(calibrate(Labelling.BY_EDGE, source -> source < 40 ? 0 : 0.9, 0)
                        .hasUnstudiedNodes())
                .isFalse();
    }

    @Test
    void thePropensityIsTheLogOddsOfALabel() {
        calibrate(Labelling.BY_EDGE, source -> source < 50 ? 0.2 : 0.8, 0);
        float[] propensity = Propensity.of(links, new NodeLabels(links), Work.unobserved());

        assertThat(mean(link -> propensity[link], link -> source(link) < 50)).isCloseTo(-Math.log(4), within(0.3));
        assertThat(mean(link -> propensity[link], link -> source(link) >= 50)).isCloseTo(Math.log(4), within(0.3));
    }
}
