package org.nabla.io.reading.table;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import org.nabla.core.Work;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.xml.Xml;

/** Reads the sheets of an OpenDocument spreadsheet, as LibreOffice saves it. */
public final class OdsReader {
    /** The size of a sheet in LibreOffice. Its unused rest is written as one cell or row, repeated. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int MOST_ROWS = 1 << 20;
    private static final long MOST_CELLS = 100_000_000;

    private OdsReader() {}

    /** By name, in the document's order. */
    public static Map<String, Grid> read(Path path, Work work) throws IOException {
        Map<String, Grid> sheets = new LinkedHashMap<>();
        try (ZipFile archive = InputFile.openZip(path);
                Xml xml = Xml.of(archive, archive.getEntry("content.xml"), Files.size(path), work)) {
            Set<String> hiddenStyles = new HashSet<>();
            String style = "";
            while (xml.nextElement()) {
                if (xml.name().equals("style")) {
                    style = xml.attribute("name", "");
                } else if (xml.name().equals("table-properties") && "false".equals(xml.attribute("display"))) {
                    hiddenStyles.add(style);
                } else if (xml.name().equals("table")) {
                    String name = xml.required("name");
                    boolean hidden = hiddenStyles.contains(xml.attribute("style-name", "none"));
                    Grid grid = sheet(xml);
                    grid.hidden = hidden;
                    sheets.put(name, grid);
                }
            }
        }
        if (sheets.isEmpty()) {
            throw unusable("WorkbookReader.noSheets");
        }
        return sheets;
    }

    private static Grid sheet(Xml xml) {
        Grid grid = new Grid("Row");
        int depth = xml.depth();
        long number = 0;
        while (xml.nextWithin(depth)) {
            if (xml.name().equals("table-row")) {
                int times = repeats(xml, "number-rows-repeated", MOST_ROWS);
                List<String> cells = cells(xml);
                if (!cells.isEmpty() && ((long) grid.size() + times) * cells.size() > MOST_CELLS) {
                    throw xml.fault(say("OdsReader.tooManyCells", MOST_CELLS));
                }
                for (int i = 1; i <= times && !cells.isEmpty(); i++) {
                    grid.add(number + i, cells);
                }
                number += times;
            }
        }
        return grid;
    }

    private static List<String> cells(Xml xml) {
        List<String> cells = new ArrayList<>();
        int[] gaps = {0};
        xml.text(() -> {
            int times = repeats(xml, "number-columns-repeated", MOST_COLUMNS - cells.size() - gaps[0]);
            String cell = cell(xml);
            if (cell.isEmpty()) {
                gaps[0] += times;
            } else {
                cells.addAll(Collections.nCopies(gaps[0], ""));
                cells.addAll(Collections.nCopies(times, cell));
                gaps[0] = 0;
            }
        });
        return cells;
    }

    private static int repeats(Xml xml, String attribute, int most) {
        String times = xml.attribute(attribute, "1");
        return Math.min(most, times.matches("\\d{1,9}") ? Integer.parseInt(times) : 1);
    }

    /** The stored value, since the text shows it rounded and in the user's locale. */
    private static String cell(Xml xml) {
        Optional<String> value = Stream.of("value", "date-value", "boolean-value")
                .map(xml::attribute)
                .filter(Objects::nonNull)
                .findFirst();
        List<String> paragraphs = new ArrayList<>();
        xml.text(() -> {
            if (xml.name().equals("p")) {
                paragraphs.add(paragraph(xml));
            }
        });
        return value.orElse(String.join("\n", paragraphs));
    }

    private static String paragraph(Xml xml) {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.depth() >= depth; ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.name().matches("s|tab|line-break")) {
                text.append(' ');
            } else if (xml.isText()) {
                text.append(xml.characters());
            }
        }
        return text.toString();
    }
}
