package org.nabla.core.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;

/** A wrong cost changes no score, only the time. So the costs are held to the table in docs/speed.md. */
class CostModelTest {
    /** Each node links to the next three, and every link is a seed. */
    private static TypedNetwork ring(int nodes) {
        EdgeList edges = new EdgeList(nodes);
        IntStream.range(0, 3 * nodes).forEach(i -> edges.add(i / 3, (i / 3 + 1 + i % 3) % nodes, true, 0));
        return TypedNetwork.of(edges, 1);
    }

    private static double tallyCost(LinkGraph graph, int[] wanted) {
        return TallyCounter.atSources(graph, graph.allLinks(), new WantedLinks(graph, wanted))
                .cost();
    }

    @Test
    void bitSetsCostAPassOverTheGraphForEach512Seeds() {
        LinkGraph graph = ring(200).graph();
        int[] links = graph.allLinks();
        double pass = 20 * 200 + 16 * 600;

        assertThat(new BitSetCounter(graph, Arrays.copyOf(links, 512), links).cost())
                .isEqualTo(pass);
        assertThat(new BitSetCounter(graph, Arrays.copyOf(links, 513), links).cost())
                .isEqualTo(2 * pass);
    }

    @Test
    void talliesCostThePathsTheSeedsThatTheyReachAndTheSums() {
        LinkGraph graph = ring(200).graph();
        // From each node go 9 paths, each to 3 seeds. Its 3 links sum over 9 followers, whose listing counts twice.
        double forEachNode = 25 * 9 + 5 * 9 * 3 + 2 * (3 * 9 + 2 * 9);

        assertThat(TallyCounter.leastCost(graph)).isEqualTo(200 * 25 * 9);
        assertThat(tallyCost(graph, graph.allLinks())).isEqualTo(200 * forEachNode);
        assertThat(tallyCost(graph, new int[] {0})).isEqualTo(25 * 9 + 5 * 9 * 3 + 2 * (9 + 2 * 9));
    }

    @Test
    void talliesAreRuledOutWhereTheFollowersWouldNotFitLinearMemory() {
        assertThat(tallyCost(throughOneHub(64), throughOneHub(64).allLinks())).isFinite();
        assertThat(tallyCost(throughOneHub(65), throughOneHub(65).allLinks())).isInfinite();
    }

    /** So many nodes link to a hub, and it links to as many others: half that many 2-followers for each link. */
    private static LinkGraph throughOneHub(int side) {
        EdgeList edges = new EdgeList(2 * side + 1);
        IntStream.rangeClosed(1, side).forEach(node -> {
            edges.add(node, 0, true, 0);
            edges.add(0, side + node, true, 0);
        });
        return TypedNetwork.of(edges, 1).graph();
    }
}
