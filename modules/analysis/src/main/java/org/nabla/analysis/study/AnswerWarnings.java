package org.nabla.analysis.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nabla.core.study.Answer;
import org.nabla.io.text.Words;

/** Words the answers that are unclear or in dispute. */
final class AnswerWarnings {
    private static final int MOST_LISTED = 8;

    private AnswerWarnings() {}

    static List<String> of(OpenStudy open) {
        List<String> warnings = new ArrayList<>();
        Map<String, Integer> unclear = open.words(Answer.Kind.UNCLEAR);
        if (!unclear.isEmpty()) {
            String listed = unclear.entrySet().stream()
                    .limit(MOST_LISTED)
                    .map(word -> Words.quote(word.getKey()) + " (" + Words.count(word.getValue(), "answer")
                            + open.vocabulary()
                                    .nearSpelling(word.getKey())
                                    .map(near -> say("AnswerWarnings.near", Words.quote(near)))
                                    .orElse("")
                            + ")")
                    .collect(joining(", "));
            warnings.add(say("AnswerWarnings.unclear", unclear.size() > MOST_LISTED ? listed + ", ..." : listed));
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
            warnings.add(say("AnswerWarnings.disputed", Words.edges(disputed.size()), String.join(", ", disputed)));
        }
        return warnings;
    }
}
