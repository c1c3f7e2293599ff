package org.nabla.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalFalseSharesTest {
    private final int[] discoveries = IntStream.range(0, 1000).toArray();

    @Test
    void theFalseLeadsFallToThePartThatRaisesTheRate() {
        // The best 800 are true, and after them every second one is false.
        IntToDoubleFunction q = rank -> Math.max(0, rank - 799) / 2.0 / (rank + 1);
        assertThat(LocalFalseShares.mean(discoveries, q, rank -> rank < 800)).isZero();
        assertThat(LocalFalseShares.mean(discoveries, q, rank -> rank >= 800)).isCloseTo(0.5, within(1e-9));
        assertThat(LocalFalseShares.mean(discoveries, q, rank -> true)).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void tiedDiscoveriesShareTheirFalseLeadsEvenly() {
        assertThat(LocalFalseShares.mean(discoveries, rank -> 0.08, rank -> rank > 900))
                .isCloseTo(0.08, within(1e-9));
    }
}
