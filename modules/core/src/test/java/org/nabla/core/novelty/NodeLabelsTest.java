package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

class NodeLabelsTest {
    private final EdgeList edges = new EdgeList(30);

    private LabelledLinks links() {
        return new LabelledLinks(TypedNetwork.of(edges, 1), Work.unobserved());
    }

    @Test
    void aLinkNeverSeesItsOwnLabel() {
        edges.add(0, 1, true, 0);
        edges.add(0, 2, true, 0);
        edges.add(0, 3, true);
        edges.add(4, 0, true, 0);
        edges.add(5, 1, true);
        LabelledLinks links = links();
        NodeLabels nodes = new NodeLabels(links);
        int link = links.forward(0);
        int source = links.graph().source(link);

        assertThat(nodes.others(link, true)).isEqualTo(2);
        assertThat(nodes.labelledOthers(link, true)).isEqualTo(1);
        assertThat(nodes.others(link, false)).isEqualTo(1);
        assertThat(nodes.labelledOthers(link, false)).isZero();
        assertThat(nodes.around(source, link)).isEqualTo(3);
        assertThat(nodes.labelledAround(source, link)).isEqualTo(2);
        assertThat(nodes.labelledNodes()).isEqualTo(4);
    }

    @Test
    void norThatOfTheOtherHalfOfAnUndirectedEdge() {
        edges.add(0, 1, false, 0);
        edges.add(0, 2, true, 0);
        edges.add(0, 3, true);
        LabelledLinks links = links();
        NodeLabels nodes = new NodeLabels(links);
        int link = links.forward(0);

        assertThat(nodes.around(links.graph().source(link), link)).isEqualTo(2);
        assertThat(nodes.labelledAround(links.graph().source(link), link)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0,false", "19,false", "20,true"})
    void aNodeIsBlankWithOneLabelInTwentyOtherLinksOfEitherRole(int others, boolean blank) {
        IntStream.rangeClosed(0, others).forEach(i -> edges.add(0, i + 1, true, i == 1 ? new int[] {0} : new int[0]));
        int firstInward = edges.size();
        IntStream.rangeClosed(0, others).forEach(i -> edges.add(i + 1, 29, true, i == 1 ? new int[] {0} : new int[0]));
        LabelledLinks links = links();

        assertThat(new NodeLabels(links).isBlank(links.forward(0))).isEqualTo(blank);
        assertThat(new NodeLabels(links).isBlank(links.forward(firstInward))).isEqualTo(blank);
    }
}
