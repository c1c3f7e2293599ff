package org.nabla.io.reading.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.io.reading.ReaderTest;

class GraphMlReaderTest extends ReaderTest {
    private static final String KEY = "<key id='d0' for='edge' attr.name='relation' attr.type='string'/>";
    private static final String NODES = "<node id='a'/><node id='b'/><node id='c'/>";
    private static final String EDGES = edge("", "a", "b", "x") + edge("", "b", "c", "y");
    static final String CLEAN =
            "<?xml version='1.0' encoding='UTF-8'?>\n" + graphml(KEY, EDGES + edge("", "c", "a", "é"));

    private static String edge(String attributes, String source, String target, String type) {
        return "<edge " + attributes + " source='" + source + "' target='" + target + "'><data key='d0'>" + type
                + "</data></edge>\n";
    }

    private static String graphml(String keys, String edges) {
        return "<graphml>" + keys + "\n<graph edgedefault='directed'>" + NODES + "\n" + edges + "</graph></graphml>";
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "ids repeat",
                        graphml(KEY, edge("id='0'", "a", "b", "x") + edge("id='0'", "b", "c", "y")),
                        "a>b:x b>c:y"),
                Arguments.of(
                        "parallel edges",
                        graphml(KEY, edge("", "a", "b", "x") + edge("", "a", "b", "y")),
                        "a>b:x a>b:y"),
                Arguments.of("late key", graphml("", EDGES).replace("</graphml>", KEY + "</graphml>"), "a>b:x b>c:y"),
                Arguments.of("undeclared key", graphml("", EDGES), "a>b:x b>c:y"),
                Arguments.of(
                        "key default",
                        graphml(
                                KEY.replace("/>", "><default>z</default></key>"),
                                EDGES + "<edge source='c' target='a'/>"),
                        "a>b:x b>c:y c>a:z"),
                Arguments.of(
                        "nested graph",
                        graphml(
                                KEY,
                                "<node id='g'><graph><node id='d'/>" + edge("", "d", "a", "x") + "</graph></node>"),
                        "d>a:x"),
                Arguments.of(
                        "both directions",
                        graphml(KEY, edge("", "a", "b", "x") + edge("directed='false'", "a", "b", "y")),
                        "a>b:x a-b:y"),
                Arguments.of(
                        "zero weight",
                        graphml(KEY, EDGES.replace("</edge>", "<data key='weight'>0</data></edge>")),
                        "a>b:x b>c:y"),
                Arguments.of(
                        "label attribute", graphml("", "<edge source='a' target='b' label='knows'/>"), "a>b:knows"),
                Arguments.of(
                        "yEd label",
                        graphml(
                                "<key id='d0' for='edge' yfiles.type='edgegraphics'/>",
                                edge(
                                        "",
                                        "a",
                                        "b",
                                        "<y:PolyLineEdge><y:EdgeLabel>x<y:Model/></y:EdgeLabel></y:PolyLineEdge>")),
                        "a>b:x"),
                Arguments.of("list", graphml(KEY, edge("", "a", "b", "['x', 'y']")), "a>b:x+y"),
                Arguments.of(
                        "numbers",
                        graphml(
                                KEY.replace("string", "double"),
                                edge("", "a", "b", "1.0") + edge("", "b", "c", " 2.5 ")),
                        "a>b:1 b>c:2.5"),
                Arguments.of(
                        "booleans", graphml(KEY.replace("string", "boolean"), edge("", "a", "b", "True")), "a>b:true"),
                Arguments.of("wrong declared type", graphml(KEY.replace("string", "int"), EDGES), "a>b:x b>c:y"),
                Arguments.of("unlisted node", graphml(KEY, edge("", "a", "z", "x")), "a>z:x"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void everyEdgeArrivesWithItsType(String fault, String content, String expected) {
        assertThat(typed(open("net.graphml", content))).containsExactly(expected.split(" "));
    }

    static Stream<Arguments> respellings() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        return Stream.of(
                Arguments.of("net.graphml.gz", packed.toByteArray()),
                Arguments.of("net.XML", CLEAN.getBytes(UTF_8)),
                Arguments.of("bom.graphml", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
                Arguments.of("blank start.graphml", ("\n  " + CLEAN).getBytes(UTF_8)),
                Arguments.of("crlf.graphml", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
                Arguments.of("wide.graphml", CLEAN.replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16)),
                Arguments.of(
                        "latin.graphml", CLEAN.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1)),
                Arguments.of(
                        "cdata.graphml",
                        CLEAN.replace(">x<", "><![CDATA[ x ]]><!-- a note --><").getBytes(UTF_8)),
                Arguments.of(
                        "prefix.graphml",
                        CLEAN.replaceAll("<(/?)(\\w)", "<$1g:$2").getBytes(UTF_8)),
                Arguments.of(
                        "doctype.graphml",
                        CLEAN.replace("<graphml>", "<!DOCTYPE graphml SYSTEM 'absent.dtd'><graphml>")
                                .getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("respellings")
    void aRespellingGivesTheSameNetwork(String name, byte[] content) {
        assertThat(typed(open(write(name, content)))).containsExactly("a>b:x", "b>c:y", "c>a:é");
    }

    @Test
    void anExternalEntityIsNeverRead() {
        Path secret = write("secret.txt", "hidden words".getBytes(UTF_8));
        String content = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>"
                + graphml(KEY, edge("", "a", "b", "&e;"));
        assertThatThrownBy(() -> open("net.graphml", content))
                .hasMessageContaining("external entity")
                .hasMessageNotContaining("hidden words");
    }

    @Test
    void anExternalDtdIsNeverRead() {
        Path dtd = write("local.dtd", "<!ENTITY e 'hidden words'>".getBytes(UTF_8));
        String content = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + graphml(KEY, edge("", "a", "b", "&e;"));
        assertThatThrownBy(() -> open("net.graphml", content)).hasMessageContaining("&e; is not defined");
    }

    @Test
    void entityExpansionAndNestingAreBounded() {
        String entities = IntStream.range(1, 12)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(joining("", "<!DOCTYPE graphml [<!ENTITY e0 'ha'>", "]>"));
        assertThatThrownBy(() -> open("net.graphml", entities + graphml(KEY, edge("", "a", "b", "&e11;"))))
                .hasMessageContaining("entities expand");
        assertThatThrownBy(() -> open("net.graphml", graphml(KEY, "<node id='n'><graph>".repeat(600))))
                .hasMessageContaining("nested more than 1,000");
    }

    @Test
    void aTruncatedFileNamesItsLine() {

        assertThatThrownBy(() -> open("cut.graphml", CLEAN.substring(0, CLEAN.indexOf("y</data>"))))
                .hasMessageContaining("Line 5")
                .hasMessageContaining("ends too early");
    }
}
