package org.nabla.core.novelty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nabla.core.math.Indices;

class LocalFalseSharesTest {
    private final int[] discoveries = Indices.below(1000);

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
