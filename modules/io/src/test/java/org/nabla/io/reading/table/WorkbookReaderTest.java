package org.nabla.io.reading.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.ReaderTest;

class WorkbookReaderTest extends ReaderTest {
    private static String row(String texts, String further) {
        return Arrays.stream(texts.split(","))
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(joining("", "<row>", further + "</row>"));
    }

    /** One sheet is shown, and one is hidden. Style 1 has the given format. */
    private Path workbook(int numberFormat, String rows) throws IOException {
        return zip(
                "net.xlsx",
                "xl/workbook.xml",
                "<workbook><sheet name='Now' id='1'/><sheet name='Old' id='2' state='hidden'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<all><Relationship Id='1' Target='one.xml'/><Relationship Id='2' Target='two.xml'/></all>",
                "xl/styles.xml",
                "<styles><cellXfs><xf numFmtId='0'/><xf numFmtId='" + numberFormat + "'/></cellXfs></styles>",
                "xl/one.xml",
                "<sheet>" + row("source,target,type,seen", "") + rows + "</sheet>",
                "xl/two.xml",
                "<sheet>" + row("source,target,type", "") + row("old,older,z", "") + "</sheet>");
    }

    @ParameterizedTest
    @CsvSource({"14,2019-03-14", "31,2019-03-14", "57,2019-03-14", "2,43538"})
    void westernAndEastAsianDateFormatsGiveDates(int format, String expected) throws IOException {
        Network network = open(workbook(format, row("a,b,x", "<c s='1'><v>43538</v></c>")));
        assertThat(cells(TypeColumns.named(network, "seen"))).containsExactly(expected);
    }

    @Test
    void aFormulaGivesItsValueAndAHiddenSheetIsLeftOut() throws IOException {
        assertThat(typed(open(workbook(0, row("a,b", "<c t='str'><f>LOWER(A9)</f><v>x</v></c>")))))
                .containsExactly("a>b:x");
    }
}
