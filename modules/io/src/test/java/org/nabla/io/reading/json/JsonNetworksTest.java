package org.nabla.io.reading.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class JsonNetworksTest extends ReaderTest {
    @Test
    void nodeLinkJsonNamesItsNodesById() {
        Network network = open(
                "net.json",
                "{\"directed\":false,\"nodes\":[{\"id\":\"a\",\"name\":\"A\"},{\"id\":\"b\"}],"
                        + "\"links\":[{\"source\":\"a\",\"target\":\"b\",\"type\":\"x\"}]}");
        assertThat(typed(network)).containsExactly("a-b:x");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void d3LinksByPlace() {
        Network network = open(
                "net.json",
                "{\"nodes\":[{\"name\":\"A\"},{\"name\":\"B\"}],\"links\":[{\"source\":0,"
                        + "\"target\":1,\"type\":\"x\"}]}");
        assertThat(typed(network)).containsExactly("0>1:x");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void eachLineMayBeAnEdge() {
        Network network = open(
                "net.json",
                "{\"subject\":\"a\",\"predicate\":\"x\",\"object\":\"b\"}\n{\"subject\":\"b\","
                        + "\"predicate\":\"y\",\"object\":\"a\"}");
        assertThat(typed(network)).containsExactly("a>b:x", "b>a:y");
    }

    @Test
    void aDamagedFileNamesThePlace() {
        assertThatThrownBy(() -> open("net.json", "{\"links\":[{\"source\":\"a\","))
                .hasMessageContaining("line 1");
    }
}
