package org.nabla.analysis.export;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.cards.Question;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.answers.NextCheck;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WholeFile;
import org.nabla.io.text.Words;

/** Edges to look up as a spreadsheet, and the answers that come back in it. */
public final class LookUpSheet {
    /** Forty look-ups settle most networks. */
    private static final int ROWS = 40;

    private static final int MOST_NAMED = 5;

    private final Network data;
    private final Map<String, Integer> edgeOfId = new HashMap<>();
    private final Map<Integer, String> answers = new TreeMap<>();
    private final Set<Integer> disputed = new TreeSet<>();
    private final List<String> notes = new ArrayList<>();

    /** Reads the sheets. Where they disagree about an edge, it counts as unanswered. */
    public LookUpSheet(Network data, List<Path> files, Work work) {
        this.data = data;
        IntStream.range(0, files.isEmpty() ? 0 : data.edgeCount())
                .forEach(edge -> edgeOfId.put(data.edgeId(edge), edge));
        // A spreadsheet drops the zeros before a number. The ends show whether the edge is still the right one.
        IntStream.range(0, edgeOfId.size()).forEach(edge -> edgeOfId.putIfAbsent(asNumber(data.edgeId(edge)), edge));
        files.forEach(file -> NetworkSource.naming(file, () -> read(file, work)));
        disputed.forEach(edge -> answers.put(edge, ""));
        if (!disputed.isEmpty()) {
            notes.add(Texts.of(
                    LookUpSheet.class,
                    "disputed",
                    Words.edges(disputed.size()),
                    disputed.stream()
                            .map(edge -> data.edgeName(edge) + " (" + data.edgeId(edge) + ")")
                            .collect(joining(", "))));
        }
    }

    public static void write(Outcome outcome, Path file) {
        Network data = outcome.data();
        List<DataColumn> own =
                ScoresCsv.ownColumns(data, outcome.graph().types().column());
        WholeFile.writeText(file, out -> {
            out.write(CsvText.BYTE_ORDER_MARK
                    + CsvText.line(ScoresCsv.distinct(Stream.concat(
                            Stream.of(
                                    "id",
                                    "source",
                                    "target",
                                    "source_label",
                                    "target_label",
                                    "type",
                                    DataColumn.CHECKED,
                                    "why"),
                            own.stream().map(DataColumn::title)))));
            for (NextCheck check : outcome.conclusions().nextChecks(ROWS, Set.of(), null)) {
                int edge = check.edge;
                out.write(CsvText.line(Stream.concat(
                                Stream.of(
                                        data.edgeId(edge),
                                        data.nodeId(data.source(edge)),
                                        data.nodeId(data.target(edge)),
                                        data.nodeName(data.source(edge)),
                                        data.nodeName(data.target(edge)),
                                        TypeValues.text(
                                                outcome.graph().types().column().cell(edge)),
                                        "",
                                        Question.of(outcome, check).why()),
                                own.stream().map(column -> TypeValues.text(column.cell(edge))))
                        .collect(toList())));
            }
        });
    }

    private Path read(Path file, Work work) {
        boolean found = false;
        for (Grid grid : new NetworkSource(file, null).sheets(work).values()) {
            for (int row = 0; row < grid.size(); row++) {
                List<String> titles = grid.row(row).stream()
                        .map(title -> title.toLowerCase(Locale.ROOT))
                        .collect(toList());
                if (titles.contains("id") && titles.contains(DataColumn.CHECKED)) {
                    readRows(file, grid, row, titles);
                    found = true;
                    break;
                }
            }
        }
        if (!found) {
            throw new UnusableInputException(Texts.of(LookUpSheet.class, "missingTitles"));
        }
        return file;
    }

    private void readRows(Path file, Grid grid, int header, List<String> titles) {
        List<String> unknown = new ArrayList<>();
        List<String> otherEnds = new ArrayList<>();
        for (int i = header + 1; i < grid.size(); i++) {
            int row = i;
            UnaryOperator<String> cell =
                    title -> titles.contains(title) ? CsvText.restored(grid.cell(row, titles.indexOf(title))) : "";
            String answer = cell.apply(DataColumn.CHECKED);
            Integer edge = edgeOfId.getOrDefault(cell.apply("id"), edgeOfId.get(asNumber(cell.apply("id"))));
            if (answer.isEmpty() || answer.equalsIgnoreCase(DataColumn.CHECKED)) {
                continue;
            }
            if (edge == null || !endsAgree(edge, cell)) {
                (edge == null ? unknown : otherEnds)
                        .add(grid.place(row) + " (id " + Words.shortened(cell.apply("id")) + ")");
                continue;
            }
            String earlier = answers.get(edge);
            // One who cannot tell does not contradict one who can.
            if (earlier == null || TypeValues.isMissingMark(earlier)) {
                answers.put(edge, answer);
            } else if (!earlier.equalsIgnoreCase(answer) && !TypeValues.isMissingMark(answer)) {
                disputed.add(edge);
            }
        }
        if (!unknown.isEmpty()) {
            notes.add(Texts.of(
                    LookUpSheet.class,
                    "unknownEdges",
                    file.getFileName(),
                    Words.count(unknown.size(), "row"),
                    listed(unknown)));
        }
        if (!otherEnds.isEmpty()) {
            notes.add(Texts.of(
                    LookUpSheet.class,
                    "otherEnds",
                    file.getFileName(),
                    Words.count(otherEnds.size(), "row"),
                    listed(otherEnds)));
        }
    }

    private static String listed(List<String> rows) {
        return Words.quote(rows, ROWS * MOST_NAMED).replace("\"", "");
    }

    private boolean endsAgree(int edge, UnaryOperator<String> cell) {
        return (names(data.source(edge), "source", cell) && names(data.target(edge), "target", cell))
                || (!data.isDirected(edge)
                        && names(data.source(edge), "target", cell)
                        && names(data.target(edge), "source", cell));
    }

    /** By the id where the sheet has that column, and else by the name. */
    private boolean names(int node, String end, UnaryOperator<String> cell) {
        String given = asNumber(cell.apply(end).isEmpty() ? cell.apply(end + "_label") : cell.apply(end));
        return given.isEmpty()
                || given.equalsIgnoreCase(asNumber(data.nodeId(node)))
                || given.equalsIgnoreCase(asNumber(data.nodeName(node)));
    }

    private static String asNumber(String text) {
        String plain = TypeValues.trim(text);
        return plain.matches("\\d++([.,]0++)?")
                ? plain.replaceFirst("[.,].*", "").replaceFirst("^0+(?=\\d)", "")
                : plain;
    }

    /** By edge. An empty text takes an earlier answer back. */
    public Map<Integer, String> answers() {
        return Collections.unmodifiableMap(answers);
    }

    /** The rows that were not applied, and why. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
