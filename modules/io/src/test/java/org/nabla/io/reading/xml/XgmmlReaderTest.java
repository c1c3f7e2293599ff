package org.nabla.io.reading.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class XgmmlReaderTest extends ReaderTest {
    @Test
    void listsAndDirectionsAreReadAsCytoscapeWritesThem() {
        Network network = open(
                "net.xgmml",
                "<graph directed='1' xmlns:cy='c'><node id='1' label='A'/><edge source='1' "
                        + "target='2' cy:directed='0'><att name='interaction' type='list'><att "
                        + "value='x'/><att value='y'/></att></edge></graph>");
        assertThat(typed(network)).containsExactly("1-2:x+y");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void anEdgeWithoutATargetIsRefused() {
        assertThatThrownBy(() -> open("net.xgmml", "<graph><edge source='1'/></graph>"))
                .hasMessageContaining("target");
    }
}
