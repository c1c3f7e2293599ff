package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class VnaReaderTest extends ReaderTest {
    @Test
    void eachColumnOfTheTiesIsARelation() {
        Network network = open(
                "net.vna", "*node data\nid label\na \"A a\"\n*tie data\nfrom to x y\na b 1 0\nb c 0 1\nc a 1 " + "1\n");
        assertThat(typed(network)).containsExactly("a>b:x", "b>c:y", "c>a:x", "c>a:y");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A a");
    }
}
