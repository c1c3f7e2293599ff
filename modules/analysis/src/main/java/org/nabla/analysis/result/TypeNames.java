package org.nabla.analysis.result;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static java.util.stream.Collectors.toUnmodifiableList;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.answers.Answers;
import org.nabla.core.study.Answer;

/** Numbers the labels and the new names, and gives the answers by those numbers to the model. */
final class TypeNames {
    /** The labels, then the further new names, each the commonest first. */
    final List<String> all;
    /** The new names that some answer has, the commonest first. */
    final List<String> found;

    final Answers answers;

    TypeNames(TypedGraph graph, OpenStudy open) {
        found = List.copyOf(open.words(Answer.Kind.NEW).keySet());
        all = Stream.concat(graph.labels().names().stream(), found.stream())
                .distinct()
                .collect(toUnmodifiableList());
        Set<Integer> fresh = found.stream().map(all::indexOf).collect(toSet());
        Map<Integer, Integer> typeOfRow = open.study().log.edges().stream()
                .filter(edge -> open.rowOf(edge) >= 0 && !open.answer(edge).isWanted())
                .collect(toMap(open::rowOf, edge -> number(open.answer(edge))));
        answers = new Answers(
                fresh::contains,
                typeOfRow,
                typeOfRow.keySet().stream()
                        .filter(row ->
                                open.study().edges.get(open.studyEdge(row)).type.isEmpty() && !open.keepsItsType(row))
                        .collect(toSet()));
    }

    private int number(Answer answer) {
        return answer.isTold() && !answer.name.isEmpty() ? all.indexOf(answer.name) : Answers.CANNOT_TELL;
    }
}
