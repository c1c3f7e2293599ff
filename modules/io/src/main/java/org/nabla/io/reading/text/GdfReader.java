package org.nabla.io.reading.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/**
 * Reads GUESS's GDF: a node table under "nodedef>" and an edge table under "edgedef>". Edges are undirected unless
 * they say otherwise.
 */
public final class GdfReader {
    private static final Pattern CELL = Pattern.compile("\\G\\s*+(?:'(.*?)'|\"(.*?)\"|([^,]*+))\\s*+(,|$)");
    private static final Pattern TITLES = Pattern.compile("(?i)(node|edge)def>");
    private static final Pattern DEFINITION = Pattern.compile(
            "(?i)(.*?)(\\s+(?:varchar|char|text|string|boolean|bool|tinyint|smallint|int|integer|bigint|"
                    + "long|float|double)\\b\\S*)?(?:\\s+default\\s+'?(.*?)'?)?");

    private final Draft draft = new Draft();
    private final List<DraftColumn> columns = new ArrayList<>();

    /** The cells that begin a row: 1 for a node, 2 for an edge, and 0 before the first table. */
    private int ends;

    private GdfReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        GdfReader reader = new GdfReader();
        Lines.each(file, work, reader::take);
        Draft draft = reader.draft;
        DraftColumn directed = Draft.titled(draft.edgeColumns, "directed").orElse(null);
        draft.edgeColumns.remove(directed);
        IntStream.range(0, draft.edgeCount())
                .filter(edge -> directed == null
                        || !Objects.toString(directed.get(edge), "").matches("(?i)true|1"))
                .forEach(draft.undirected::set);
        return draft;
    }

    private void take(String line) {
        List<String> cells = cells(line);
        if (TITLES.matcher(line).lookingAt()) {
            ends = line.matches("(?is)node.*") ? 1 : 2;
            columns.clear();
            cells.stream()
                    .skip(ends)
                    .map(DEFINITION::matcher)
                    .filter(Matcher::matches)
                    .forEachOrdered(this::define);
        } else if (ends > 0) {
            while (cells.size() > ends && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            Lines.expect(cells, ends, ends + columns.size());
            int row = ends == 1 ? draft.node(cells.get(0)) : draft.addEdge(cells.get(0), cells.get(1));
            for (int i = 0; i < columns.size() && ends + i < cells.size(); i++) {
                columns.get(i).set(row, cells.get(ends + i).isEmpty() ? null : cells.get(ends + i));
            }
        }
    }

    private void define(Matcher parts) {
        DraftColumn column = ends == 1 ? draft.nodeColumn(parts.group(1)) : draft.edgeColumn(parts.group(1));
        column.declare(parts.group(1), null, parts.group(3));
        columns.add(column);
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        Matcher cell = CELL.matcher(line);
        boolean more = true;
        while (more && cell.find()) {
            cells.add(TypeValues.trim(Words.firstGroup(cell)));
            more = !cell.group(4).isEmpty();
        }
        return cells;
    }
}
