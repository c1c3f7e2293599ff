package org.nabla.analysis.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.study.EdgeKey;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.FileFailures;
import org.nabla.io.reading.table.EndTitles;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.text.CsvText;

/** The rows of a sheet of look-ups, as they stand in its file. */
public final class Sheet {
    /** The name of the worksheet that feeds the drop-down list. */
    public static final String CHOICES = "Types";

    static final Pattern TRACE = Pattern.compile("(?i)checked[ _]?(type|draw)|" + QuestionCode.CODE.pattern());
    private static final Pattern ANSWER = Pattern.compile("checked(type)?|answers?");
    private static final Pattern OURS = Pattern.compile("(?i)(source|target)\\..*|id|why|type_list|directed|timeset|"
            + DataColumn.DRAW + "|"
            + Arrays.stream(ScoreColumn.values()).map(ScoreColumn::title).collect(joining("|")));

    /** One row. A cell that the sheet lacks is empty, but for the type, where that is a value. */
    static final class Row {
        final String place;
        final String id;
        final EdgeKey.End source;
        final EdgeKey.End target;
        final @Nullable String type;
        final String answer;
        final String why;
        /** The hash in its {@link QuestionCode}, and which asking it is; empty and 0 for a row without a code. */
        final String hash;

        final int asking;

        final Map<String, String> further = new LinkedHashMap<>();

        private Row(Grid grid, int row, Titles titles) {
            IntFunction<String> cell = column -> column < 0 ? "" : CsvText.restored(grid.cell(row, column));
            BiFunction<Integer, Integer, EdgeKey.End> end = (key, name) -> new EdgeKey.End(
                    cell.apply(cell.apply(key).isEmpty() ? name : key),
                    cell.apply(cell.apply(name).isEmpty() ? key : name));
            place = grid.place(row);
            id = cell.apply(titles.id);
            source = end.apply(titles.source, titles.sourceName);
            target = end.apply(titles.target, titles.targetName);
            type = titles.type < 0 ? null : cell.apply(titles.type);
            answer = cell.apply(titles.answer);
            why = cell.apply(titles.why);
            Matcher code = QuestionCode.CODE.matcher(cell.apply(titles.asking));
            hash = code.matches() ? code.group(2).toLowerCase(Locale.ROOT) : "";
            asking = code.matches() ? Integer.parseInt(code.group(1)) : 0;
            titles.further.forEach((column, title) -> further.put(title, cell.apply(column)));
            further.values().removeIf(String::isEmpty);
        }
    }

    /** Which column holds what; -1 for none. */
    private static final class Titles {
        final int id;
        final int source;
        final int target;
        final int sourceName;
        final int targetName;
        final int type;
        final int answer;
        final int why;
        final int asking;
        final Map<Integer, String> further = new TreeMap<>();

        Titles(List<String> titles) {
            List<String> words = titles.stream().map(EndTitles::word).collect(toList());
            List<Integer> ends = words.containsAll(List.of("source", "target"))
                    ? List.of(words.indexOf("source"), words.indexOf("target"))
                    : EndTitles.plainest(titles);
            id = words.indexOf("id");
            source = ends.isEmpty() ? -1 : ends.get(0);
            target = ends.isEmpty() ? -1 : ends.get(1);
            sourceName = words.indexOf("sourcelabel");
            targetName = words.indexOf("targetlabel");
            type = words.indexOf("type");
            answer = words.contains("checkedtype")
                    ? words.indexOf("checkedtype")
                    : words.stream()
                            .map(ANSWER.asMatchPredicate()::test)
                            .collect(toList())
                            .indexOf(true);
            why = words.indexOf("why");
            asking = words.indexOf(QuestionCode.TITLE);
            List<Integer> read = List.of(id, source, target, sourceName, targetName, type, answer, why, asking);
            List<String> distinct =
                    CsvText.distinct(titles.stream().map(title -> title.isEmpty() ? "note" : CsvText.restored(title)));
            IntStream.range(0, titles.size())
                    .filter(column -> !read.contains(column)
                            && !OURS.matcher(titles.get(column)).matches())
                    .forEach(column -> further.put(column, distinct.get(column)));
        }
    }

    final String name;
    final List<Row> rows = new ArrayList<>();
    /** The places of cells that belong to no row of look-ups. */
    final List<String> stray = new ArrayList<>();

    private boolean titled;

    /** {@code grids} are the file's tables by their names. */
    Sheet(Path file, Map<String, Grid> grids) {
        name = String.valueOf(file.getFileName());
        grids.forEach((title, grid) -> {
            if (!read(grid) && grid.size() > 0 && !(title.equals(CHOICES) && grid.width() == 1)) {
                stray.add(title);
            }
        });
    }

    public static Sheet read(Path file, Work work) {
        return FileFailures.naming(file, () -> {
            Sheet sheet = new Sheet(file, new NetworkSource(file, null).sheets(work));
            if (!sheet.titled) {
                throw unusable("Sheet.missingTitles");
            }
            return sheet;
        });
    }

    boolean hasTitles() {
        return titled;
    }

    /** Whether a table that has no such titles was a sheet of look-ups before somebody edited it. */
    static boolean showsTraces(Grid grid) {
        return IntStream.range(0, grid.size())
                .anyMatch(row -> grid.row(row).stream().anyMatch(TRACE.asPredicate()));
    }

    /** Whether Nabla's own tables have a column of this title. */
    static boolean isOurs(String title) {
        return OURS.matcher(title).matches()
                || title.matches("source|target|type|(source|target)_label|" + DataColumn.CHECKED);
    }

    private boolean read(Grid grid) {
        for (int header = 0; header < grid.size(); header++) {
            if (grid.row(header).stream().map(EndTitles::word).anyMatch(ANSWER.asMatchPredicate())) {
                List<String> cells = new ArrayList<>(grid.row(header));
                cells.addAll(Collections.nCopies(grid.width() - cells.size(), ""));
                Titles titles = new Titles(cells);
                if (titles.id >= 0 || titles.source >= 0 || titles.asking >= 0) {
                    titled = true;
                    IntStream.range(0, header).mapToObj(grid::place).forEach(stray::add);
                    IntStream.range(header + 1, grid.size())
                            .mapToObj(row -> new Row(grid, row, titles))
                            .filter(row -> !row.answer.equals(cells.get(titles.answer)))
                            .filter(row -> !row.answer.isEmpty() || titles.why >= 0 || titles.asking >= 0)
                            .forEach(rows::add);
                    return true;
                }
            }
        }
        return false;
    }
}
