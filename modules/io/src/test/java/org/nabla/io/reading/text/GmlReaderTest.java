package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class GmlReaderTest extends ReaderTest {
    @Test
    void aKeyThatRepeatsMakesAListAndEntitiesAreDecoded() {
        Network network = open(
                "net.gml",
                "graph [ # note\n node [ id 1 label \"A &amp; &eacute;\" ] node [ id 2 ] edge [ "
                        + "source 1 target 2 type \"x\" type \"y\" ] ]");
        assertThat(typed(network)).containsExactly("1-2:x+y");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A & é");
    }

    @Test
    void anEdgesOwnDirectionGoesBeforeTheGraphs() {
        Network network = open(
                "net.gml",
                "graph [ directed 1 edge [ source 1 target 2 type \"x\" ] edge [ source 2 target 3 "
                        + "type \"x\" directed 0 ] ]");
        assertThat(typed(network)).containsExactly("1>2:x", "2-3:x");
    }

    @Test
    void anEdgeWithoutATargetIsRefusedByItsLine() {
        assertThatThrownBy(() -> open("net.gml", "graph [\nedge [ source 1 ] ]"))
                .hasMessageContaining("Line 2");
    }
}
