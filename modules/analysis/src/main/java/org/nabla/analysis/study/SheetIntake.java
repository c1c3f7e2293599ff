package org.nabla.analysis.study;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.study.Answer;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.Entry;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** Finds the edge of each row of some sheets, and enters the rows in a study. */
public final class SheetIntake {
    private static final int MOST_NAMED = 200;
    private static final int AMBIGUOUS = -2;

    private final EdgeKeys keys;
    private final OpenStudy before;
    private final Map<String, DataColumn> columns = new HashMap<>();
    /** The edges that are gone, by the loose texts of their ends. A draw counts although its edge was deleted. */
    private final Map<List<String>, List<Integer>> gone = new HashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Integer> drawn = new TreeSet<>();
    private final List<String> notes = new ArrayList<>();
    private int unstored;

    public SheetIntake(OpenStudy study, List<Sheet> sheets) {
        keys = study.keys();
        before = study.knowing(
                sheets.stream().flatMap(sheet -> sheet.rows.stream()).flatMapToInt(row -> rowsOf(row, study)));
        if (!sheets.isEmpty()) {
            keys.columns().forEach(column -> columns.put(column.title(), column));
            IntStream.range(0, before.study().edges.size())
                    .filter(edge -> before.row(edge) < 0)
                    .forEach(edge -> {
                        EdgeKey key = before.study().edges.get(edge);
                        Stream.of(ends(key.source.id, key.target.id), ends(key.source.name, key.target.name))
                                .distinct()
                                .forEach(ends -> gone.computeIfAbsent(ends, unseen -> new ArrayList<>())
                                        .add(edge));
                    });
        }
        sheets.forEach(this::read);
    }

    /** Refuses to let a file be replaced that holds answers which {@code stored} does not. */
    public static void protect(Path file, OpenStudy stored, Work work) {
        int lost = Sheet.at(file, work)
                .map(sheet -> new SheetIntake(stored, List.of(sheet)).unstored)
                .orElse(0);
        if (lost > 0) {
            throw new UnusableInputException(
                    Texts.of(SheetIntake.class, "unstored", file, Words.count(lost, "answer")));
        }
    }

    private static List<String> ends(String source, String target) {
        return List.of(EdgeKeys.loose(source), EdgeKeys.loose(target));
    }

    private static boolean lacksEnds(Sheet.Row row) {
        return row.source.id.isEmpty() || row.target.id.isEmpty();
    }

    private static IntStream rowsOf(Sheet.Row row, OpenStudy study) {
        EdgeKeys keys = study.keys();
        if (lacksEnds(row)) {
            return IntStream.of(keys.withId(row.id)).filter(found -> found >= 0);
        }
        int source = keys.looseNode(row.source);
        int target = keys.looseNode(row.target);
        return Arrays.stream(source < 0 || target < 0 ? new int[0] : keys.between(source, target))
                .filter(found ->
                        keys.data().source(found) == source || !keys.data().isDirected(found));
    }

    private void read(Sheet sheet) {
        Map<Integer, List<String>> passedOver = new TreeMap<>();
        Set<Integer> used = new HashSet<>();
        for (Sheet.Row row : sheet.rows) {
            int edge = edgeOf(row, used);
            if (edge >= 0) {
                used.add(edge);
                entries.add(
                        new Entry(edge, row.id, row.answer, OpenStudy.today(), sheet.name, notesOf(row, edge), false));
            }
            if (!row.answer.isEmpty()) {
                unstored +=
                        before.study().log.of(edge).stream().anyMatch(entry -> entry.text.equals(row.answer)) ? 0 : 1;
                if (edge < 0) {
                    passedOver
                            .computeIfAbsent(edge, why -> new ArrayList<>())
                            .add(row.place + " ("
                                    + Words.shortened(
                                            lacksEnds(row) ? "id " + row.id : row.source.name + ", " + row.target.name)
                                    + ")");
                } else if (row.drawn) {
                    drawn.add(edge);
                }
            }
        }
        passedOver.forEach((why, rows) -> {
            String listed = Texts.of(
                    SheetIntake.class,
                    "rows",
                    sheet.name.replaceFirst(".*/", ""),
                    Words.count(rows.size(), "row"),
                    Words.quote(rows, MOST_NAMED).replace("\"", ""));
            notes.add(
                    why == AMBIGUOUS
                            ? Texts.of(SheetIntake.class, "ambiguous", listed)
                            : Texts.of(SheetIntake.class, "unknownEdges", listed));
        });
    }

    /**
     * Of the edges between the row's ends, the one that agrees with it best. Negative if there is none or no telling.
     */
    private int edgeOf(Sheet.Row row, Set<Integer> used) {
        Stream<Integer> earlier = lacksEnds(row)
                ? before.study().log.edges().stream().filter(edge -> wasAskedAs(edge, row))
                : gone.getOrDefault(ends(row.source.id, row.target.id), List.of()).stream();
        Comparator<Integer> closeness = Comparator.<Integer, Boolean>comparing(edge -> hasType(edge, row))
                .thenComparing(edge -> wasAskedAs(edge, row))
                .thenComparing(edge -> row.further.size() - notesOf(row, edge).size())
                .thenComparing(edge -> before.study().log.of(edge).stream().anyMatch(entry -> entry.text.isEmpty()))
                .thenComparing(edge -> hasId(edge, row));
        List<Integer> candidates = Stream.concat(
                        earlier, rowsOf(row, before).map(before::edge).boxed())
                .filter(edge -> row.type == null || row.type.isEmpty() || hasType(edge, row) || hasId(edge, row))
                .distinct()
                .sorted(closeness.thenComparing(edge -> !used.contains(edge)).reversed())
                .collect(toList());
        long kinds = candidates.stream()
                .filter(edge -> closeness.compare(edge, candidates.get(0)) == 0)
                .map(before.study().edges::get)
                .map(key -> key.identity().replaceFirst("\\d+$", ""))
                .distinct()
                .count();
        return kinds == 0 ? -1 : kinds == 1 ? candidates.get(0) : AMBIGUOUS;
    }

    private boolean wasAskedAs(int edge, Sheet.Row row) {
        return !row.id.isEmpty()
                && before.study().log.of(edge).stream()
                        .anyMatch(entry -> entry.text.isEmpty() && isSame(entry.id, row.id));
    }

    private boolean hasId(int edge, Sheet.Row row) {
        return before.row(edge) >= 0 && isSame(keys.data().edgeId(before.row(edge)), row.id);
    }

    /** The type column may have been filled in from the answers since the sheet was written. */
    private boolean hasType(int edge, Sheet.Row row) {
        return row.type != null
                && (isSame(before.study().edges.get(edge).type, row.type)
                        || (before.row(edge) >= 0 && isSame(keys.type(before.row(edge)), row.type)));
    }

    private static boolean isSame(String one, String other) {
        return EdgeKeys.loose(one).equals(EdgeKeys.loose(other));
    }

    /** The further cells, less those that only repeat the network's own. */
    private Map<String, String> notesOf(Sheet.Row row, int edge) {
        Map<String, String> own = new LinkedHashMap<>(row.further);
        own.entrySet().removeIf(cell -> {
            DataColumn column = columns.get(cell.getKey());
            return column != null
                    && (before.row(edge) < 0
                            || isSame(TypeValues.text(column.cell(before.row(edge))), cell.getValue()));
        });
        return own;
    }

    public OpenStudy study() {
        return entries.isEmpty()
                ? before
                : before.with(study -> study.with(
                        study.log.reading(entries, edge -> before.answer(edge).kind == Answer.Kind.DISPUTED)));
    }

    /** The answered edges that the sheets say were drawn at random. */
    public Set<Integer> drawn() {
        return Collections.unmodifiableSet(drawn);
    }

    /** The rows that were not applied, and why. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
