package org.nabla.io.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.UnusableInputException;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;

/** Files that are no plain table of edges: matrices, lists, archives and the exports of databases. */
class ShapesTest extends ReaderTest {
    @Test
    void matricesAreSymmetricSignedOrTwoMode() throws IOException {
        assertThat(worded("m.csv", ",a,b,c\na,0.0E+00,1,0\nb,1,0,2\nc,0,2,0\n")).containsExactly("a -- b", "b -- c");
        assertThat(worded("m.txt", "X1 X2 X3\n1 0 -1 0\n2 0 0 1\n3 1 0 0\n"))
                .containsExactly("1 -> 2 -1", "2 -> 3 1", "3 -> 1 1");
        assertThat(worded("m.csv", "plant,bee,fly,moth\nrose,3,0,0\nivy,0,1,0\n"))
                .containsExactly("rose -> bee", "ivy -> fly");
    }

    @Test
    void oneWordAmongTheNumbersOfAMatrixIsAnOddWeight() throws IOException {
        NetworkTable network = read(ReadOptions.NONE, write("m.csv", ",a,b,c\na,0,1,rare\nb,0,0,2\nc,3,0,0\n"));
        assertThat(worded(network)).containsExactly("a -> b", "a -> c", "b -> c", "c -> a");
        assertThat(network.edgeLooks().number("weight", 3, 1)).isEqualTo(3);
        assertThat(String.join(" ", network.notes())).contains("rare");
    }

    @Test
    @Timeout(300)
    void aDamagedArchiveOrWorkbookIsReadOrRefusedWithAMessage() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        String table = "from,to,type\nb,c,helps\nc,a,pays\n";
        for (Path file : List.of(
                zip("all.zip", "one.csv", table),
                zip("book.ods", "content.xml", "<d>" + sheet("one", table) + "</d>"))) {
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
        assertThat(worded("a.txt", "a b c d\nb c\nc a b\nd\n"))
                .containsExactly("a -> b", "a -> c", "a -> d", "b -> c", "c -> a", "c -> b");
        Path even = write("a.csv", "pupil,friend 1,rival 1\nann,bob,cy\nbob,cy,ann\ncy,ann,bob\n");
        assertThatThrownBy(() -> read(ReadOptions.NONE, even)).hasMessageContaining("followed by its neighbours");
        assertThat(worded(read(ReadOptions.NONE.with(ReadOption.SHAPE, Shape.ADJACENCY), even)))
                .startsWith("ann -> bob friend", "ann -> cy rival");
    }

    @Test
    void filesEntriesAndSheetsAreTheTypesOfTheirUntypedEdges() throws IOException {
        String likes = "from,to\na,b\n";
        String helps = "from,to,type\nb,c,\nc,a,pays\n";
        List<String> expected = List.of("b -> c helps", "c -> a pays", "a -> b likes");
        assertThat(worded(read(ReadOptions.NONE, write("helps.csv", helps), write("likes.csv", likes))))
                .isEqualTo(expected);
        NetworkTable zipped = read(
                ReadOptions.NONE,
                zip(
                        "all.zip",
                        "d/likes.csv",
                        likes,
                        "d/helps.csv",
                        helps,
                        "README.txt",
                        "Hello",
                        "nodes.csv",
                        "id,age\na,3\n"));
        assertThat(worded(zipped)).isEqualTo(expected);
        assertThat(zipped.nodeColumns()).extracting(DataColumn::title).containsExactly("age");
        assertThat(String.join(" ", zipped.notes())).contains("README.txt");
        assertThat(worded(read(
                        ReadOptions.NONE,
                        zip(
                                "book.ods",
                                "content.xml",
                                "<d>" + sheet("helps", helps) + sheet("likes", likes) + "</d>"))))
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
        assertThat(worded(
                        "actions.txt",
                        "item_id_a\titem_id_b\tmode\tis_directional\ta_is_acting\nq\tp\tactivation"
                                + "\tt\tf\np\tq\tactivation\tt\tt\np\tr\tbinding\tf\tf\nr\tp\tbinding\tf\tf\n"))
                .containsExactly("p -> q activation", "p -- r binding");
    }

    @Test
    void mitabsNegativeResultsAreNoEdgesAndItsCausalOnesAreDirected() throws IOException {
        String row = "%s\t%s" + "\t-".repeat(9) + "\tpsi-mi:\"MI:0915\"(binds)" + "\t-".repeat(23) + "\t%s"
                + "\t-".repeat(9) + "\t%s";
        assertThat(worded(
                        "x.mitab",
                        Stream.of(
                                        List.of("p", "q", "false", "-"),
                                        List.of("q", "r", "true", "-"),
                                        List.of("r", "p", "false", "psi-mi:\"MI:2235\"(up-regulates)"))
                                .map(cells -> String.format(row, cells.toArray()) + "\n")
                                .collect(joining())))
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
        assertThatThrownBy(() -> worded(name, content)).hasMessageContaining(word);
    }

    @Test
    void anUndirectedLayerThatListsBothDirectionsHasOneEdge() throws IOException {
        assertThat(worded("both.mpx", "a,b,work\nb,a,work\n")).containsExactly("a -- b work");
    }
}
