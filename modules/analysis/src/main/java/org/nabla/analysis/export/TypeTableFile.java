package org.nabla.analysis.export;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.analysis.types.TypeRows;
import org.nabla.analysis.types.TypeTable;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.WholeFile;

/** Writes the list of types. */
public final class TypeTableFile {
    private TypeTableFile() {}

    public static boolean takes(Path file) {
        return file.toString().matches("(?is).*\\.(csv|xlsx)");
    }

    /** As xlsx if the name ends so, and else as CSV. */
    public static void write(Path file, TypeOverview overview, List<TypeRows.Row> rows) {
        List<List<String>> cells = TypeTable.cells(overview, rows);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            WholeFile.write(
                    file, new WorkbookWriter(cells, cells.get(0).indexOf(TypeTable.READ_AS), overview.known())::write);
        } else {
            String text = cells.stream().map(CsvText::line).collect(joining());
            WholeFile.writeText(
                    file,
                    out -> out.write(
                            text.chars().allMatch(letter -> letter <= '~') ? text : CsvText.BYTE_ORDER_MARK + text));
        }
    }
}
