package org.nabla.plugin.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.core.UnusableInputException;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.workspace.Workspaces;

/** One network in the layouts that people have, and the layouts that must not be guessed at. */
class TableLayoutTest extends GephiTest {
    static final List<String> EDGES = List.of(
            "Abc1>Def2:binds",
            "Def2>Ghi3:binds",
            "Ghi3>Abc1:blocks",
            "Abc1>Def2:blocks",
            "Jkl4>Abc1:binds",
            "Mno5>Jkl4:binds",
            "Def2>Mno5:blocks",
            "Ghi3>Jkl4:binds");

    /**
     * A line for each edge, with $s, $t and $k for its ends and type, $a and $b for its ends' numbers, and $i for
     * its own.
     */
    static String rows(String head, String pattern) {
        return (head.isEmpty() ? "" : head + "\n")
                + IntStream.range(0, EDGES.size())
                        .mapToObj(i -> {
                            String[] parts = EDGES.get(i).split("[>:]");
                            return pattern.replace("$s", parts[0])
                                            .replace("$t", parts[1])
                                            .replace("$k", parts[2])
                                            .replace("$a", parts[0].substring(3))
                                            .replace("$b", parts[1].substring(3))
                                            .replace("$i", String.valueOf(i + 1))
                                    + "\n";
                        })
                        .collect(joining());
    }

    private static Arguments form(String name, String head, String pattern) {
        return Arguments.of(name, rows(head, pattern));
    }

    static Stream<Arguments> directed() {
        return Stream.of(
                form("database.tsv", "protein1\tprotein2\tinteraction\tsource\ttarget", "$s\t$t\t$k\tcurated\thuman"),
                form("years.csv", "person1,person2,relation,from,to", "$s,$t,$k,199$a,200$b"),
                form("reversed.csv", "target_id,kind,source_id", "$t,$k,$s"),
                form("kinds of ends.csv", "source_type,target_type,source,target,mode", "gene,gene,$s,$t,$k"),
                form("unusual.csv", "regulator,regulated gene,mode", "$s,$t,$k"),
                form("triples.txt", "", "$s\t$k\t$t"),
                form("type first.txt", "", "$k $s   $t"),
                form("references.tsv", "", "$s\t$t\t$k\t10$i;20$i"),
                form("comments.txt", "# A \"network\n# FromNodeId\tToNodeId\tSign", "$s\t$t\t$k"),
                form("konect.txt", "% asym\n% 8 5 5", "$s $t $k"),
                form("r.txt", "\"from\" \"to\" \"type\"", "\"$i\" \"$s\" \"$t\" \"$k\""),
                form("r.csv", "\"\",\"from\",\"to\",\"type\"", "\"$i\",\"$s\",\"$t\",\"$k\""),
                form("neo4j.csv", ":START_ID(Gene),:END_ID(Gene),:TYPE", "$s,$t,$k"),
                form("apoc.csv", "_id,_labels,name,_start,_end,_type\nAbc1,:Gene,first,,,", ",,,$s,$t,$k"),
                form("gremlin.csv", "~id,~from,~to,~label,note", "$i,$s,$t,$k,n$a"),
                form("kgx.tsv", "subject\tpredicate\tobject\trelation", "$s\t$k\t$t\tRO:$i"),
                form(
                        "signor.tsv",
                        "ENTITYA\tTYPEA\tIDA\tENTITYB\tTYPEB\tIDB\tEFFECT\tMECHANISM",
                        "$s\tprotein\tP$a\t$t\tprotein\tP$b\tup\t$k"),
                form("cytoscape.csv", "SUID,name,selected", "$i,$s ($k) $t,false"),
                form("header.sif", "source\tinteraction\ttarget", "$s\t$k\t$t"),
                form("extended.sif", "", "$s\t$k\t$t\tcurated\t$i"),
                Arguments.of(
                        "commons.sif",
                        rows("PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCE", "$s\t$k\t$t\tx")
                                + "\nPARTICIPANT\tPARTICIPANT_TYPE\nAbc1\tProtein\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("directed")
    void itOpensWithNoOption(String name, String content) {
        assertThat(typed(open(name, content))).isEqualTo(EDGES);
    }

    static Stream<Arguments> undirected() {
        return Stream.of(
                form("flag.csv", "source,target,relation,directed", "$s,$t,$k,FALSE"),
                form("said.txt", "# Undirected graph", "$s\t$t\t$k"),
                form(
                        "biogrid.txt",
                        "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\t"
                                + "Official Symbol Interactor A\tOfficial Symbol Interactor B\tExperimental System\t"
                                + "Score",
                        "$i\t$a\t$b\t$s\t$t\t$k\t-"),
                form("intact.mitab", "", "$s\t$t" + "\t-".repeat(9) + "\tpsi-mi:\"MI:0407\"($k)\t-\t-\t-"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("undirected")
    void theFileSaysThatItIsUndirected(String name, String content) {
        assertThat(typed(open(name, content)))
                .isEqualTo(EDGES.stream().map(edge -> edge.replace('>', '-')).collect(toList()));
    }

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                form("two pairs.csv", "gene1,gene2,type,source,target", "$s,$t,$k,x$i,y$b"),
                form("database.csv", "gene,partner,type,source,target", "$s,$t,$k,curated,human"),
                form("years.csv", "who,whom,type,from,to", "$s,$t,$k,199$a,200$b"),
                form("numbers.txt", "", "$a $b $a $i"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ambiguous")
    void twoReadingsAreRefused(String name, String content) {
        assertThatThrownBy(() -> open(name, content))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("which columns are the two ends");
        assertThat(edges(Workspaces.model(
                        new NetworkImport(folder.resolve(name)).ends("1", "2").open(WORK))))
                .hasSize(EDGES.size());
    }

    @Test
    void aRowThatLooksLikeAHeaderDropsNothing() {
        assertThat(typed(open("net.txt", rows("", "$s\t$k\t$t") + "head\tbinds\ttail\n")))
                .startsWith(EDGES.get(0))
                .endsWith("head>tail:binds");
    }

    @Test
    void longListsOfReferencesAreNotTakenForEnds() {
        SplittableRandom random = new SplittableRandom(1);
        String content = IntStream.range(0, 900)
                .mapToObj(i -> "G" + random.nextInt(60) + "\tG" + random.nextInt(500) + "\tmode" + i % 2 + "\tPMID"
                        + random.nextInt(5000) + "\n")
                .collect(joining());
        assertThat(typed(open("net.tsv", content))).hasSize(900).allMatch(edge -> edge.matches("G\\d+>G\\d+:mode\\d"));
    }

    @Test
    void aSifHasTabsIfAnyLineHas() {
        assertThat(typed(open("net.sif", "a lonely node\n".repeat(6000) + "a b\tacts on\tc d\n")))
                .containsExactly("a b>c d:acts on");
    }

    @Test
    void columnsOfFlagsBecomeTypesAndSymbolsBecomeNames() {
        GraphModel model = open(
                "omnipath.tsv",
                "source\ttarget\tsource_genesymbol\ttarget_genesymbol\tis_directed\tis_stimulation\t"
                        + "is_inhibition\nP1\tP2\tA\tB\t1\t1\t1\nP2\tP3\tB\tC\t0\t0\t0\n");
        assertThat(typed(model)).containsExactly("P1>P2:stimulation+inhibition", "P2-P3:");
        assertThat(Names.of(edges(model).get(0))).isEqualTo("A -> B");
    }

    @Test
    void aNodeTableGivesNamesAndColumns() {
        Path nodes = write("people.csv", "Group,Id,Label\nx,1,Ann\ny,2,Bo\n".getBytes(UTF_8));
        NetworkImport reading = new NetworkImport(
                        write("net.csv", rows("source,target,type", "$a,$b,$k").getBytes(UTF_8)))
                .nodeTable(nodes)
                .directed(false);
        Edge first = edges(Workspaces.model(reading.open(WORK))).get(0);
        assertThat(Names.of(first)).isEqualTo("Ann -- Bo");
        assertThat(first.getTarget().getAttribute("group")).isEqualTo("y");
        assertThat(reading.notes()).anyMatch(note -> note.contains("lacks 3 nodes"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Abc1,,binds,1|without a source or a target",
                "Abc1,Def2,binds,|weight is blank",
                "ABC1,Def2,binds,1|ABC1",
                "Abc-1,Def2,binds,1|Abc-1",
                "Ａbc1,Def2,binds,1|letter width",
                "2-Sep,Def2,binds,1|are dates"
            })
    void aSlipIsReadAsWrittenWithAWarning(String row, String warning) {
        NetworkImport reading = new NetworkImport(
                write("net.csv", (rows("source,target,type,weight", "$s,$t,$k,2") + row).getBytes(UTF_8)));
        assertThat(typed(Workspaces.model(reading.open(WORK)))).containsSequence(EDGES);
        assertThat(reading.notes()).anyMatch(note -> note.contains(warning));
    }

    @Test
    void oneStrayByteIsRefusedByItsLine() {
        byte[] bytes = "source,target,type\nJosé,Zoë,x\na,b,?\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xB5;
        assertThatThrownBy(() -> open(write("net.csv", bytes))).hasMessageContaining("Line 3 is not UTF-8");
    }

    @Test
    void aWorkbooksEscapesMergedCellsErrorsAndFormulasAreReadAsShown() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.createSheet("Other").createRow(0).createCell(0).setCellValue("x");
            Sheet sheet = book.createSheet("Links");
            for (String line : List.of("source,target,type", "a,b,x_x000D_", "b,c", "c,d", "d,a")) {
                Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                Arrays.stream(line.split(","))
                        .forEach(cell ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
            }
            sheet.addMergedRegion(new org.apache.poi.ss.util.CellRangeAddress(1, 2, 2, 2));
            sheet.getRow(3).createCell(2).setCellErrorValue(org.apache.poi.ss.usermodel.FormulaError.REF.getCode());
            sheet.getRow(4).createCell(2).setCellFormula("C2");
            book.write(bytes);
        }
        NetworkImport reading = new NetworkImport(write("net.xlsx", bytes.toByteArray())).sheet("links");
        GraphModel model = Workspaces.model(reading.open(WORK));
        assertThat(typed(model)).containsExactly("a>b:x", "b>c:x", "c>d:#REF!", "d>a:");
        assertThat(reading.notes()).anyMatch(note -> note.contains("1 formula"));
        assertThat(detect(model, nablaOnly()).warnings())
                .anyMatch(note -> note.startsWith("\"#REF!\" marks a missing value"));
    }

    @Test
    void inThePreviewAnAmbiguousTableIsAQuestionWithCounts() throws Exception {
        NetworkSource source = new NetworkSource(
                write(
                        "net.csv",
                        rows("gene,partner,type,source,target", "$s,$t,$k,curated,human")
                                .getBytes(UTF_8)),
                null);
        assertThat(new TableChoices(source, new ReadOptions(), WORK).guessed).isTrue();
        TableChoices settled =
                new TableChoices(source, new ReadOptions().sourceColumn("#1").targetColumn("#2"), WORK);
        assertThat(settled.summary).contains("5 nodes and 8 edges", "2 types");
        assertThat(IntStream.range(0, 4).mapToObj(settled::heading))
                .containsExactly("Source: gene", "Target: partner", "Type: type", "source");
        SwingUtilities.invokeAndWait(
                () -> assertThat(new TablePreview(source, settled).result()).containsSame(settled.result));
    }
}
