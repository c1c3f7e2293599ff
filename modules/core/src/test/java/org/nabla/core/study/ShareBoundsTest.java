package org.nabla.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.core.math.Indices;

class ShareBoundsTest {
    /**
     * Three hits of three have the chance 1/2 * 3/4 * 5/6 under the prior, and a twentieth of that is 0.0156. With
     * three new edges of ten they have 6/720, which is less, and with four 24/720. A hit and a miss have 1/8, and one
     * new edge of a thousand gives them 0.001, six 0.00597 and seven 0.00696, against 0.00625.
     */
    @ParameterizedTest
    @CsvSource({"10,3,3,4", "10,4,4,5", "10,5,5,6", "10,10,6,6", "10,3,0,0", "10,0,0,0", "1000,2,1,7", "1000,1,1,26"})
    void theLeastCountIsTheFirstThatIsLikelyEnough(int size, int drawn, int hits, int fewest) {
        assertThat(new ShareBounds(size, ShareBounds.JEFFREYS, 0.0501).fewest(drawn, hits))
                .isEqualTo(fewest);
    }

    @Test
    void sevenOfSevenPassAHalfAndNoneOfFortyLeavesAnEighth() {
        ShareBounds large = new ShareBounds(1_000_000, ShareBounds.JEFFREYS, ShareBounds.ERROR);

        assertThat(large.fewest(6, 6)).isLessThan(500_000);
        assertThat(large.fewest(7, 7)).isCloseTo(521_400, within(200));
        assertThat(large.most(40, 40)).isCloseTo(126_600, within(200));
    }

    /** Under the flat prior eight hits have the chance 1/9, and the eighth root of 1/180 is 0.5225. */
    @Test
    void theFlatPriorGivesTheBoundsOfFormat3() {
        assertThat(new ShareBounds(1_000_000, ShareBounds.FLAT, ShareBounds.ERROR).fewest(8, 8))
                .isCloseTo(522_500, within(200));
    }

    /** Without this, taking a gap for a miss could raise a bound. */
    @ParameterizedTest
    @ValueSource(ints = {7, 60, 5000})
    void aFurtherHitNeverLowersTheBound(int size) {
        ShareBounds bounds = new ShareBounds(size, ShareBounds.JEFFREYS, ShareBounds.ERROR);
        for (int drawn : Indices.where(61, count -> count <= size)) {
            assertThat(IntStream.rangeClosed(0, drawn)
                            .map(hits -> bounds.fewest(drawn, hits))
                            .toArray())
                    .isSorted();
        }
    }
}
