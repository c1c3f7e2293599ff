package org.nabla.plugin.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.Workspaces;

class TableImportTest extends GephiTest {
    private static final String RING =
            "Abc1,Def2,binds\nDef2,Ghi3,binds\nGhi3,Jkl4,blocks\nJkl4,Mno5,binds\nMno5,Abc1,blocks\nAbc1,Ghi3,binds\n";

    static final String CLEAN = "source,target,type\na,b,x\na,b,é\nb,c,\n";
    static final String GEXF =
            "<gexf version='1.3'><graph defaultedgetype='directed'><nodes><node id='a'/><node id='b'/></nodes><edges>"
                    + "<edge id='0' source='a' target='b' kind='x' weight='0'/><edge id='0' "
                    + "source='a' target='b' kind='x'/>"
                    + "<edge source='a' target='b' kind='x' type='undirected'/></edges></graph></gexf>";

    static byte[] workbook() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Read me");
            Sheet sheet = book.createSheet("Edges");
            sheet.createRow(0).createCell(0).setCellValue("A title");
            Row header = sheet.createRow(2);
            List.of("Source", "Target", "Type")
                    .forEach(name -> header.createCell(header.getPhysicalNumberOfCells() + 1)
                            .setCellValue(name));
            Row row = sheet.createRow(3);
            row.createCell(1).setCellValue(17);
            row.createCell(2).setCellValue("b");
            row.createCell(3).setCellFormula("LOWER(\"X\")");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    @Test
    void aWorkbookGivesTheValuesThatItShows() throws IOException {
        assertThat(typed(open(write("net.xlsx", workbook())))).containsExactly("17>b:x");
    }

    @Test
    void gexfKeepsTheEdgesThatGephiWouldDrop() {
        assertThat(typed(open("net.gexf", GEXF))).containsExactly("a>b:x", "a>b:x", "a-b:x");
    }

    @Test
    void aCancelledImportLeavesTheCurrentWorkspace() {
        GraphModel before = sample("stationary");
        AtomicBoolean building = new AtomicBoolean();
        NetworkImport reading = new NetworkImport(write("net.csv", "source,target\na,b\n".getBytes(UTF_8)));
        assertThatThrownBy(() -> reading.open(
                        new Work((phase, done) -> building.set(phase.startsWith("Building")), building::get)))
                .isInstanceOf(CancellationException.class);
        assertThat(Workspaces.currentModel()).containsSame(before);
        assertThat(Workspaces.projects().getCurrentProject().getWorkspaces()).hasSize(1);
    }

    @Test
    void aNodeTableGivesNamesAndColumns() {
        Path nodes = write("people.csv", "Group,Id,Label\nx,1,Ann\ny,2,Bo\n".getBytes(UTF_8));
        NetworkImport reading = new NetworkImport(
                        write("net.csv", "source,target,type\n1,2,binds\n3,4,blocks\n4,5,binds\n".getBytes(UTF_8)))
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
                write("net.csv", ("source,target,type,weight\n" + RING.replace("\n", ",2\n") + row).getBytes(UTF_8)));
        assertThat(typed(Workspaces.model(reading.open(WORK))))
                .containsSequence(RING.lines()
                        .map(line -> line.replaceFirst(",", ">").replace(',', ':'))
                        .toArray(String[]::new));
        assertThat(reading.notes()).anyMatch(note -> note.contains(warning));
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
                        ("gene,partner,type,source,target\n" + RING.replace("\n", ",curated,human\n")).getBytes(UTF_8)),
                null);
        assertThat(new TableChoices(source, ReadOptions.NONE, WORK).guessed).isTrue();
        TableChoices settled = new TableChoices(source, ReadOptions.NONE.ends("#1", "#2"), WORK);
        assertThat(settled.summary).contains("5 nodes and 6 edges", "2 types");
        assertThat(IntStream.range(0, 4).mapToObj(settled::heading))
                .containsExactly("Source: gene", "Target: partner", "Type: type", "source");
        SwingUtilities.invokeAndWait(
                () -> assertThat(new TablePreview(source, settled).result()).containsSame(settled.result));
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
    void aProgramCanAskForAPeriod() {
        Path file = write("net.csv", "source,target,type,year\na,b,x,2019\nb,c,x,2020\nc,a,x,2021\n".getBytes(UTF_8));
        assertThat(Workspaces.model(new NetworkImport(file).period("2020", null).open(WORK))
                        .getGraphVisible()
                        .getEdgeCount())
                .isEqualTo(2);
        assertThat(Workspaces.model(new NetworkImport(file).at("2019").open(WORK))
                        .getGraphVisible()
                        .getEdgeCount())
                .isEqualTo(1);
    }
}
