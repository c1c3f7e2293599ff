package org.nabla.analysis.run;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toUnmodifiableList;

import java.util.List;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.answers.Answers;
import org.nabla.core.study.Answer;

/** Numbers the known types and the new names, and gives the answers by those numbers to the model. */
final class TypeNames {
    /** The known types, then the new names, each the commonest first. */
    final List<String> all;

    final Answers answers;

    TypeNames(TypedGraph graph, OpenStudy open) {
        List<String> known = graph.labels().names();
        all = Stream.concat(known.stream(), open.vocabulary().newNames().keySet().stream())
                .distinct()
                .collect(toUnmodifiableList());
        answers = new Answers(
                known.size(),
                open.study().log.edges().stream()
                        .filter(edge ->
                                open.row(edge) >= 0 && !open.answer(edge).isWanted())
                        .collect(toMap(open::row, edge -> number(open.answer(edge)))));
    }

    private int number(Answer answer) {
        return answer.kind == Answer.Kind.LONE_NAME
                ? Answers.LONE_NAME
                : answer.name.isEmpty() ? Answers.CANNOT_TELL : all.indexOf(answer.name);
    }
}
