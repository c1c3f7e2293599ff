package org.nabla.io.reading.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class CxReaderTest extends ReaderTest {
    @Test
    void aspectsMayComeInAnyOrder() {
        Network network = open(
                "net.cx",
                "[{\"edgeAttributes\":[{\"po\":8,\"n\":\"interaction\",\"v\":\"y\"}]},"
                        + "{\"nodes\":[{\"@id\":1,\"n\":\"A\"}]},{\"edges\":[{\"@id\":7,\"s\":1,\"t\":2,"
                        + "\"i\":\"x\"},{\"@id\":8,\"s\":1,\"t\":2}]}]");
        assertThat(typed(network)).containsExactly("1>2:x", "1>2:y");
        assertThat(network.nodeName(network.source(0))).isEqualTo("A");
    }

    @Test
    void theSecondVersionHasShortKeysAndDefaults() {
        Network network = open(
                "net.cx",
                "[{\"CXVersion\":\"2.0\"}," + "{\"attributeDeclarations\":[{\"edges\":{\"interaction\":{\"a\":\"i\","
                        + "\"v\":\"y\"}}}]},{\"edges\":[{\"id\":7,\"s\":1,\"t\":2,\"v\":{\"i\":\"x\"}},"
                        + "{\"id\":8,\"s\":1,\"t\":2}]}]");
        assertThat(typed(network)).containsExactly("1>2:x", "1>2:y");
    }
}
