package org.nabla.io.reading.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class EdgeListReaderTest extends ReaderTest {
    @Test
    void thePythonDictionaryGivesTheColumns() {
        Network network = open("net.edgelist", "a b {'type': 'x', 'weight': np.float64(0.5)}\nb c {'type': None}\n");
        assertThat(typed(network)).containsExactly("a>b:x", "b>c:");
    }

    @Test
    void aLineThatIsNoEdgeIsRefused() {
        assertThatThrownBy(() -> open("net.edgelist", "a b {}\nc\n")).hasMessageContaining("Line 2");
    }
}
