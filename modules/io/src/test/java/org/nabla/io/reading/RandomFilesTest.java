package org.nabla.io.reading;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nabla.core.UnusableInputException;
import org.nabla.io.reading.file.ReadOptions;

/** Seeded random networks, written in each shape and format as people save them, and read back. */
class RandomFilesTest extends ReaderTest {
    private static final List<String> TYPES = List.of("likes", "helps");

    /** A text of the edges, each a source, a target and a type. No pair has two. */
    enum Form {
        MATRIX_OF_WORDS("csv", (nodes, edges) -> matrix(nodes, edges, ",", UnaryOperator.identity())),
        MATRIX_UNDER_A_TITLE(
                "csv",
                (nodes, edges) -> "Who likes whom\n\n"
                        + matrix(nodes, edges, ";", UnaryOperator.identity()).replace("\n", "\r\n\r\n")),
        RELATIONS(
                "tsv",
                (nodes, edges) -> "EGO\tALTER\tlikes\thelps\n" + nodes.get(0) + "\t" + nodes.get(0) + "\t0\t0\n"
                        + lines(edges, "%s\t%s\t%s").replace("likes", "2.5\t0").replace("helps", "\t1")),
        MPX(
                "mpx",
                (nodes, edges) -> "-- made up\r\n#layers\r\nlikes,directed\r\nhelps,DIRECTED\r\n\r\n#EDGES\r\n"
                        + lines(edges, "%s, %s, %s")),
        DL(
                "dl",
                (nodes, edges) ->
                        "dl n=" + nodes.size() + ", nm=2\nlabels embedded\nmatrix labels:\nlikes,helps\ndata:\n"
                                + TYPES.stream()
                                        .map(type -> matrix(nodes, edges, " ", cell -> cell.equals(type) ? "1" : "0"))
                                        .collect(joining())),
        DL_LIST(
                "dl",
                (nodes, edges) -> "DL N=" + nodes.size()
                        + " NM=2 FORMAT=EDGELIST1\nLABELS EMBEDDED\nLEVEL LABELS:\nlikes helps\nDATA:\n"
                        + TYPES.stream()
                                .map(type -> lines(
                                        edges.stream()
                                                .filter(edge -> edge.contains(type))
                                                .collect(toList()),
                                        "%s %s"))
                                .collect(joining("!\n"))),
        VNA("vna", (nodes, edges) -> "*Tie Data\nFROM TO type\n" + lines(edges, "%s \"%s\" %s")),
        TRIPLES("nt", (nodes, edges) -> "# made up\n" + lines(edges, "<%1$s> <%3$s> <%2$s> .")),
        EDGE_LIST("edgelist", (nodes, edges) -> lines(edges, "%s %s {'type': '%s', 'seen': True}")),
        INFOMAP("net", (nodes, edges) -> "*Multilayer\n" + lines(edges, "%3$s %1$s %3$s %2$s 1")),
        JSON_LINES(
                "jsonl",
                (nodes, edges) ->
                        lines(edges, "{\"type\":\"relation\",\"from\":\"%s\",\"to\":\"%s\",\"relationType\":\"%s\"}"));

        final String extension;
        final transient BiFunction<List<String>, List<List<String>>, String> text;

        Form(String extension, BiFunction<List<String>, List<List<String>>, String> text) {
            this.extension = extension;
            this.text = text;
        }
    }

    private static String lines(List<List<String>> edges, String pattern) {
        return edges.stream()
                .map(edge -> String.format(pattern, edge.toArray()) + "\n")
                .collect(joining());
    }

    private static String matrix(
            List<String> nodes, List<List<String>> edges, String separator, UnaryOperator<String> cell) {
        Map<List<String>, String> types =
                edges.stream().collect(toMap(edge -> edge.subList(0, 2), edge -> edge.get(2)));
        return separator + String.join(separator, nodes) + "\n"
                + nodes.stream()
                        .map(row -> row + separator
                                + nodes.stream()
                                        .map(column -> cell.apply(types.getOrDefault(List.of(row, column), "")))
                                        .collect(joining(separator))
                                + "\n")
                        .collect(joining());
    }

    private static List<String> nodes(SplittableRandom random) {
        return IntStream.range(0, 8 + random.nextInt(8)).mapToObj(i -> "Né" + i).collect(toList());
    }

    private static List<List<String>> edges(List<String> nodes, SplittableRandom random) {
        return nodes.stream()
                .flatMap(source -> nodes.stream()
                        .filter(target -> !target.equals(source) && random.nextInt(3) == 0)
                        .map(target -> List.of(source, target, TYPES.get(random.nextInt(2)))))
                .collect(toList());
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aRandomNetworkComesBackWhole(Form form) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 20; run++) {
            List<String> nodes = nodes(random);
            List<List<String>> edges = edges(nodes, random);
            assertThat(worded("net." + form.extension, form.text.apply(nodes, edges)))
                    .containsExactlyInAnyOrderElementsOf(
                            lines(edges, "%s -> %s %s").lines().collect(toList()));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    @Timeout(300)
    void aDamagedFileIsReadOrRefusedWithAMessage(Form form) throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        List<String> nodes = nodes(random);
        String clean = form.text.apply(nodes, edges(nodes, random));
        for (int run = 0; run < 200; run++) {
            int at = random.nextInt(run % 2 == 0 ? 60 : clean.length());
            String damaged = clean.substring(0, at)
                    + "\"\n,;*#{<0 !=".charAt(random.nextInt(12))
                    + clean.substring(Math.min(clean.length(), at + random.nextInt(run % 5 == 0 ? 9999 : 9)));
            try {
                read(ReadOptions.NONE, write("net." + form.extension, damaged));
            } catch (UnusableInputException e) {
                assertThat(e.getMessage()).startsWith("Cannot read").doesNotContain("Exception");
            }
        }
    }
}
