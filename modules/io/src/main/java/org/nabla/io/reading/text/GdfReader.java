package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.unusable;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.text.TypeValues;

/**
 * Reads GUESS's GDF: a node table under "nodedef>" and an edge table under "edgedef>". Edges are undirected unless
 * they say otherwise.
 */
public final class GdfReader {
    private static final Pattern CELL = Pattern.compile("\\G\\s*+(?:'(.*?)'|\"(.*?)\"|([^,]*+))\\s*+(,|$)");
    private static final Pattern DEFINITION = Pattern.compile(
            "(?i)(.*?)(\\s+(?:varchar|char|text|string|boolean|bool|tinyint|smallint|int|integer|bigint|"
                    + "long|float|double)\\b\\S*)?(?:\\s+default\\s+'?(.*?)'?)?");

    private GdfReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        Draft draft = new Draft();
        List<DraftColumn> columns = new ArrayList<>();
        int ends = 0;
        int number = 0;
        try (BufferedReader text = file.text(work)) {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                String start = line.strip().toLowerCase(Locale.ROOT);
                if (start.startsWith("nodedef>") || start.startsWith("edgedef>")) {
                    ends = start.startsWith("node") ? 1 : 2;
                    columns = define(cells(line.substring(line.indexOf('>') + 1)), ends, draft);
                } else if (!start.isEmpty() && ends > 0) {
                    List<String> cells = cells(line);
                    if (cells.size() < ends
                            || cells.stream().skip((long) ends + columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                        throw unusable("GdfReader.valueCount", number, cells.size(), ends + columns.size());
                    }
                    int row = ends == 1 ? draft.node(cells.get(0)) : draft.addEdge(cells.get(0), cells.get(1));
                    for (int i = 0; i < columns.size() && ends + i < cells.size(); i++) {
                        columns.get(i).set(row, cells.get(ends + i).isEmpty() ? null : cells.get(ends + i));
                    }
                }
            }
        }
        DraftColumn directed = draft.edgeColumns.stream()
                .filter(column -> column.isTitled("directed"))
                .findFirst()
                .orElse(null);
        draft.edgeColumns.remove(directed);
        IntStream.range(0, draft.edgeCount())
                .filter(edge -> directed == null
                        || !Objects.toString(directed.get(edge), "").matches("(?i)true|1"))
                .forEach(draft.undirected::set);
        return draft;
    }

    private static List<DraftColumn> define(List<String> definitions, int ends, Draft draft) {
        List<DraftColumn> columns = new ArrayList<>();
        definitions.stream()
                .skip(ends)
                .map(DEFINITION::matcher)
                .filter(Matcher::matches)
                .forEachOrdered(parts -> {
                    DraftColumn column =
                            ends == 1 ? draft.nodeColumn(parts.group(1)) : draft.edgeColumn(parts.group(1));
                    column.declare(parts.group(1), null, parts.group(3));
                    columns.add(column);
                });
        return columns;
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        Matcher cell = CELL.matcher(line);
        boolean more = true;
        while (more && cell.find()) {
            cells.add(TypeValues.trim(cell.group(cell.group(1) != null ? 1 : cell.group(2) != null ? 2 : 3)));
            more = !cell.group(4).isEmpty();
        }
        return cells;
    }
}
