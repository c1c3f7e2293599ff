package org.nabla.analysis.study;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Log;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** Enters the rows of some sheets in a study, and knows what of them the study lacked. */
public final class SheetIntake {
    private static final int MOST_NAMED = 200;
    /** The form of a reason that Nabla gave, where the study does not know the very words. */
    private static final Pattern A_REASON = Pattern.compile("(\\S+ ){5}.*\\.");

    private final RowFinder finder;
    private final OpenStudy before;
    private final Map<String, DataColumn> columns = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int unstored;

    public SheetIntake(OpenStudy study, List<Sheet> sheets) {
        finder = new RowFinder(
                study, sheets.stream().flatMap(sheet -> sheet.rows.stream()).collect(toList()));
        before = finder.study;
        if (!sheets.isEmpty()) {
            study.keys().columns().forEach(column -> columns.put(column.title(), column));
        }
        sheets.forEach(this::read);
    }

    private void read(Sheet sheet) {
        Map<Integer, List<String>> passedOver = new TreeMap<>();
        Set<Integer> used = new HashSet<>();
        for (Sheet.Row row : sheet.rows) {
            int edge = finder.edgeOf(row, used);
            if (edge >= 0) {
                used.add(edge);
                enter(row, edge, sheet);
            } else if (!row.answer.isEmpty() || row.why.isEmpty()) {
                unstored++;
                String which = RowFinder.lacksEnds(row) ? "id " + row.id : row.source.name + ", " + row.target.name;
                passedOver
                        .computeIfAbsent(edge, why -> new ArrayList<>())
                        .add(row.place + " (" + Words.shortened(which) + ")");
            }
        }
        unstored += sheet.stray.size();
        if (sheet.rows.stream().allMatch(row -> row.answer.isEmpty())) {
            notes.add(say("SheetIntake.nothingRead", sheet.name));
        }
        passedOver.forEach((why, rows) -> {
            String listed = say(
                    "SheetIntake.rows",
                    sheet.name,
                    rows.size(),
                    Words.quote(rows, MOST_NAMED).replace("\"", ""));
            notes.add(
                    why == RowFinder.AMBIGUOUS
                            ? say("SheetIntake.ambiguous", listed)
                            : say("SheetIntake.unknownEdges", listed));
        });
    }

    private void enter(Sheet.Row row, int edge, Sheet sheet) {
        Log log = before.study().log;
        // An asking that this study never made is another study's, and says nothing of which answer is the later.
        boolean marked = row.asking > 0
                && row.asking <= log.nextAsking(edge)
                && row.hash.equals(QuestionCode.hash(before.study(), edge));
        Entry entry = new Entry(
                Entry.Kind.ANSWER,
                edge,
                marked ? row.asking : log.askingOfUnmarked(edge, row.answer),
                row.id,
                row.answer,
                OpenStudy.today(),
                sheet.name,
                notesOf(row, edge));
        if (entry.isAnswer() || !entry.notes.isEmpty()) {
            entries.add(entry);
            boolean stored =
                    (!entry.isAnswer() || log.of(edge).stream().anyMatch(earlier -> earlier.text.equals(entry.text)))
                            && entry.notes.values().stream()
                                    .allMatch(note ->
                                            before.notes(edge).values().stream().anyMatch(kept -> kept.contains(note)));
            unstored += stored ? 0 : 1;
        }
    }

    /**
     * The further cells, less those that only repeat the network's own, and whatever was typed beside the answer's
     * cell.
     */
    private Map<String, String> notesOf(Sheet.Row row, int edge) {
        int place = before.rowOf(edge);
        Map<String, String> own = new LinkedHashMap<>(row.further);
        own.entrySet().removeIf(cell -> {
            DataColumn column = columns.getOrDefault(
                    cell.getKey(), columns.get(cell.getKey().replaceFirst(" \\(\\d+\\)$", "")));
            return column != null && (place < 0 || isSame(TypeValues.text(column.cell(place)), cell.getValue()));
        });
        List<String> reasons = before.study().log.of(edge).stream()
                .filter(entry -> entry.kind == Entry.Kind.QUESTION && !entry.text.isEmpty())
                .map(entry -> entry.text)
                .collect(toList());
        if (!row.why.isEmpty()
                && !reasons.contains(row.why)
                && !(reasons.isEmpty() && A_REASON.matcher(row.why).matches())) {
            own.put("in the column why", row.why);
        }
        String type = Objects.toString(row.type, "");
        if (!type.isEmpty()
                && !isSame(type, before.study().edges.get(edge).type)
                && (place < 0 || !isSame(type, before.keys().type(place)))) {
            own.put("in the column type", type);
        }
        return own;
    }

    private static boolean isSame(String one, String other) {
        return EdgeKeys.loose(one).equals(EdgeKeys.loose(other));
    }

    public OpenStudy study() {
        return entries.isEmpty() ? before : before.with(study -> study.with(study.log.with(entries)));
    }

    /** The rows with an answer or a note that the study did not have. */
    int unstored() {
        return unstored;
    }

    /** The rows that were not applied, and why. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
