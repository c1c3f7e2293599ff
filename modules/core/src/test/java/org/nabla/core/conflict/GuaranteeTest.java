package org.nabla.core.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.Work;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.TypedNetwork;

class GuaranteeTest {
    private static final int NODES_OF_A_CONFLICT = 6;

    /** Separate copies of a→b and c→d with the paths a→x→d and c→y→b. Each a→b is a seed of type 0. */
    private static Guarantee ofConflicts(int copies, boolean singleLayers, int... typesOfCd) {
        EdgeList edges = new EdgeList(NODES_OF_A_CONFLICT * copies);
        IntStream.range(0, copies).map(copy -> NODES_OF_A_CONFLICT * copy).forEach(a -> {
            edges.add(a, a + 1, true, 0);
            edges.add(a + 2, a + 3, true, typesOfCd);
            edges.add(a, a + 4, true);
            edges.add(a + 4, a + 3, true);
            edges.add(a + 2, a + 5, true);
            edges.add(a + 5, a + 1, true);
        });
        TypedNetwork network = TypedNetwork.of(edges, 2);
        Work work = Work.unobserved();
        return new Guarantee(network, new NablaScores(network, false, work), singleLayers, work);
    }

    @Test
    void twoSeedsOfOneTypeThatConflictRuleTheTheoremOut() {
        Guarantee guarantee = ofConflicts(60, true, 0);

        assertThat(guarantee.residueSize(0)).isEqualTo(120);
        assertThat(guarantee.residueSize(1)).isZero();
        assertThat(guarantee.hasSingleLayers()).isTrue();
        assertThat(guarantee.canApply()).isFalse();
        assertThat(guarantee.isSupported()).isFalse();
    }

    @Test
    void seedsOfTwoTypesMayConflict() {
        assertThat(ofConflicts(1, true, 1).canApply()).isTrue();
    }

    @Test
    void itIsNeverClaimedForPooledTypes() {
        Guarantee guarantee = ofConflicts(60, false);

        assertThat(guarantee.hasSingleLayers()).isFalse();
        assertThat(guarantee.canApply()).isFalse();
        assertThat(guarantee.isSupported()).isFalse();
    }

    /** A sixth of the links are seeds, so chance would put a twelfth of the conflicts between two of them. */
    @ParameterizedTest
    @CsvSource({"59,false", "60,true"})
    void seedsWithoutConflictAreEvidenceOnceChanceWouldHaveGivenFive(int conflicts, boolean supported) {
        Guarantee guarantee = ofConflicts(conflicts, true);

        assertThat(guarantee.canApply()).isTrue();
        assertThat(guarantee.isSupported()).isEqualTo(supported);
    }
}
