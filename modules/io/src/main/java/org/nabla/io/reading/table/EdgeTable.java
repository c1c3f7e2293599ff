package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.Shape;
import org.nabla.io.reading.table.EndTitles.Pair;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** Turns the rows of a table into edges, once its layout is settled. */
public final class EdgeTable {
    /** More rows without an end than this share mean that the wrong column was taken. */
    private static final double MOST_SKIPPED = 0.5;

    private final TableLayout layout;
    private final Grid grid;
    private final DatabaseFormat export;
    private final List<String> titles;
    private final String gap;
    private final String targetSuffix;
    private final Draft draft;
    private final boolean ours;
    private final ExportRows special;
    private final Map<Integer, DraftColumn> columns = new TreeMap<>();
    private final TIntArrayList endless = new TIntArrayList();

    private EdgeTable(TableLayout layout, Draft draft) {
        this.layout = layout;
        this.draft = draft;
        grid = layout.grid;
        export = layout.export;
        titles = layout.titles();
        gap = export.fact("gap").orElse("");
        targetSuffix = export.fact("twoMode").isPresent() ? " " + say("Matrix.columnSuffix") : "";
        ours = export.fact("apostrophes").isPresent();
        special = new ExportRows(export, titles, grid);
    }

    /** Adds the table's edges to a draft that has none yet. */
    public static Draft read(TableLayout layout, Draft draft, Work work) {
        layout.question().ifPresent(question -> {
            throw new UnusableInputException(question);
        });
        new EdgeTable(layout, draft).read(work);
        return draft;
    }

    private void read(Work work) {
        IntStream.range(0, titles.size())
                .filter(i -> i != layout.source() && i != layout.target())
                .forEach(i -> columns.put(
                        i, Draft.addColumn(draft.edgeColumns, ours ? CsvText.restored(titles.get(i)) : titles.get(i))));
        Header header = layout.header;
        List<String> headerCells = header.row < 0 ? List.of() : grid.row(header.row);
        int skipped = Indices.count(header.firstData, row -> row != header.row && !header.isComment(row));
        TIntArrayList rows = new TIntArrayList();
        for (int row = header.firstData; row < layout.end; row++) {
            work.step(row, layout.end);
            if (header.isComment(row)
                    || (header.row >= 0
                            && grid.cell(row, 0).equals(headerCells.get(0))
                            && grid.row(row).equals(headerCells))) {
                skipped++;
            } else if (special.keeps(row, layout.source(), layout.target()) && addEdge(row)) {
                rows.add(row);
            }
        }
        draft.endColumns.addAll(List.of(titles.get(layout.source()), titles.get(layout.target())));
        draft.shape = Shape.EDGES;
        draft.notes.addAll(grid.notes());
        special.note().ifPresent(draft.notes::add);
        grid.sideColumns()
                .forEach((title, values) -> Arrays.stream(values.filledRows()).forEach(number -> {
                    int edge = rows.binarySearch(grid.rowNumbered(number));
                    if (edge >= 0) {
                        draft.edgeColumn(title).set(edge, values.get(number));
                    }
                }));
        if (skipped > 0) {
            draft.notes.add(say("EdgeTable.skippedTitles", skipped));
        }
        reportEndless();
        nameNodes(rows.toArray());
        export.fact("unwrap")
                .map(Pattern::compile)
                .ifPresent(term ->
                        columns.values().forEach(column -> column.replaceAll(text -> unwrapped(text, term))));
        special.complete(draft, rows, layout.source(), layout.target());
        if (layout.type() >= 0) {
            draft.suggestTypeColumn(titles.get(layout.type()));
        } else {
            typeFromFlags();
        }
        direction();
        IntStream.range(0, rows.size())
                .forEach(edge -> special.isDirected(rows.get(edge))
                        .ifPresent(directed -> draft.undirected.set(edge, !directed)));
        if (ours) {
            takeOwnColumns();
        }
        draft.edgeColumns.removeIf(column -> !column.equals(columns.get(layout.type())) && takeBuiltIn(column));
        if (layout.end < grid.size()) {
            NodeTable.join(
                    grid,
                    layout.end,
                    IntStream.range(layout.end + 1, grid.size()).toArray(),
                    draft);
        }
    }

    private String cell(int row, int column) {
        String cell = grid.cell(row, column);
        if (cell.equals(gap)) {
            return "";
        }
        return ours ? CsvText.restored(cell) : cell;
    }

    private boolean addEdge(int row) {
        if (grid.length(row) > titles.size()) {
            throw unusable("EdgeTable.valueCount", grid.place(row), grid.length(row), titles.size());
        }
        if (grid.length(row) == 1 && grid.cell(row, 0).matches("\\*\\p{L}+")) {
            throw unusable("EdgeTable.sectionStart", grid.place(row), grid.cell(row, 0));
        }
        boolean reversed = special.isReversed(row);
        String source = special.end(cell(row, reversed ? layout.target() : layout.source()));
        String target = special.end(cell(row, reversed ? layout.source() : layout.target()));
        Matcher joined = layout.source() == layout.target() ? TableLayout.EDGE_NAME.matcher(source) : null;
        if (source.isEmpty()
                || target.isEmpty()
                || TypeValues.isSpreadsheetError(source)
                || TypeValues.isSpreadsheetError(target)
                || (joined != null && !joined.matches())) {
            endless.add(row);
            return false;
        }
        int edge = joined == null
                ? draft.addEdge(source, target + targetSuffix)
                : draft.addEdge(joined.group(1), joined.group(3));
        columns.forEach((i, column) -> column.set(edge, cell(row, i)));
        if (joined != null && !titles.contains("interaction")) {
            draft.edgeColumn("interaction").set(edge, joined.group(2));
        }
        return true;
    }

    private void reportEndless() {
        if (endless.isEmpty()) {
            return;
        }
        String first = grid.place(endless.get(0));
        if (export.column("nodeId", titles) >= 0) {
            NodeTable.join(grid, layout.header.row, endless.toArray(), draft);
            draft.edgeColumns.removeIf(DraftColumn::isEmpty);
        } else if (endless.size() > MOST_SKIPPED * (endless.size() + draft.edgeCount())) {
            throw unusable("EdgeTable.emptyEndColumn", first, draft.endColumns);
        } else {
            draft.notes.add(say("EdgeTable.skippedWithoutEnds", endless.size(), first));
        }
    }

    private void nameNodes(int[] rows) {
        Pair names = layout.names != null
                ? layout.names
                : new Pair(export.column("sourceName", titles), export.column("targetName", titles), "");
        Pattern name = Pattern.compile(export.fact("name").orElse("(?s)(.+)"));
        for (int edge = 0; edge < rows.length && names.source >= 0 && names.target >= 0; edge++) {
            boolean reversed = special.isReversed(rows[edge]);
            for (int[] end : new int[][] {
                {draft.source(edge), reversed ? names.target : names.source},
                {draft.target(edge), reversed ? names.source : names.target}
            }) {
                DraftColumn labels = draft.nodeColumn("label");
                Matcher found = name.matcher(labels.get(end[0]) == null ? cell(rows[edge], end[1]) : "");
                if (found.find()) {
                    labels.set(end[0], Words.firstGroup(found));
                }
            }
        }
    }

    /** Our own table has the nodes' names, and lists of types, in columns that the network did not have. */
    private void takeOwnColumns() {
        DraftColumn type = columns.get(export.column("type", titles));
        DraftColumn lists = columns.get(titles.indexOf("type_list"));
        if (type != null && lists != null) {
            // A type that was edited since no longer agrees with its list.
            Arrays.stream(lists.filledRows())
                    .filter(edge ->
                            String.join("; ", TypeValues.names(lists.get(edge))).equals(type.get(edge)))
                    .forEach(edge -> type.set(edge, lists.get(edge)));
        }
        draft.edgeColumns.removeIf(column -> column.title().matches("type_list|(source|target)_label"));
    }

    private static String unwrapped(String text, Pattern term) {
        List<Matcher> parts =
                Arrays.stream(text.split("\\|", -1)).map(term::matcher).collect(toList());
        return parts.stream().allMatch(Matcher::matches)
                ? TypeValues.list(parts.stream().map(part -> part.group(1)).collect(toList()))
                : text;
    }

    /** Some exports have a column for each type in place of a type column. */
    private void typeFromFlags() {
        List<DraftColumn> flags = columns.values().stream()
                .filter(column -> export.list("flags")
                        .contains(EndTitles.word(column.title()).replaceFirst("transferred$", "")))
                .collect(toList());
        if (flags.isEmpty() || titles.stream().map(EndTitles::word).anyMatch(TypeColumns::isTypeWord)) {
            return;
        }
        DraftColumn type = draft.edgeColumn("type");
        for (int i = 0; i < draft.edgeCount(); i++) {
            int edge = i;
            type.set(
                    edge,
                    TypeValues.list(flags.stream()
                            .filter(flag ->
                                    !Objects.toString(flag.get(edge), "0").matches("(?i)0+(\\.0*)?|false"))
                            .map(flag -> flag.title().replaceFirst("^is_|_transferred$", ""))
                            .distinct()
                            .collect(toList())));
        }
        draft.notes.add(say(
                "EdgeTable.derivedType", flags.stream().map(DraftColumn::title).collect(toList())));
    }

    private void direction() {
        List<String> undirected = export.list("undirected");
        boolean said = IntStream.range(0, layout.header.firstData)
                .filter(layout.header::isComment)
                .anyMatch(row -> String.join(" ", grid.row(row)).matches("(?is)[#%]+\\s*(undirected|sym)\\b.*"));
        if (said || undirected.contains("true")) {
            draft.undirected.set(0, draft.edgeCount());
        } else if (!undirected.isEmpty()) {
            columns.values().stream()
                    .filter(column -> TypeColumns.isTypeWord(EndTitles.word(column.title())))
                    .limit(1)
                    .forEach(type -> edges(type, undirected::contains).forEach(draft.undirected::set));
        }
    }

    private IntStream edges(DraftColumn column, Predicate<String> value) {
        return IntStream.range(0, draft.edgeCount()).filter(edge -> value.test(Objects.toString(column.get(edge), "")));
    }

    /** Whether the column turned out to hold only the edges' ids or directions, or nothing under no title. */
    private boolean takeBuiltIn(DraftColumn column) {
        String word = EndTitles.word(column.title());
        if (column.isEmpty()) {
            return word.matches("column\\d+");
        } else if (column.isTitled("id") && draft.edgeIds.isEmpty()) {
            IntStream.range(0, draft.edgeCount()).forEach(edge -> draft.edgeIds.set(edge, column.get(edge)));
            return true;
        } else if (column.values().allMatch(text -> text.matches("(?i)directed|undirected|mutual"))) {
            edges(column, text -> text.matches("(?i)undirected|mutual")).forEach(draft.undirected::set);
            return word.equals("type") || TypeColumns.isTypeWord(word);
        } else if (word.equals("direction")
                && column.values().allMatch(text -> text.matches("(?i)both|forward|none|(un)?directed|mutual|<?->"))) {
            edges(column, text -> text.matches("(?i)both|none|undirected|mutual|<->"))
                    .forEach(draft.undirected::set);
        } else if (word.matches("(is)?(un)?directed|isdirectional")
                && column.values().allMatch(text -> text.matches("(?i)true|false|yes|no|[tfyn01]|[01]\\.0"))) {
            edges(column, text -> !text.isEmpty()).forEach(draft.undirected::clear);
            edges(
                            column,
                            Pattern.compile(word.contains("undirected") ? "(?i)[ty1].*" : "(?i)[fn0].*")
                                    .asMatchPredicate())
                    .forEach(draft.undirected::set);
            return true;
        }
        return false;
    }
}
