package org.nabla.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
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

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> Work.unobserved().withThreads(4).inParts(50, (part, task) -> {
                    if (task == 37) {
                        throw new UnusableInputException("task 37");
                    }
                }))
                .hasMessage("task 37");
    }

    @Test
    void cancellingStopsTheTasks() {
        AtomicInteger done = new AtomicInteger();
        Work work = new Work((phase, fraction) -> {}, () -> done.get() >= 10).withThreads(2);
        assertThatThrownBy(() -> work.inParallel(1000, () -> task -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done.get()).isLessThan(20);
    }
}
