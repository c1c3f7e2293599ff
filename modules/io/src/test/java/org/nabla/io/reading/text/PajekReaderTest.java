package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class PajekReaderTest extends ReaderTest {
    @Test
    void relationsAreTypesInEveryKindOfSection() {
        Network network = open(
                "net.net",
                "% c\n*Vertices 3\n1 \"A a\"\n*Arcs :1 \"x\"\n1 2 1\n*Edgeslist :2 \"y\"\n1 2 3\n"
                        + "*Matrix :3 \"z\"\n0 0 0\n1 0.0 0\n0 0 0\n");
        assertThat(typed(network)).containsExactly("1>2:x", "1-2:y", "1-3:y", "2>1:z");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A a");
    }

    @Test
    void theNetworksOfAProjectAreRelations() {
        Network network = open("net.net", "*Network x\n*Vertices 2\n*Arcs\n1 2\n*Network y\n*Vertices 2\n*Arcs\n1 2\n");
        assertThat(typed(network)).containsExactly("1>2:x", "1>2:y");
    }

    @Test
    void aVertexBeyondTheCountIsRefusedByItsLine() {
        assertThatThrownBy(() -> open("net.net", "*Vertices 2\n*Arcs\n1 3\n")).hasMessageContaining("Line 3");
    }
}
