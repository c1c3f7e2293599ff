package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class DotReaderTest extends ReaderTest {
    @Test
    void chainsAndSubgraphsGiveAnEdgeForEachPair() {
        Network network = open("net.dot", "digraph { a [label=<<b>A</b>>]; edge [label=x]; a:p -> b -> {c \"d\"} }");
        assertThat(typed(network)).containsExactly("a>b:x", "b>c:x", "b>d:x");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void defaultsHoldOnlyWithinTheirBraces() {
        Network network =
                open("net.dot", "graph { edge [label=x]; { edge [label=\"y\" + \"z\"] a -- b } a -- c /* end */ }");
        assertThat(typed(network)).containsExactly("a-b:yz", "a-c:x");
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> open("net.dot", "digraph { a -> b")).hasMessageContaining("Line 1");
    }
}
