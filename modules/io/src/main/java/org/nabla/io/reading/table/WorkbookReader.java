package org.nabla.io.reading.table;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.xml.Xml;

/**
 * Reads the sheets of an xlsx file. No library fits: Gephi does not export its copy of Apache POI, and both that and
 * fastexcel's reader parse with XML parsers of their own, outside our guards on size, nesting and entities.
 */
public final class WorkbookReader {
    private static final int MOST_COLUMNS = 16_384;

    /** The built-in ones. Those from 27 on are East Asian. */
    private static final List<String> DATE_FORMATS =
            List.of("14 15 16 17 22 27 28 29 30 31 36 50 51 52 53 54 57 58".split(" ", -1));

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipFile archive;
    private final long size;
    private final Work work;
    private final List<String> sharedTexts = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private int uncomputed;
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    private WorkbookReader(ZipFile archive, long size, Work work) {
        this.archive = archive;
        this.size = size;
        this.work = work;
    }

    /** By name, in the workbook's order. */
    public static Map<String, Grid> read(Path path, Work work) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            return new WorkbookReader(archive, Files.size(path), work).read();
        } catch (NumberFormatException | IndexOutOfBoundsException | ArithmeticException | DateTimeException e) {
            throw new UnusableInputException(say("WorkbookReader.damaged"), e);
        }
    }

    private Map<String, Grid> read() throws IOException {
        Map<String, String> parts = new HashMap<>();
        each(
                "xl/_rels/workbook.xml.rels",
                "Relationship",
                xml -> parts.put(
                        xml.required("Id"), "xl/" + xml.required("Target").replaceFirst("^/xl/", "")));
        Map<String, String> sheets = new LinkedHashMap<>();
        Set<String> hidden = new HashSet<>();
        each("xl/workbook.xml", "sheet", xml -> {
            sheets.put(xml.required("name"), parts.getOrDefault(xml.required("id"), ""));
            if (!xml.attribute("state", "visible").equals("visible")) {
                hidden.add(xml.required("name"));
            }
        });
        each(
                "xl/workbook.xml",
                "workbookPr",
                xml -> dayZero = xml.attribute("date1904", "").matches("1|true") ? LocalDate.of(1904, 1, 1) : dayZero);
        each("xl/sharedStrings.xml", "si", xml -> sharedTexts.add(richText(xml)));
        readDateStyles();
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            Grid grid = sheet(sheet.getValue());
            grid.hidden = hidden.contains(sheet.getKey());
            grids.put(sheet.getKey(), grid);
        }
        if (grids.isEmpty()) {
            throw unusable("WorkbookReader.noSheets");
        }
        return grids;
    }

    private void each(String part, String element, Consumer<Xml> action) throws IOException {
        ZipEntry entry = archive.getEntry(part);
        if (entry != null) {
            try (Xml xml = Xml.of(archive, entry, size, part.contains("sheets/") ? work : work.nested())) {
                while (xml.nextElement()) {
                    if (element.equals(xml.name())
                            || (element.equals("row") && xml.name().equals("mergeCell"))) {
                        action.accept(xml);
                    }
                }
            }
        }
    }

    private void readDateStyles() throws IOException {
        Set<String> dateFormats = new HashSet<>(DATE_FORMATS);
        each("xl/styles.xml", "numFmt", xml -> {
            if (xml.required("formatCode")
                    .replaceAll("\"[^\"]*\"|\\[[^\\]]*]|\\\\.", "")
                    .matches("(?i).*[dy].*")) {
                dateFormats.add(xml.required("numFmtId"));
            }
        });
        int[] style = {0};
        each(
                "xl/styles.xml",
                "cellXfs",
                xml -> xml.text(() -> dateStyles.set(style[0]++, dateFormats.contains(xml.attribute("numFmtId")))));
    }

    private Grid sheet(String part) throws IOException {
        Grid grid = new Grid("Row");
        long[] row = {0};
        uncomputed = 0;
        each(part, "row", xml -> {
            if (xml.name().equals("mergeCell")) {
                String[] corners = xml.required("ref").split(":", -1);
                grid.fillDown(rowOf(corners[0]), rowOf(corners[corners.length - 1]), columnOf(corners[0]) - 1);
                return;
            }
            String number = xml.attribute("r");
            row[0] = number == null ? row[0] + 1 : Long.parseLong(number);
            List<String> cells = new ArrayList<>();
            xml.text(() -> {
                int column = columnOf(xml.attribute("r", ""));
                while (cells.size() < Math.min(column, MOST_COLUMNS) - 1) {
                    cells.add("");
                }
                cells.add(cell(xml));
            });
            grid.add(row[0], cells);
        });
        if (uncomputed > 0) {
            grid.notes().add(say("WorkbookReader.formulasWithoutValues", uncomputed));
        }
        return grid;
    }

    private static int columnOf(String reference) {
        return reference
                .chars()
                .limit(3)
                .filter(Character::isUpperCase)
                .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    }

    private static int rowOf(String reference) {
        return Integer.parseInt(reference.replaceAll("\\D", ""));
    }

    /** The format writes a letter that XML cannot hold as _x000D_. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    private String cell(Xml xml) {
        String type = xml.attribute("t", "n");
        boolean date = dateStyles.get(Integer.parseInt(xml.attribute("s", "0")));
        StringBuilder content = new StringBuilder();
        Set<String> parts = new HashSet<>();
        xml.text(() -> {
            parts.add(xml.name());
            content.append(textOf(xml));
        });
        String value = content.toString();
        if (value.isEmpty()) {
            uncomputed += parts.contains("f") && !(parts.contains("v") && type.equals("str")) ? 1 : 0;
            return value;
        } else if (type.equals("s")) {
            return sharedTexts.get(Integer.parseInt(value));
        } else if (type.equals("b")) {
            return String.valueOf(value.equals("1"));
        } else if (type.equals("n") && date) {
            return dayZero.atStartOfDay()
                    .plusSeconds(Math.round(Double.parseDouble(value) * 86_400))
                    .toString()
                    .replaceFirst("T00:00$", "");
        }
        // Excel shows 15 digits, and stores 0.1 with 17.
        return type.equals("n")
                ? BigDecimal.valueOf(Double.parseDouble(value))
                        .stripTrailingZeros()
                        .toPlainString()
                : value;
    }

    /** The runs of a text joined, without their pronunciation guides. */
    private static String richText(Xml xml) {
        StringBuilder joined = new StringBuilder();
        xml.text(() -> joined.append(textOf(xml)));
        return joined.toString();
    }

    private static String textOf(Xml xml) {
        String name = xml.name();
        if (name.equals("v") || name.equals("t")) {
            return unescaped(xml.text());
        }
        return name.equals("is") || name.equals("r") ? richText(xml) : "";
    }
}
