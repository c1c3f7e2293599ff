package org.nabla.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;

class ParallelTest {
    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> Parallel.parts(Work.unobserved().withThreads(4), 50, (part, task) -> {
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
        assertThatThrownBy(() -> Parallel.tasks(work, 1000, () -> task -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done.get()).isLessThan(20);
    }
}
