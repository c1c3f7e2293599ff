package org.nabla.plugin.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.workspace.Workspaces;

class TableImportTest extends GephiTest {
    static final String CLEAN = "source,target,type\na,b,x\na,b,é\nb,c,\n";
    static final String GEXF =
            "<gexf version='1.3'><graph defaultedgetype='directed'><nodes><node id='a'/><node id='b'/></nodes><edges>"
                    + "<edge id='0' source='a' target='b' kind='x' weight='0'/><edge id='0' "
                    + "source='a' target='b' kind='x'/>"
                    + "<edge source='a' target='b' kind='x' type='undirected'/></edges></graph></gexf>";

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
    void aSifLineMayHaveSeveralTargets() {
        GraphModel model = open("net.sif", "a pp b c\nlonely\na pd b\n");
        assertThat(typed(model)).containsExactly("a>b:pp", "a>c:pp", "a>b:pd");
        assertThat(model.getGraph().getNodeCount()).isEqualTo(4);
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
}
