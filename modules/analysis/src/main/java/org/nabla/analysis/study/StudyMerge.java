package org.nabla.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.Study;

/** Joins two copies of a study, and tells a study of this network from one of another. */
public final class StudyMerge {
    private StudyMerge() {}

    /** With all that another copy of the study holds, such as a colleague's. */
    public static OpenStudy of(OpenStudy own, Study other) {
        Study study = own.study();
        if (study.edges.isEmpty()) {
            return own.replacedBy(other);
        }
        EdgeRowMap theirs = EdgeRowMap.find(other, own.keys());
        OpenStudy grown = own.knowing(
                IntStream.range(0, other.edges.size()).map(theirs::row).filter(row -> row >= 0));
        Map<String, Deque<Integer>> gone = IntStream.range(0, study.edges.size())
                .filter(edge -> own.rowOf(edge) < 0)
                .boxed()
                .collect(groupingBy(edge -> study.edges.get(edge).identity(), toCollection(ArrayDeque::new)));
        List<EdgeKey> unknown = new ArrayList<>();
        int[] here = new int[other.edges.size()];
        for (int edge = 0; edge < here.length; edge++) {
            Deque<Integer> same = gone.get(other.edges.get(edge).identity());
            if (theirs.row(edge) >= 0) {
                here[edge] = grown.studyEdge(theirs.row(edge));
            } else if (same != null && !same.isEmpty()) {
                here[edge] = same.pop();
            } else {
                here[edge] = grown.study().edges.size() + unknown.size();
                unknown.add(other.edges.get(edge));
            }
        }
        return grown.knowingGone(unknown).with(changed -> changed.joining(other, edge -> here[edge]));
    }

    /**
     * Refuses a network that lacks most of the study's edges although it is not that much smaller. One that has only
     * lost edges keeps about as large a share of the study's as of its own.
     */
    public static OpenStudy checkedAgainst(OpenStudy own, StoredStudy.Input last) {
        Study study = own.study();
        long found = (long) study.edges.size() - own.goneEdges();
        double expected = (study.edges.size() - last.goneEdges)
                * Math.min(1, own.keys().data().edgeCount() / Math.max(1.0, last.edges));
        if (2 * found < expected && (last.files.isEmpty() || !last.files.equals(own.inputs()))) {
            throw unusable("StudyMerge.otherNetwork", found, study.edges.size());
        }
        return own;
    }
}
