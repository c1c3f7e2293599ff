package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class InfomapReaderTest extends ReaderTest {
    @Test
    void layersAreTypesAndCouplingsAreNoEdges() {
        Network network = open("net.net", "*Vertices 2\n1 \"A\"\n*Multilayer\n1 1 1 2 1\n1 1 2 1 1\n2 2 2 1 1\n");
        assertThat(typed(network)).containsExactly("1>2:1", "2>1:2");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void aShortRowIsRefusedByItsLine() {
        assertThatThrownBy(() -> open("net.net", "*Intra\n1 2\n")).hasMessageContaining("Line 2");
    }
}
