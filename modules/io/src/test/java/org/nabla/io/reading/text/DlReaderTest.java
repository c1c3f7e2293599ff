package org.nabla.io.reading.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nabla.io.network.Network;
import org.nabla.io.reading.ReaderTest;

class DlReaderTest extends ReaderTest {
    @Test
    void eachMatrixIsAType() {
        Network network =
                open("net.dl", "dl n=2 nm=2\nlabels:\na,b\nmatrix labels:\nx,y\ndata:\n0 1\n0.0 0\n0 0\n1 0\n");
        assertThat(typed(network)).containsExactly("a>b:x", "b>a:y");
    }

    @Test
    void aHalfMatrixIsUndirected() {
        Network network = open("net.dl", "dl n=2 format=lowerhalf\nlabels:\na b\nlevel labels:\nx\ndata:\n0\n1 0\n");
        assertThat(typed(network)).containsExactly("b-a:x");
    }

    @Test
    void valuesBeyondTheLastMatrixAreRefused() {
        assertThatThrownBy(() -> open("net.dl", "dl n=1\ndata:\n0\n1\n")).hasMessageContaining("Line 4");
    }
}
