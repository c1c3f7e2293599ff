package org.nabla.io.reading.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nabla.io.reading.ReaderTest;

class ReadOptionsTest extends ReaderTest {
    @Test
    void aSwitchReplacesItsOppositeAndLeavesTheEarlierOptionsAlone() {
        ReadOptions directed = ReadOptions.NONE.with(ReadOption.DIRECTED, "");
        assertThat(directed.switched(ReadOption.DIRECTED, false).isOn(ReadOption.DIRECTED))
                .isFalse();
        assertThat(directed.switched(ReadOption.DIRECTED, null).isOn(ReadOption.DIRECTED))
                .isNull();
        assertThat(directed.isOn(ReadOption.DIRECTED)).isTrue();
    }

    @Test
    void aValueThatCannotWorkIsRefusedAtOnce() {
        assertThat(options.with(ReadOption.SEPARATOR, "TAB").separator()).isEqualTo('\t');
        assertThatThrownBy(() -> options.with(ReadOption.SEPARATOR, "::")).hasMessageContaining("\"::\"");
        assertThatThrownBy(() -> options.with(ReadOption.DATE_FORMAT, "bb")).hasMessageContaining("\"bb\"");
    }

    @Test
    void aPeriodIsRefusedWhileADateCannotBeRead() {
        options = options.with(ReadOption.UNTIL, "2020");
        assertThatThrownBy(() -> open("net.csv", "source,target,date\na,b,soon" + "\na,b,2020-01-02".repeat(5)))
                .hasMessageContaining("\"soon\"");
    }

    @Test
    void aFailureNamesItsFileOnce() {
        assertThatThrownBy(() -> FileFailures.naming(
                        "net.csv",
                        () -> FileFailures.naming("net.csv", () -> {
                            throw new IOException("No room");
                        })))
                .hasMessage("Cannot read net.csv: No room.");
    }
}
