package org.nabla.core.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nabla.core.Work;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

class LinkDescriptionsTest {
    /** A triangle with a tail. The edge from 0 to 2 has this type, or none. */
    private static LinkDescriptions triangle(int... typeOfShortcut) {
        EdgeList edges = new EdgeList(4);
        edges.add(0, 1, true, 0);
        edges.add(1, 2, true, 1);
        edges.add(0, 2, true, typeOfShortcut);
        edges.add(2, 3, true, 0);
        return new LinkDescriptions(TypedNetwork.of(edges, 2), List.of(), Work.unobserved());
    }

    @Test
    void onlyALinkInATriangleHasOneAndClosesAPath() {
        LinkDescriptions described = triangle();
        int shortcut = described.links().forward(2);
        int tail = described.links().forward(3);
        assertThat(described.shape().triangles(shortcut)).isEqualTo(1);
        assertThat(described.shape().triangles(tail)).isZero();
        assertThat(described.paths().of(shortcut)).hasSize(1);
        assertThat(described.paths().of(tail)).isEmpty();
    }

    @Test
    void aLinksShapeDoesNotDependOnItsLabel() {
        assertThat(shapeOfShortcut(triangle(1))).containsExactly(shapeOfShortcut(triangle()));
    }

    private static float[] shapeOfShortcut(LinkDescriptions described) {
        float[] row = new float[described.shape().width()];
        described.shape().describe(described.links().forward(2), row, 0);
        return row;
    }
}
