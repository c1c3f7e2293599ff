package org.nabla.analysis.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.analysis.types.TypeRows;
import org.nabla.analysis.types.TypeTable;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.WholeFile;

/**
 * Writes rows of cells as a workbook if the file's name ends in .xlsx, and else as CSV. The first row holds the titles.
 */
public final class TableFile {
    private TableFile() {}

    public static boolean takes(Path file) {
        return file.toString().matches("(?is).*\\.(csv|xlsx)");
    }

    static boolean isWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Excel recognises UTF-8 only by a byte-order mark, which scripts stumble over. */
    public static void writeCsv(Path file, Stream<List<String>> rows, boolean forExcel) {
        WholeFile.writeText(file, out -> {
            out.write(forExcel ? CsvText.BYTE_ORDER_MARK : "");
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                out.write(CsvText.line(each.next()));
            }
        });
    }

    /** A table that the user fills in. In a workbook, the column with this title offers the {@code choices}. */
    static void writeForm(Path file, List<List<String>> rows, String title, List<String> choices, boolean forExcel) {
        if (isWorkbook(file)) {
            WholeFile.write(file, new WorkbookWriter(rows, rows.get(0).indexOf(title), choices)::write);
        } else {
            writeCsv(file, rows.stream(), forExcel);
        }
    }

    /** The list of types, for the user to edit. */
    public static void writeTypes(Path file, TypeOverview overview, List<TypeRows.Row> rows) {
        List<List<String>> cells = TypeTable.cells(overview, rows);
        boolean ascii = cells.stream().flatMap(List::stream).allMatch(US_ASCII.newEncoder()::canEncode);
        writeForm(file, cells, TypeTable.READ_AS, overview.known(), !ascii);
    }
}
