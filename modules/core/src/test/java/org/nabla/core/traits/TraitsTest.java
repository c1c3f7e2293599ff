package org.nabla.core.traits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

class TraitsTest {
    private static final int NODES = 60;

    /** Each node has an edge to the next, and the first twenty nodes are bees. */
    private static LinkDescriptions ring() {
        EdgeList edges = new EdgeList(NODES);
        for (int node = 0; node < NODES; node++) {
            edges.add(node, (node + 1) % NODES, true, 0);
        }
        int[] kinds = IntStream.range(0, NODES).map(node -> node < 20 ? 0 : 1).toArray();
        Attribute kind = Attribute.ofNames("kind", true, List.of(List.of("bee"), List.of("flower")), kinds);
        return new LinkDescriptions(TypedNetwork.of(edges, 1), List.of(kind), Work.unobserved());
    }

    private static List<Trait> contrast(IntPredicate inGroup) {
        LinkDescriptions ring = ring();
        int[] group = IntStream.range(0, NODES)
                .filter(inGroup)
                .map(ring.links()::forward)
                .toArray();
        int[] others = IntStream.range(0, NODES)
                .filter(inGroup.negate())
                .map(ring.links()::forward)
                .toArray();
        return new Traits(ring).contrast(group, others, Traits.MOST_SHOWN);
    }

    @Test
    void aGroupIsDescribedByTheColumnThatSetsItApart() {
        Trait clearest = contrast(edge -> edge < 20).get(0);
        Condition condition = clearest.conditions().get(0);
        assertThat(clearest.kind()).isEqualTo(Trait.Kind.FROM);
        assertThat(condition.column().orElseThrow().names().get((int) condition.value()))
                .isEqualTo("bee");
        assertThat(clearest.inGroup()).isEqualTo(1);
        assertThat(clearest.elsewhere()).isZero();
    }

    @Test
    void nothingIsSaidOfAGroupThatIsLikeTheRest() {
        assertThat(contrast(edge -> edge % 2 == 0)).isEmpty();
    }
}
