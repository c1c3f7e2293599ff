package org.nabla.analysis.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.study.Sheet;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.Words;
import org.nabla.io.text.XmlWriter;

/**
 * A table as an .xlsx workbook, with frozen titles and a drop-down in one column. Every cell but a number is text, so
 * that no name becomes a date or a formula.
 *
 * <p>No library fits. Apache POI would make the plugin ten times as large, and Gephi does not export its own copy.
 * fastexcel stamps each workbook with the time of writing, whereas the same input has to give the same bytes.
 */
final class WorkbookWriter {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String PART = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int LONGEST_CELL = 32_000;
    static final int MOST_ROWS = 1 << 20;
    private static final int MEASURED_ROWS = 100;
    private static final int WIDEST_COLUMN = 40;
    // The places of the styles in STYLES.
    private static final int TEXT = 1;
    private static final int TITLE = 2;
    private static final int TO_FILL = 3;
    private static final String STYLES = "<styleSheet xmlns='" + MAIN + "'><fonts><font/><font><b/></font></fonts>"
            + "<fills><fill><patternFill patternType='none'/></fill><fill><patternFill patternType='gray125'/></fill>"
            + "<fill><patternFill patternType='solid'><fgColor rgb='FFFFF3D6'/></patternFill></fill></fills>"
            + "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>"
            + "<xf numFmtId='49' applyNumberFormat='1'/><xf numFmtId='49' fontId='1' applyFont='1'/>"
            + "<xf numFmtId='49' fillId='2' applyNumberFormat='1' applyFill='1'/></cellXfs>"
            + "<cellStyles count='1'><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>";

    private final List<? extends List<? extends @Nullable Object>> rows;
    private final int chosenColumn;
    private final List<String> choices;

    /**
     * The first row holds the titles. The drop-down offers the {@code choices}, and takes any other text too. The rows
     * are asked for one by one.
     */
    WorkbookWriter(List<? extends List<? extends @Nullable Object>> rows, int chosenColumn, List<String> choices) {
        this.rows = rows;
        this.chosenColumn = chosenColumn;
        this.choices = choices;
    }

    void write(OutputStream out) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + SCHEMAS + "package/2006/content-types'>"
                        + "<Default Extension='rels' "
                        + "ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + type("worksheets/sheet1", "worksheet") + type("worksheets/sheet2", "worksheet") + "</Types>");
        parts.put("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook")));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATIONS + "'><sheets>"
                        + "<sheet name='Look-ups' sheetId='1' r:id='rId1'/>"
                        + "<sheet name='" + Sheet.CHOICES + "' sheetId='2' r:id='rId2'/>"
                        + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                relations(relation(1, "worksheet", "worksheets/sheet1")
                        + relation(2, "worksheet", "worksheets/sheet2")
                        + relation(3, "styles", "styles")));
        parts.put("xl/styles.xml", STYLES);
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                begin(part.getKey(), zip).append(part.getValue()).flush();
            }
            sheet(rows, true, begin("xl/worksheets/sheet1.xml", zip));
            sheet(choices.stream().map(List::of).collect(toList()), false, begin("xl/worksheets/sheet2.xml", zip));
        }
    }

    private static Writer begin(String part, ZipOutputStream zip) throws IOException {
        ZipEntry entry = new ZipEntry(part);
        // The same input has to give the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        return new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    }

    private static String type(String part, String kind) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + PART + kind + "+xml'/>";
    }

    private static String relation(int number, String kind, String target) {
        return "<Relationship Id='rId" + number + "' Type='" + RELATIONS + "/" + kind + "' Target='" + target
                + ".xml'/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>" + all + "</Relationships>";
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private void sheet(List<? extends List<? extends @Nullable Object>> cells, boolean titled, Writer text)
            throws IOException {
        XmlWriter out = new XmlWriter(text).open("worksheet").attribute("xmlns", MAIN);
        if (titled) {
            out.open("sheetViews").open("sheetView").attribute("workbookViewId", 0);
            out.empty("pane")
                    .attribute("ySplit", 1)
                    .attribute("topLeftCell", "A2")
                    .attribute("activePane", "bottomLeft")
                    .attribute("state", "frozen")
                    .close()
                    .close();
        }
        out.open("cols");
        List<List<? extends @Nullable Object>> first =
                new ArrayList<>(cells.subList(0, Math.min(cells.size(), MEASURED_ROWS)));
        for (int column = 0; column < cells.get(0).size(); column++) {
            int own = column;
            int longest = first.stream()
                    .mapToInt(row -> CsvText.of(row.get(own)).length())
                    .max()
                    .orElse(0);
            out.empty("col")
                    .attribute("min", column + 1)
                    .attribute("max", column + 1)
                    .attribute("customWidth", 1)
                    .attribute(
                            "width",
                            titled && column == chosenColumn
                                    ? WIDEST_COLUMN / 2
                                    : Math.min(WIDEST_COLUMN, longest + 3));
        }
        out.close().open("sheetData");
        for (int row = 0; row < cells.size(); row++) {
            out.open("row").attribute("r", row + 1);
            List<? extends @Nullable Object> own = cells.get(row);
            for (int column = 0; column < own.size(); column++) {
                int style = titled && column == chosenColumn ? TO_FILL : TEXT;
                cell(letters(column) + (row + 1), own.get(column), titled && row == 0 ? TITLE : style, out);
            }
            out.close();
        }
        out.close();
        if (titled && cells.size() > 1) {
            out.open("dataValidations")
                    .open("dataValidation")
                    .attribute("type", "list")
                    .attribute("allowBlank", 1)
                    .attribute("showErrorMessage", 0)
                    .attribute("sqref", letters(chosenColumn) + "2:" + letters(chosenColumn) + cells.size());
            out.open("formula1")
                    .text(Sheet.CHOICES + "!$A$1:$A$" + choices.size())
                    .close()
                    .close()
                    .close();
        }
        out.close().flush();
    }

    private static void cell(String place, @Nullable Object value, int style, XmlWriter out) throws IOException {
        String text = CsvText.of(value);
        out.open("c").attribute("r", place);
        if ((value instanceof Double || value instanceof Integer) && Double.isFinite(((Number) value).doubleValue())) {
            out.open("v").text(text).close();
        } else if (text.isEmpty()) {
            out.attribute("s", style);
        } else {
            out.attribute("s", style)
                    .attribute("t", "inlineStr")
                    .open("is")
                    .open("t")
                    .text(Words.shortened(text, LONGEST_CELL))
                    .close()
                    .close();
        }
        out.close();
    }
}
