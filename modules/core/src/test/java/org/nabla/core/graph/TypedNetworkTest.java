package org.nabla.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypedNetworkTest {
    @Test
    void parallelEdgesShareALinkAndItsTypes() {
        EdgeList edges = new EdgeList(3);
        edges.add(0, 1, true, 0);
        edges.add(0, 1, true);
        edges.add(1, 2, true);
        TypedNetwork network = TypedNetwork.of(edges, 1);
        assertThat(network.graph().linkCount()).isEqualTo(2);
        assertThat(network.forward(1)).isEqualTo(network.forward(0));
        assertThat(network.isSeed(network.forward(1))).isTrue();
        assertThat(network.ownType(1)).isEqualTo(-1);
    }

    @Test
    void anUndirectedEdgeIsTwoOppositeLinks() {
        EdgeList edges = new EdgeList(2);
        edges.add(0, 1, false, 0);
        TypedNetwork network = TypedNetwork.of(edges, 1);
        assertThat(network.seeds(0)).containsExactlyInAnyOrder(network.forward(0), network.backward(0));
        assertThat(network.graph().reverseLinks()[network.forward(0)]).isEqualTo(network.backward(0));
    }

    @Test
    void aLabelAtOneDateSaysNothingOfAnother() {
        EdgeList edges = new EdgeList(2);
        edges.add(0, 1, true, 0);
        edges.add(0, 1, true);
        TypedNetwork events =
                TypedNetwork.of(edges, 1).dated(edges, edge -> 2000 + edge).events();
        assertThat(events.isSeed(events.forward(0))).isTrue();
        assertThat(events.isSeed(events.forward(1))).isFalse();
    }

    @Test
    void aShortcutEndsATwoFollower() {
        EdgeList edges = new EdgeList(3);
        edges.add(0, 1, true);
        edges.add(1, 2, true);
        assertThat(TypedNetwork.of(edges, 0).graph().twoStepWitness(0, 2)).isEqualTo(1);
        edges.add(0, 2, true);
        assertThat(TypedNetwork.of(edges, 0).graph().twoStepWitness(0, 2)).isEqualTo(-1);
    }
}
