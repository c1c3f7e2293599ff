package org.nabla.io.reading.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.ReaderTest;
import org.nabla.io.reading.file.ReadOption;

class OdsReaderTest extends ReaderTest {
    private static String sheet(String name, String style, String... rows) {
        return Arrays.stream(rows)
                .map(row -> "<table-row><c><p>" + row.replace(",", "</p></c><c><p>") + "</p></c></table-row>")
                .collect(joining("", "<table name='" + name + "' style-name='" + style + "'>", "</table>"));
    }

    @Test
    void aHiddenSheetIsReadOnlyIfItIsNamed() throws IOException {
        Path file = zip(
                "net.ods",
                "content.xml",
                "<document><style name='off'><table-properties display='false'/></style>"
                        + sheet("Now", "on", "source,target,type", "a,b,x")
                        + sheet("Old", "off", "source,target,type", "b,c,y") + "</document>");
        assertThat(typed(open(file))).containsExactly("a>b:x");
        options = options.with(ReadOption.SHEET, "old");
        assertThat(typed(open(file))).containsExactly("b>c:y");
    }

    @Test
    void theStoredValueGoesBeforeTheShownOne() throws IOException {
        String table = sheet("Edges", "on", "source,target,weight", "a,b,shown")
                .replace("<c><p>shown", "<c value='0.125'><p>0,1");
        assertThat(cells(TypeColumns.named(open(zip("net.ods", "content.xml", table)), "weight")))
                .containsExactly("0.125");
    }
}
