package org.nabla.io.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;

/** Seeded random networks, written in each shape and format as people save them, and read back. */
class ShapesTest {
    private static final List<String> TYPES = List.of("likes", "helps");

    @TempDir
    Path folder;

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

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static NetworkTable read(ReadOptions options, Path... files) {
        return NetworkSource.of(List.of(files), null).read(options, Work.unobserved());
    }

    private static List<String> typed(NetworkTable network) {
        Optional<DataColumn> types = TypeColumns.evident(network);
        return IntStream.range(0, network.edgeCount())
                .mapToObj(edge -> network.edgeName(edge)
                        + types.map(column -> " " + column.cell(edge)).orElse(""))
                .collect(toList());
    }

    private List<String> typed(String name, String text) throws IOException {
        return typed(read(ReadOptions.NONE, write(name, text)));
    }

    private Path zip(String name, Map<String, String> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aRandomNetworkComesBackWhole(Form form) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 20; run++) {
            List<String> nodes = nodes(random);
            List<List<String>> edges = edges(nodes, random);
            assertThat(typed("net." + form.extension, form.text.apply(nodes, edges)))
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

    @Test
    void matricesAreSymmetricSignedOrTwoMode() throws IOException {
        assertThat(typed("m.csv", ",a,b,c\na,0.0E+00,1,0\nb,1,0,2\nc,0,2,0\n")).containsExactly("a -- b", "b -- c");
        assertThat(typed("m.txt", "X1 X2 X3\n1 0 -1 0\n2 0 0 1\n3 1 0 0\n"))
                .containsExactly("1 -> 2 -1", "2 -> 3 1", "3 -> 1 1");
        assertThat(typed("m.csv", "plant,bee,fly,moth\nrose,3,0,0\nivy,0,1,0\n"))
                .containsExactly("rose -> bee", "ivy -> fly");
    }

    @Test
    void oneWordAmongTheNumbersOfAMatrixIsAnOddWeight() throws IOException {
        NetworkTable network = read(ReadOptions.NONE, write("m.csv", ",a,b,c\na,0,1,rare\nb,0,0,2\nc,3,0,0\n"));
        assertThat(typed(network)).containsExactly("a -> b", "a -> c", "b -> c", "c -> a");
        assertThat(network.edgeLooks().number("weight", 3, 1)).isEqualTo(3);
        assertThat(String.join(" ", network.notes())).contains("rare");
    }

    @Test
    @Timeout(300)
    void aDamagedArchiveOrWorkbookIsReadOrRefusedWithAMessage() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        String table = "from,to,type\nb,c,helps\nc,a,pays\n";
        for (Path file : List.of(
                zip("all.zip", Map.of("one.csv", table)),
                zip("book.ods", Map.of("content.xml", "<d>" + sheet("one", table) + "</d>")))) {
            byte[] clean = Files.readAllBytes(file);
            for (int run = 0; run < 300; run++) {
                byte[] damaged = Arrays.copyOf(clean, run % 10 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                Files.write(file, damaged);
                try {
                    read(ReadOptions.NONE, file);
                } catch (UnusableInputException e) {
                    assertThat(e.getMessage()).startsWith("Cannot read").doesNotContain("Exception");
                }
            }
        }
    }

    @Test
    void endsAreNumberedRightlyAcrossManyBatches() throws IOException {
        NetworkTable network = read(
                ReadOptions.NONE,
                write(
                        "long.csv",
                        IntStream.range(0, 30_000)
                                .mapToObj(i -> "n" + i + ",n" + i / 7)
                                .collect(joining("\n", "from,to\n", ""))));
        assertThat(IntStream.range(0, 30_000)).allMatch(i -> network.edgeName(i).equals("n" + i + " -> n" + i / 7));
    }

    @Test
    void anAdjacencyListIsReadAndADoubtfulShapeIsAskedAbout() throws IOException {
        assertThat(typed("a.txt", "a b c d\nb c\nc a b\nd\n"))
                .containsExactly("a -> b", "a -> c", "a -> d", "b -> c", "c -> a", "c -> b");
        Path even = write("a.csv", "pupil,friend 1,rival 1\nann,bob,cy\nbob,cy,ann\ncy,ann,bob\n");
        assertThatThrownBy(() -> read(ReadOptions.NONE, even)).hasMessageContaining("followed by its neighbours");
        assertThat(typed(read(ReadOptions.NONE.with(ReadOption.SHAPE, Shape.ADJACENCY), even)))
                .startsWith("ann -> bob friend", "ann -> cy rival");
    }

    @Test
    void filesEntriesAndSheetsAreTheTypesOfTheirUntypedEdges() throws IOException {
        String likes = "from,to\na,b\n";
        String helps = "from,to,type\nb,c,\nc,a,pays\n";
        List<String> expected = List.of("b -> c helps", "c -> a pays", "a -> b likes");
        assertThat(typed(read(ReadOptions.NONE, write("helps.csv", helps), write("likes.csv", likes))))
                .isEqualTo(expected);
        NetworkTable zipped = read(
                ReadOptions.NONE,
                zip(
                        "all.zip",
                        Map.of(
                                "d/likes.csv",
                                likes,
                                "d/helps.csv",
                                helps,
                                "README.txt",
                                "Hello",
                                "nodes.csv",
                                "id,age\na,3\n")));
        assertThat(typed(zipped)).isEqualTo(expected);
        assertThat(zipped.nodeColumns()).extracting(DataColumn::title).containsExactly("age");
        assertThat(String.join(" ", zipped.notes())).contains("README.txt");
        assertThat(typed(read(
                        ReadOptions.NONE,
                        zip(
                                "book.ods",
                                Map.of(
                                        "content.xml",
                                        "<d>" + sheet("helps", helps) + sheet("likes", likes) + "</d>")))))
                .isEqualTo(expected);
    }

    private static String sheet(String name, String table) {
        return table.lines()
                .map(line -> "<table-row><c><p>" + line.replace(",", "</p></c><c><p>")
                        + "</p></c><c number-columns-repeated='16000'/></table-row>")
                .collect(joining(
                        "",
                        "<table name='" + name + "'>",
                        "<table-row number-rows-repeated='1048000'><c/></table-row></table>"));
    }

    @Test
    void stringsActionsPointFromTheActorAndAreReadOnce() throws IOException {
        assertThat(typed(
                        "actions.txt",
                        "item_id_a\titem_id_b\tmode\tis_directional\ta_is_acting\nq\tp\tactivation"
                                + "\tt\tf\np\tq\tactivation\tt\tt\np\tr\tbinding\tf\tf\nr\tp\tbinding\tf\tf\n"))
                .containsExactly("p -> q activation", "p -- r binding");
    }

    @Test
    void mitabsNegativeResultsAreNoEdgesAndItsCausalOnesAreDirected() throws IOException {
        String row = "%s\t%s" + "\t-".repeat(9) + "\tpsi-mi:\"MI:0915\"(binds)" + "\t-".repeat(23) + "\t%s"
                + "\t-".repeat(9) + "\t%s";
        assertThat(typed(
                        "x.mitab",
                        lines(
                                List.of(
                                        List.of("p", "q", "false", "-"),
                                        List.of("q", "r", "true", "-"),
                                        List.of("r", "p", "false", "psi-mi:\"MI:2235\"(up-regulates)")),
                                row)))
                .containsExactly("p -- q binds", "r -> p binds");
    }

    @Test
    void anOddWeightCostsItsCellAndASeparatorCanBeStated() throws IOException {
        NetworkTable network = read(
                ReadOptions.NONE.with(ReadOption.SEPARATOR, '~'),
                write("w.txt", "from~to~weight\na~b~2.5\nb~c~n/a\nc~a~4\n"));
        assertThat(network.edgeLooks().number("weight", 0, 1)).isEqualTo(2.5);
        assertThat(String.join(" ", network.notes())).contains("n/a");
    }

    @Test
    void rareJsonPropertiesStayWithTheirEdges() throws IOException {
        NetworkTable network = read(
                ReadOptions.NONE,
                write(
                        "r.json",
                        IntStream.range(0, 200)
                                .mapToObj(i -> "{\"source\":\"a\",\"target\":\"n" + i + "\",\"p" + i + "\":" + i + "}")
                                .collect(joining(",", "[", "]"))));
        assertThat(TypeColumns.named(network, "p150").cell(150)).isEqualTo(150);
        assertThat(TypeColumns.named(network, "p150").cell(149)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"x.bin,PAR1abc,Parquet", "x.xml,<sbml/>,SBML", "x.ttl,@prefix a: <b> .,N-Triples"})
    void aFormatThatWeDoNotReadIsNamed(String name, String content, String word) {
        assertThatThrownBy(() -> typed(name, content)).hasMessageContaining(word);
    }

    @Test
    void anUndirectedLayerThatListsBothDirectionsHasOneEdge() throws IOException {
        assertThat(typed("both.mpx", "a,b,work\nb,a,work\n")).containsExactly("a -- b work");
    }
}
