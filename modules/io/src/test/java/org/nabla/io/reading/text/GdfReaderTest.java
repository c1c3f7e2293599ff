package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class GdfReaderTest extends ReaderTest {
    @Test
    void defaultsQuotesAndDirectionsAreKept() {
        Network network = open(
                "net.gdf",
                "nodedef>name VARCHAR,label VARCHAR\na,'A, a'\nedgedef>node1 VARCHAR,node2 VARCHAR,"
                        + "type VARCHAR default 'y',directed BOOLEAN\na,b,x,true,\na,b\n");
        assertThat(typed(network)).containsExactly("a>b:x", "a-b:y");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A, a");
    }

    @Test
    void aRowWithTooManyValuesIsRefusedByItsLine() {
        assertThatThrownBy(() -> open("net.gdf", "edgedef>node1,node2\na,b,c\n"))
                .hasMessageContaining("Line 2");
    }
}
