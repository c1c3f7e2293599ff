package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class MpxReaderTest extends ReaderTest {
    @Test
    void layersAreTypesWithTheirOwnDirections() {
        Network network = open("net.mpx", "#LAYERS\nx,DIRECTED\n#EDGES\na,b,x\na,b,y\nb,a,y\n");
        assertThat(typed(network)).containsExactly("a>b:x", "a-b:y");
    }

    @Test
    void anUnknownSectionIsRefused() {
        assertThatThrownBy(() -> open("net.mpx", "#EDGES\na,b,x\n#OTHER\nc\n")).hasMessageContaining("OTHER");
    }
}
