package org.nabla.io.reading.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.core.UnusableInputException;
import org.nabla.io.reading.ReaderTest;

class DelimitedTextTest extends ReaderTest {
    private static final String CLEAN = "source,target,type\na,b,x\na,b,é\nb,c,\n";

    static Stream<Arguments> respellings() {
        return Stream.of(
                Arguments.of("plain.csv", CLEAN, "UTF-8"),
                Arguments.of("bom.csv", "\uFEFF" + CLEAN, "UTF-8"),
                Arguments.of("wide.txt", "\uFEFF" + CLEAN.replace(',', '\t'), "UTF-16LE"),
                Arguments.of("semicolons.csv", "sep=;\n" + CLEAN.replace(',', ';'), "UTF-8"),
                Arguments.of("old mac.csv", CLEAN.replace('\n', '\r'), "UTF-8"),
                Arguments.of("headings.csv", CLEAN.replace("source,target,type", "From, TO ,Type"), "UTF-8"),
                Arguments.of("title.csv", "My network, 2020\n\n" + CLEAN.replace("x\n", "x\n,,\n\n"), "UTF-8"),
                Arguments.of("quoted.csv", CLEAN.replaceAll("([a-zé]+)", "\"$1\""), "UTF-8"),
                Arguments.of("spaces.csv", CLEAN.replace(",x", ", x\u00a0"), "UTF-8"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("respellings")
    void aRespellingGivesTheSameNetwork(String name, String content, Charset charset) {
        assertThat(typed(open(write(name, content.getBytes(charset))))).containsExactly("a>b:x", "a>b:é", "b>c:");
    }

    @Test
    void aNoBreakSpaceInsideANameIsASpace() {
        assertThat(typed(open("net.csv", "source,target,type\ngene\u00a0a,b,acts\u00a0on\n")))
                .containsExactly("gene a>b:acts on");
    }

    @Test
    void aTypeColumnOfDirectionsIsNoEdgeType() {
        assertThat(typed(open("net.csv", "Source,Target,Type,Label\na,b,Directed,x\nb,c,Undirected,y\n")))
                .containsExactly("a>b:x", "b-c:y");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/c,d/e,f|the two ends",
                "source,target/a,b/c,/d,|Line 3 and most other rows",
                "source,target/a,b,c|Line 2 has 3 values",
                "source,target/a,\"b/c,d|Line 2: a quote"
            })
    void anAmbiguousTableNamesTheCause(String lines, String cause) {
        assertThatThrownBy(() -> open("net.csv", lines.replace('/', '\n')))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void oneStrayByteIsRefusedByItsLine() {
        byte[] bytes = "source,target,type\nJosé,Zoë,x\na,b,?\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xB5;
        assertThatThrownBy(() -> open(write("net.csv", bytes))).hasMessageContaining("Line 3 is not UTF-8");
    }
}
