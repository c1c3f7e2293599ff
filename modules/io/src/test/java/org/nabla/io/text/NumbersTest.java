package org.nabla.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000.5|2,000|1000.5 2000",
                "1.000,5|2.000|1000.5 2000",
                "1 000,5|0,25|1000.5 0.25",
                "1'000.5|n/a|1000.5 n/a",
                "\uff11.\uff15|2|1.5 2",
                "1,000|2,500|1,000 2,500",
                "1.000|2.500|1.000 2.500"
            })
    void theWholeColumnSettlesItsSigns(String one, String other, String expected) {
        UnaryOperator<String> plain = Numbers.plain(Stream.of(one, other));
        assertThat(plain.apply(one) + " " + plain.apply(other)).isEqualTo(expected);
    }

    @Test
    void zeroIsZeroHoweverItIsWritten() {
        assertThat(List.of("0", "-0.0", "0,00", ".0", "0.000000000000000000e+00", "0E0"))
                .allMatch(Numbers::isZero);
        assertThat(List.of("", "0.01", "1e-300", "O")).noneMatch(Numbers::isZero);
    }
}
