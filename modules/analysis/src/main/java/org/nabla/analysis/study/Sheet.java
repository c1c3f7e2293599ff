package org.nabla.analysis.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.study.EdgeKey;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.table.EndTitles;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.Texts;

/** The rows of a sheet of look-ups, as they stand in its file. */
public final class Sheet {
    private static final Pattern ANSWER = Pattern.compile("checked(type)?|answers?");
    private static final Pattern OURS = Pattern.compile("(?i)(source|target)\\..*|id|why|type_list|directed|"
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
        /** Whether Nabla asked about the edge, as opposed to a row that somebody added. */
        final boolean asked;
        /** Whether the row says that it was drawn at random from a card. */
        final boolean drawn;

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
            asked = !cell.apply(titles.why).isEmpty();
            drawn = titles.draw >= 0
                    ? !cell.apply(titles.draw).isEmpty()
                    : cell.apply(titles.why).startsWith("A random edge of ");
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
        final int draw;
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
            draw = words.indexOf(EndTitles.word(DataColumn.DRAW));
            List<Integer> read = List.of(id, source, target, sourceName, targetName, type, answer, why, draw);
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
    private boolean titled;
    private boolean ofEarlierRelease;

    private Sheet(Path file, Work work) {
        name = nameOf(file);
        new NetworkSource(file, null).sheets(work).values().forEach(this::read);
    }

    public static Sheet read(Path file, Work work) {
        return NetworkSource.naming(file, () -> {
            Sheet sheet = new Sheet(file, work);
            if (!sheet.titled) {
                throw new UnusableInputException(Texts.of(Sheet.class, "missingTitles"));
            }
            return sheet;
        });
    }

    /** Empty for a file that is missing, or is no sheet. */
    public static Optional<Sheet> at(Path file, Work work) {
        try {
            return Files.isRegularFile(file) ? Optional.of(read(file, work)) : Optional.empty();
        } catch (UnusableInputException e) {
            return Optional.empty();
        }
    }

    /** With its folder, since colleagues send back files of one name. */
    public static String nameOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return whole.subpath(Math.max(0, whole.getNameCount() - 2), whole.getNameCount())
                .toString()
                .replace(File.separatorChar, '/');
    }

    private void read(Grid grid) {
        for (int header = 0; header < grid.size(); header++) {
            if (grid.row(header).stream().map(EndTitles::word).anyMatch(ANSWER.asMatchPredicate())) {
                List<String> cells = new ArrayList<>(grid.row(header));
                cells.addAll(Collections.nCopies(grid.width() - cells.size(), ""));
                Titles titles = new Titles(cells);
                if (titles.id >= 0 || titles.source >= 0) {
                    titled = true;
                    ofEarlierRelease |= titles.why >= 0 && titles.draw < 0;
                    IntStream.range(header + 1, grid.size())
                            .mapToObj(row -> new Row(grid, row, titles))
                            .filter(row ->
                                    row.answer.isEmpty() ? row.asked : !row.answer.equals(cells.get(titles.answer)))
                            .forEach(rows::add);
                    return;
                }
            }
        }
    }

    /** Whether Nabla 1.2 wrote it, whose cards had another order. */
    public boolean isOfEarlierRelease() {
        return ofEarlierRelease;
    }
}
