package org.nabla.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkTest {
    @Test
    void partsReportTheirShareOfTheWhole() {
        List<String> heard = new ArrayList<>();
        new Work((phase, fraction) -> heard.add(phase + fraction), () -> false)
                .part("late", 0.5, 1)
                .part(0, 0.5)
                .report(1);
        assertThat(heard).containsExactly("late0.75");
    }
}
