package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.stream.IntStream;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.summary.AnswerNotes;
import org.nabla.core.study.Entry;

/** One line of the list of answers. */
public final class AnswerRow {
    /** A place in the session's network; -1 for an edge that is gone. */
    public final int edge;
    /** Its turn, the edge, the answer and where that came from. */
    public final List<String> cells;

    private AnswerRow(Result result, int studyEdge, int turn) {
        OpenStudy study = result.study();
        List<Entry> standing = study.study().log.standing(studyEdge);
        edge = study.rowOf(studyEdge);
        String texts = standing.stream().map(entry -> entry.text).distinct().collect(joining(" / "));
        cells = List.of(
                Integer.toString(turn),
                study.name(studyEdge),
                (texts + " " + remark(result, studyEdge)).strip(),
                standing.stream().map(entry -> entry.source).distinct().collect(joining(", ")));
    }

    /** Every edge that was answered or skipped, in the order in which that first happened. */
    public static List<AnswerRow> all(Result result) {
        OpenStudy study = result.study();
        int[] edges = study.study().log.entries().stream()
                .filter(entry -> entry.isAnswer() || entry.source.equals(Entry.WINDOW))
                .mapToInt(entry -> entry.edge)
                .distinct()
                .filter(edge -> !study.study().log.standing(edge).isEmpty() || wasSkipped(study, edge))
                .toArray();
        return IntStream.range(0, edges.length)
                .mapToObj(turn -> new AnswerRow(result, edges[turn], turn + 1))
                .collect(toList());
    }

    static boolean wasSkipped(OpenStudy study, int studyEdge) {
        return study.study().log.of(studyEdge).stream()
                .anyMatch(entry -> entry.kind == Entry.Kind.QUESTION && entry.source.equals(Entry.WINDOW));
    }

    private static String remark(Result result, int studyEdge) {
        int row = result.study().rowOf(studyEdge);
        switch (result.study().answer(studyEdge).kind) {
            case BLANK:
                return say("AnswerRow.skipped");
            case DISPUTED:
                return say("AnswerRow.disputed");
            case UNCLEAR:
                return say("AnswerRow.unclear");
            default:
                return row >= 0 && AnswerNotes.contradictsItsLabel(result, row)
                        ? say("AnswerRow.labelled", result.graph().labels().text(row))
                        : "";
        }
    }
}
