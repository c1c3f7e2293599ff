package org.nabla.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void theColoursOfTypesDifferAndThenComeRoundAgain() {
        assertThat(IntStream.rangeClosed(1, Palette.typeColours()).mapToObj(Palette::type))
                .doesNotHaveDuplicates()
                .doesNotContain(Palette.KNOWN);
        assertThat(Palette.type(Palette.typeColours() + 1)).isEqualTo(Palette.type(1));
    }

    @Test
    void theRampRunsFromFaintToSolid() {
        assertThat(Palette.hex(Palette.ramp(0))).isEqualTo(Palette.hex(Palette.LOW));
        assertThat(Palette.hex(Palette.ramp(1))).isEqualTo(Palette.hex(Palette.HIGH));
        assertThat(Palette.ramp(1).getAlpha()).isGreaterThan(Palette.ramp(0).getAlpha());
    }
}
