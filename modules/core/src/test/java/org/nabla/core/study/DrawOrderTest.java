package org.nabla.core.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nabla.core.math.Sampling;

class DrawOrderTest {
    @Test
    void theOrderIsThatOfTheHashesWhateverTheOrderGiven() {
        IntFunction<String> identity =
                edge -> Studies.key("a|b" + edge + "|eats|2020").identity();
        List<Integer> byHash = IntStream.range(0, 50)
                .boxed()
                .sorted(Comparator.comparing(edge -> new BigInteger(
                        1, DrawOrder.sha256().digest(("7\ta\tb" + edge + "\teats\t2020\t0").getBytes(UTF_8)))))
                .collect(toList());

        assertThat(Arrays.stream(DrawOrder.of(Sampling.permutation(50, new SplittableRandom(1)), identity, "7")))
                .containsExactlyElementsOf(byHash);
    }

    @Test
    void anyOtherSetOfEdgesGetsAnotherSeedAndTheSameSetTheSame() {
        String seed = DrawOrder.seed(7, new int[] {1, 2, 3}, Integer::toString);
        assertThat(DrawOrder.seed(7, new int[] {3, 1, 2}, Integer::toString))
                .isEqualTo(seed)
                .startsWith("7-");
        assertThat(DrawOrder.seed(7, new int[] {1, 2}, Integer::toString)).isNotEqualTo(seed);
    }
}
