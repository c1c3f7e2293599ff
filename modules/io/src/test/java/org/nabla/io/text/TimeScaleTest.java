package org.nabla.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeScaleTest {
    @Test
    void wordsAreOnlyAsFineAsTheSpanNeeds() {
        assertThat(TimeScale.TICKS.words(8.068108077070065, 21)).isEqualTo("8.068");
        assertThat(TimeScale.TICKS.words(0.00025, 0.01)).isEqualTo("2.5E-4");
        assertThat(TimeScale.DAYS.words(0, 400.0 * Dates.DAY)).isEqualTo("January 1970");
        assertThat(TimeScale.DAYS.words(0, 9.0 * Dates.DAY)).isEqualTo("1 January 1970");
    }
}
