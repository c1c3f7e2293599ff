package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class TriplesReaderTest extends ReaderTest {
    @Test
    void aLiteralDescribesANodeAndAResourceMakesAnEdge() {
        Network network =
                open("net.nt", "<a> <x> <b> .\n<a> <http://s/label> \"\\u0041\"@en .\n_:c <y> <a> <graph> .\n");
        assertThat(typed(network)).containsExactly("a>b:x", "_:c>a:y");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void aLineThatIsNoStatementIsRefused() {
        assertThatThrownBy(() -> open("net.nt", "<a> <x> <b> .\n<a> <x>\n")).hasMessageContaining("Line 2");
    }
}
