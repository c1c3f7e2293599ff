package org.nabla.io.reading.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NodeNumbersTest {
    @Test
    void keepsShortLongAndForeignIdsApart() {
        List<String> ids =
                List.of("", "a", "\0a", "a\0", "\u0161", "\u0001a", "12345678", "012345678", "112345678", "\u00ff");
        NodeNumbers numbers = new NodeNumbers();
        for (int round = 0; round < 2; round++) {
            assertThat(ids.stream().map(numbers::of)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        }
        assertThat(numbers.ids()).isEqualTo(ids);
        assertThat(ids).allMatch(numbers::has);
        assertThat(List.of("b", "212345678")).noneMatch(numbers::has);
    }
}
