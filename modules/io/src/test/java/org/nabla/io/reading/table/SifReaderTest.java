package org.nabla.io.reading.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class SifReaderTest extends ReaderTest {
    @Test
    void aLineMayHaveSeveralTargetsOrNone() {
        Network network = open("net.sif", "a pp b c\nlonely\na pd b\n");
        assertThat(typed(network)).containsExactly("a>b:pp", "a>c:pp", "a>b:pd");
    }

    @Test
    void anInteractionWithoutATargetIsRefused() {
        assertThatThrownBy(() -> open("net.sif", "a pp b\nc pp\n")).hasMessageContaining("Line 2");
    }

    @Test
    void aSifHasTabsIfAnyLineHas() {
        assertThat(typed(open("net.sif", "a lonely node\n".repeat(6000) + "a b\tacts on\tc d\n")))
                .containsExactly("a b>c d:acts on");
    }
}
