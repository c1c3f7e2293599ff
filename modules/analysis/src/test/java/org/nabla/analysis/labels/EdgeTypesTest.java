package org.nabla.analysis.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;

class EdgeTypesTest {
    private static EdgeTypes types(TypeList list, String... cells) {
        return new EdgeTypes(
                new DataColumn("t", "type", String.class, cells.length, row -> cells[row]), list, Work.unobserved());
    }

    private static TypeList reading(Map<String, String> readAs, String... reversed) {
        return new TypeList(null, List.of(), readAs, List.of(reversed), List.of(), false);
    }

    @Test
    void spellingsOfOneNameAreOneTypeAndUnknownIsNoLabel() {
        EdgeTypes types = types(TypeList.DEFAULTS, "works at", "Works_at", "works at", "unknown", null);
        assertThat(types.known()).containsExactly("works at");
        assertThat(types.counts()).containsEntry("works at", 3);
        assertThat(new Labels(types, types.known()).has(3)).isFalse();
    }

    @Test
    void aReversedNameTurnsItsEdges() {
        EdgeTypes types = types(reading(Map.of("eaten by", "eats"), "eaten by"), "eats", "eaten by");
        assertThat(types.of(1)).containsExactly("eats");
        assertThat(List.of(types.isTurned(0), types.isTurned(1))).containsExactly(false, true);
    }

    @Test
    void aCircleOfRenamesAndAKnownTypeThatNoEdgeHasAreRefused() {
        assertThatThrownBy(() -> types(reading(Map.of("a", "b", "b", "a")), "a", "b"))
                .isInstanceOf(UnusableInputException.class);
        TypeList onlyC = new TypeList(List.of("c"), List.of(), Map.of(), List.of(), List.of(), false);
        assertThatThrownBy(() -> types(onlyC, "a").known()).hasMessageContaining("\"c\"");
    }
}
