package org.nabla.analysis.summary;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.study.Answer;
import org.nabla.io.text.Words;

/** What a user should know about the answers: which are unclear, in dispute, at odds with a label, or missing. */
public final class AnswerNotes {
    private static final int MOST_LISTED = 8;
    private static final int MOST_CONTRADICTIONS = 3;

    private AnswerNotes() {}

    public static List<String> all(Result result) {
        List<String> notes = unsettled(result.study());
        contradictions(result).ifPresent(notes::add);
        notes.addAll(new DrawNotes(result).gaps());
        return notes;
    }

    /** The answers whose meaning is open, and those in dispute. */
    public static List<String> unsettled(OpenStudy open) {
        List<String> warnings = new ArrayList<>();
        Map<String, Integer> unclear = open.words(Answer.Kind.UNCLEAR);
        if (!unclear.isEmpty()) {
            String listed = unclear.entrySet().stream()
                    .limit(MOST_LISTED)
                    .map(word -> Words.quote(word.getKey()) + " (" + Words.count(word.getValue(), "answer")
                            + open.vocabulary()
                                    .nearSpelling(word.getKey())
                                    .map(near -> say("AnswerNotes.near", near))
                                    .orElse("")
                            + ")")
                    .collect(joining(", "));
            warnings.add(say("AnswerNotes.unclear", unclear.size() > MOST_LISTED ? listed + ", ..." : listed));
        }
        List<String> disputed = open.study().log.edges().stream()
                .filter(edge -> open.answer(edge).kind == Answer.Kind.DISPUTED)
                .map(edge -> open.name(edge) + " ("
                        + open.study().log.standing(edge).stream()
                                .map(entry -> Words.quote(entry.text))
                                .collect(joining(", "))
                        + ")")
                .collect(toList());
        if (!disputed.isEmpty()) {
            warnings.add(say("AnswerNotes.disputed", disputed.size(), String.join(", ", disputed)));
        }
        return warnings;
    }

    /**
     * Whether the edge's label is at odds with its answer. A new name under a label that was there before only refines
     * it.
     */
    public static boolean contradictsItsLabel(Result result, int row) {
        OpenStudy study = result.study();
        Answer answer = study.answer(study.studyEdge(row));
        return result.graph().labels().has(row)
                && answer.isTold()
                && !answer.name.isEmpty()
                && !result.graph().types().of(row).contains(answer.name)
                && (answer.kind == Answer.Kind.KNOWN || !study.keepsItsType(row));
    }

    private static Optional<String> contradictions(Result result) {
        List<String> edges = result.checked().all().keySet().stream()
                .filter(row -> contradictsItsLabel(result, row))
                .map(row -> say(
                        "AnswerNotes.contradiction",
                        result.data().edgeName(row),
                        result.graph().labels().text(row),
                        result.checked().of(row)))
                .collect(toList());
        return edges.isEmpty()
                ? Optional.empty()
                : Optional.of(say(
                        "AnswerNotes.contradictions",
                        edges.size(),
                        edges.stream().limit(MOST_CONTRADICTIONS).collect(joining("; "))));
    }
}
