package org.nabla.analysis.study;

import java.util.Map;
import java.util.TreeMap;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Study;

/** Takes the answers that a user has typed into the network's own column checked_type into the study. */
final class AnswerColumn {
    private AnswerColumn() {}

    /**
     * With what the network's column checked_type says. Where that {@code mirrors} the study, as in a project, each
     * difference is an edit of the user's. In any other file it may be an old copy, and so overrules nothing.
     */
    static OpenStudy addTo(OpenStudy open, boolean mirrors) {
        Study study = open.study();
        CheckedTypes before = open.checked();
        Map<Integer, String> edits =
                new TreeMap<>(CheckedTypes.in(open.keys().data(), open.keys().types())
                        .map(column -> column.changesSince(before))
                        .orElse(Map.of()));
        // The cell of an edge with several answers is also empty while they are in dispute.
        edits.entrySet()
                .removeIf(edit -> edit.getValue().isEmpty()
                        && !(mirrors
                                && study.log.standing(open.studyEdge(edit.getKey())).stream()
                                                .map(entry -> entry.text)
                                                .distinct()
                                                .count()
                                        == 1));
        // Nabla 1.3 showed a renamed answer under its new name.
        edits.entrySet().removeIf(edit -> edit.getValue().equals(study.names.now(before.of(edit.getKey()))));
        return mirrors
                ? open.deciding(edits, Entry.COLUMN, Map.of())
                : open.entering(edits, (grown, row) -> {
                    String text = edits.getOrDefault(row, "");
                    int edge = grown.studyEdge(row);
                    return new Entry(
                            Entry.Kind.ANSWER,
                            edge,
                            study.log.askingOfUnmarked(edge, text),
                            open.keys().data().edgeId(row),
                            text,
                            OpenStudy.today(),
                            Entry.COLUMN,
                            Map.of());
                });
    }
}
