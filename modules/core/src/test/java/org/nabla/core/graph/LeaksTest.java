package org.nabla.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LeaksTest {
    /** Of 120 edges, every third has no label, and the others have two types. */
    private final Leaks leaks = new Leaks(120, edge -> edge % 3 - 1);

    private static Attribute column(IntToDoubleFunction value) {
        return Attribute.ofNumbers(
                "x", false, false, IntStream.range(0, 120).mapToDouble(value).toArray());
    }

    @Test
    void aCodeForTheTypeIsACopyOfIt() {
        assertThat(leaks.in(column(edge -> 7 * (edge % 3)))).contains(Leaks.Kind.COPY_OF_TYPE);
    }

    @Test
    void aReferenceThatOnlyLabelledEdgesHaveMarksThem() {
        assertThat(leaks.in(column(edge -> edge % 3 == 0 ? Double.NaN : edge))).contains(Leaks.Kind.MARKS_LABELS);
    }

    @Test
    void anUnrelatedMeasurementIsNoLeak() {
        assertThat(leaks.in(column(edge -> edge % 7))).isEmpty();
    }
}
