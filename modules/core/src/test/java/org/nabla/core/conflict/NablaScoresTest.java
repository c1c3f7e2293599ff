package org.nabla.core.conflict;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Sampling;

class NablaScoresTest {
    private static final Work WORK = Work.unobserved();

    /** With self-loops, parallel and undirected edges, and hubs of varying size. */
    private static TypedNetwork random(int nodes, int edges, int types, SplittableRandom random) {
        EdgeList list = new EdgeList(nodes);
        double skew = 1 + random.nextInt(3);
        IntSupplier node = () -> (int) (nodes * Math.pow(random.nextDouble(), skew));
        list.add(0, 1, true, 0);
        for (int i = 1; i < edges; i++) {
            list.add(
                    node.getAsInt(),
                    node.getAsInt(),
                    random.nextInt(8) > 0,
                    random.ints(random.nextInt(3), 0, types).toArray());
        }
        return TypedNetwork.of(list, types);
    }

    private static TypedNetwork small(SplittableRandom random) {
        return random(3 + random.nextInt(14), 2 + random.nextInt(50), 1 + random.nextInt(3), random);
    }

    private static void assertEveryCounterIsLiteral(TypedNetwork network, SplittableRandom random) {
        LinkGraph graph = network.graph();
        LiteralPeeling literal = new LiteralPeeling(graph);
        int[] seeds = network.seeds(0);
        int[] links = Sampling.subset(
                graph.allLinks(), random.nextBoolean() ? graph.linkCount() : graph.linkCount() / 2, random);
        int[] expected = new int[graph.linkCount()];
        Arrays.stream(links).forEach(link -> expected[link] = literal.conflicts(link, seeds));
        WantedLinks wanted = new WantedLinks(graph, links);
        assertThat(new BitSetCounter(graph, seeds, links).countRenumbered(WORK)).isEqualTo(expected);
        for (int threads : new int[] {1, 3}) {
            for (ConflictCounter counter : List.of(
                    new BitSetCounter(graph, seeds, links),
                    TallyCounter.atSources(graph, seeds, wanted),
                    TallyCounter.atTargets(graph, seeds, wanted))) {
                assertThat(counter.count(WORK.withThreads(threads)))
                        .as(counter.getClass().getSimpleName())
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void everyCounterEqualsThePeeling() {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 300; run++) {
            assertEveryCounterIsLiteral(small(random), random);
        }
    }

    @Test
    void everyCounterEqualsThePeelingAcrossSeveralBlocksOfSeeds() {
        SplittableRandom random = new SplittableRandom(2);
        for (int run = 0; run < 3; run++) {
            TypedNetwork network = random(200, 1800, 1, random);
            assertThat(network.seedCount(0)).isGreaterThan(1024);
            assertEveryCounterIsLiteral(network, random);
        }
    }

    @Test
    void scoresAndDTopFollowTheirDefinitions() {
        SplittableRandom random = new SplittableRandom(3);
        int nonEmpty = 0;
        for (int run = 0; run < 400; run++) {
            TypedNetwork network = small(random);
            boolean includeKnown = random.nextBoolean();
            LiteralPeeling literal = new LiteralPeeling(network.graph());
            int[] links = network.graph().allLinks();
            List<int[]> seeds = Arrays.stream(network.typesByRarity())
                    .mapToObj(network::seeds)
                    .collect(toList());
            int[] nabla = Arrays.stream(links)
                    .map(link -> seeds.stream()
                            .mapToInt(ofType -> literal.conflicts(link, ofType))
                            .min()
                            .orElseThrow())
                    .toArray();
            int[] candidates = Arrays.stream(links)
                    .filter(link -> nabla[link] > 0 && (includeKnown || !network.isSeed(link)))
                    .filter(link -> seeds.stream()
                            .allMatch(ofType -> ofType.length > 3 || literal.conflicts(link, ofType) == ofType.length))
                    .toArray();
            int best = Arrays.stream(candidates).map(link -> nabla[link]).max().orElse(0);
            NablaScores scores = new NablaScores(network, includeKnown, WORK);
            assertThat(Arrays.stream(links).map(scores::nabla).toArray()).isEqualTo(nabla);
            assertThat(Arrays.stream(links).filter(scores::inDTop).toArray())
                    .isEqualTo(Arrays.stream(candidates)
                            .filter(link -> nabla[link] == best)
                            .toArray());
            nonEmpty += best > 0 ? 1 : 0;
        }
        assertThat(nonEmpty).isGreaterThan(100);
    }

    @Test
    void lemma2ThePeelingSplitsASetIntoRemovedLinksAndAResidueThatCannotBePeeled() {
        SplittableRandom random = new SplittableRandom(7);
        for (int run = 0; run < 300; run++) {
            LinkGraph graph = small(random).graph();
            int[] links = Sampling.subset(graph.allLinks(), 1 + random.nextInt(graph.linkCount()), random);
            int[] residue = DeltaProperty.residue(graph, links, WORK);
            Set<Integer> targetsLeft =
                    Arrays.stream(residue).mapToObj(graph::target).collect(toSet());
            assertThat(residue)
                    .isEqualTo(Arrays.stream(links)
                            .filter(link -> targetsLeft.contains(graph.target(link)))
                            .toArray());
            assertThat(new LiteralPeeling(graph).residue(residue)).isEqualTo(residue);
            assertThat(residue.length).isNotEqualTo(1);
        }
    }

    @Test
    void lemma3TheResidueIsTheSameInAnyOrderOfRemoval() {
        SplittableRandom random = new SplittableRandom(4);
        int nonEmpty = 0;
        for (int run = 0; run < 500; run++) {
            LinkGraph graph = small(random).graph();
            int[] links = Sampling.subset(graph.allLinks(), 1 + random.nextInt(graph.linkCount()), random);
            int[] shuffled = Arrays.stream(Sampling.permutation(links.length, random))
                    .map(i -> links[i])
                    .toArray();
            int[] residue = DeltaProperty.residue(graph, links, WORK);
            assertThat(residue).containsExactlyInAnyOrder(new LiteralPeeling(graph).residue(shuffled));
            nonEmpty += residue.length > 0 ? 1 : 0;
        }
        assertThat(nonEmpty).isBetween(100, 450);
    }

    @Test
    void thePeelingCanBeCancelled() {
        LinkGraph graph = small(new SplittableRandom(1)).graph();

        assertThatThrownBy(
                        () -> DeltaProperty.residue(graph, graph.allLinks(), new Work((phase, done) -> {}, () -> true)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void witnessesAreShortestPathsOfTwoSteps() {
        SplittableRandom random = new SplittableRandom(5);
        for (int run = 0; run < 100; run++) {
            TypedNetwork network = small(random);
            LinkGraph graph = network.graph();
            int link = random.nextInt(graph.linkCount());
            List<Conflict> conflicts = Conflict.between(graph, link, network.seeds(0));
            assertThat(conflicts).hasSize(new LiteralPeeling(graph).conflicts(link, network.seeds(0)));
            for (Conflict conflict : conflicts) {
                assertThat(List.of(
                                graph.link(graph.source(link), conflict.viaToSeedTarget()),
                                graph.link(conflict.viaToSeedTarget(), graph.target(conflict.seed())),
                                graph.link(graph.source(conflict.seed()), conflict.viaFromSeedSource()),
                                graph.link(conflict.viaFromSeedSource(), graph.target(link))))
                        .doesNotContain(-1);
            }
        }
    }

    @Test
    void withoutSeedsThereIsNothingToCompute() {
        TypedNetwork network = small(new SplittableRandom(6)).withSeeds(new int[1][0]);
        assertThatThrownBy(() -> new NablaScores(network, false, WORK))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("No edge has a known type");
    }
}
