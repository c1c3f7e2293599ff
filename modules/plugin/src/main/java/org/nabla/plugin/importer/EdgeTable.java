package org.nabla.plugin.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.plugin.text.TypeValues;
import org.nabla.plugin.text.Words;

/** Turns the rows of a table, from any format, into edges. */
final class EdgeTable {
    static final int MOST_TITLE_ROWS = 50;

    private final String rowWord;
    private final Draft draft = new Draft();
    private final Map<Integer, DraftColumn> columns = new TreeMap<>();
    private @Nullable TableHeader header;
    private List<String> firstRow = List.of();
    private int titleRows;
    private int skippedRows;

    /** {@code rowWord} is what messages call a row: "Line" or "Row". */
    EdgeTable(String rowWord) {
        this.rowWord = rowWord;
    }

    boolean hasHeader() {
        return header != null;
    }

    boolean wantsMore() {
        return header != null || titleRows <= MOST_TITLE_ROWS;
    }

    void add(long number, List<String> raw) {
        List<String> cells = new ArrayList<>(raw.size());
        raw.forEach(cell -> cells.add(TypeValues.trim(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.isEmpty()) {
            return;
        }
        if (header == null) {
            firstRow = firstRow.isEmpty() ? cells : firstRow;
            header = cells.size() > Limits.COLUMNS + 2
                    ? null
                    : TableHeader.of(cells).orElse(null);
            titleRows += header == null ? 1 : 0;
        } else if (cells.equals(header.names)
                || (cells.size() == 1 && cells.get(0).startsWith("#"))) {
            skippedRows++;
        } else if (cells.size() > header.names.size() && rowWord.equals("Line")) {
            throw new UnusableInputException(rowWord + " " + number + " has " + cells.size()
                    + " values, but the header names " + header.names.size()
                    + " columns. Put quotes around values that hold the separator, or name every column.");
        } else {
            addEdge(number, cells, header);
        }
    }

    private void addEdge(long number, List<String> cells, TableHeader names) {
        for (int end : new int[] {names.source, names.target}) {
            if (end >= cells.size() || cells.get(end).isEmpty()) {
                throw new UnusableInputException(
                        rowWord + " " + number + " has no value under " + Words.quote(names.names.get(end))
                                + ". Fill it in, or delete the row: " + Words.quote(cells) + ".");
            }
        }
        int edge = draft.addEdge(cells.get(names.source), cells.get(names.target));
        for (int i = 0; i < cells.size(); i++) {
            if (i != names.source && i != names.target && !cells.get(i).isEmpty()) {
                column(i, names).set(edge, cells.get(i));
            }
        }
    }

    private DraftColumn column(int index, TableHeader names) {
        return columns.computeIfAbsent(
                index,
                unseen -> Draft.addColumn(
                        draft.edgeColumns,
                        index < names.names.size() && !names.names.get(index).isEmpty()
                                ? names.names.get(index)
                                : "column " + (index + 1)));
    }

    Draft finish() {
        TableHeader names = header;
        if (names == null) {
            throw new UnusableInputException(
                    firstRow.size() > Limits.COLUMNS
                            ? "It has more than " + Words.number(Limits.COLUMNS)
                                    + " columns. Nabla needs a table with one row for each edge."
                            : "No header row names the two ends of the edges. Add or rename the headings, "
                                    + "for instance to source, target and type. The first row is "
                                    + Words.quote(firstRow) + ".");
        }
        IntStream.range(0, names.names.size())
                .filter(i -> i != names.source
                        && i != names.target
                        && !names.names.get(i).isEmpty())
                .forEach(i -> column(i, names));
        draft.edgeColumns.clear();
        columns.values().stream().filter(column -> !takeBuiltIn(column)).forEach(draft.edgeColumns::add);
        if (titleRows + skippedRows > 0) {
            draft.notes.add("Skipped " + Words.count(titleRows + skippedRows, "row")
                    + " with a title, a comment or a repeat of the header.");
        }
        return draft;
    }

    /** Whether the column turned out to hold the edges' ids or directions. */
    private boolean takeBuiltIn(DraftColumn column) {
        IntStream edges = IntStream.range(0, draft.edgeCount());
        if (column.isTitled("id") && draft.edgeIds.values().findAny().isEmpty()) {
            edges.forEach(edge -> draft.edgeIds.set(edge, column.get(edge)));
            return true;
        } else if (column.isTitled("type")
                && column.values().findAny().isPresent()
                && column.values()
                        .allMatch(text -> text.equalsIgnoreCase("directed") || text.equalsIgnoreCase("undirected"))) {
            edges.filter(edge -> "undirected".equalsIgnoreCase(column.get(edge)))
                    .forEach(draft.undirected::set);
            return true;
        } else if (column.isTitled("weight")
                && column.values().anyMatch(text -> text.matches("-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))"))) {
            // That value cannot have a thousands separator, so the commas in this column are decimal ones.
            edges.forEach(edge -> column.set(
                    edge, Objects.toString(column.get(edge), "").replaceFirst("^(-?\\d+),(\\d+)$", "$1.$2")));
        }
        return false;
    }
}
