package org.nabla.core.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.graph.Sampling;

class ShareBoundsTest {
    @ParameterizedTest
    @ValueSource(ints = {20, 100, 160})
    void theBoundsHoldForAUserWhoStopsAsSoonAsTheyLookGood(int trulyNew) {
        SplittableRandom random = new SplittableRandom(trulyNew);
        int misled = 0;
        for (int user = 0; user < 400; user++) {
            int[] order = Sampling.permutation(200, random);
            int hits = 0;
            boolean wrong = false;
            for (int checked = 1; checked <= 60 && !wrong; checked++) {
                hits += order[checked - 1] < trulyNew ? 1 : 0;
                ShareBounds bounds = new ShareBounds(200, checked, hits, 0);
                wrong = bounds.low() > trulyNew / 200.0 + 1e-9 || bounds.high() < trulyNew / 200.0 - 1e-9;
            }
            misled += wrong ? 1 : 0;
        }
        assertThat(misled).isLessThanOrEqualTo(20);
    }

    @Test
    void eightNewEdgesInARowConfirmALargeGroupAndSixDoNot() {
        assertThat(new ShareBounds(10_000, 8, 8, 0).low()).isGreaterThan(0.5);
        assertThat(new ShareBounds(10_000, 6, 6, 0).low()).isLessThan(0.5);
    }

    @Test
    void anEdgeThatCouldNotBeToldCountsAgainstBothBounds() {
        ShareBounds all = new ShareBounds(10, 10, 6, 2);
        assertThat(all.low()).isEqualTo(0.6);
        assertThat(all.high()).isEqualTo(0.8);
    }
}
