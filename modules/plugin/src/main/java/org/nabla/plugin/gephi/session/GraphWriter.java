package org.nabla.plugin.gephi.session;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.style.Styling;
import org.openide.util.RequestProcessor;

/** Keeps a workspace's stored study, columns and colours in step with a session, on a thread of its own. */
final class GraphWriter {
    private static final RequestProcessor WRITING = new RequestProcessor(GraphWriter.class);

    private final GraphModel model;
    private final Snapshot snapshot;
    private final AtomicInteger unwritten = new AtomicInteger();

    GraphWriter(GraphModel model, Snapshot snapshot) {
        this.model = model;
        this.snapshot = snapshot;
    }

    static void await() {
        WRITING.post(() -> {}).waitFinished();
    }

    boolean isIdle() {
        return unwritten.get() == 0;
    }

    /** What the column checked_type holds now. */
    CheckedTypes column(Fit fit) {
        return CheckedTypes.in(snapshot, fit.graph().types().column()).orElse(CheckedTypes.NONE);
    }

    /** Writes only the cells that differ from {@code before}, so that an edit in the Data Laboratory stays. */
    void answers(CheckedTypes before, OpenStudy study) {
        CheckColumn.write(
                model,
                study
                        .checked()
                        .changesSince(CheckColumn.in(model) == null ? CheckedTypes.NONE : before)
                        .entrySet()
                        .stream()
                        .collect(toMap(answer -> snapshot.edge(answer.getKey()), Map.Entry::getValue)));
    }

    /** {@code run} is the latest that there is, which lags behind the study if learning from that failed. */
    void follow(CheckedTypes before, OpenStudy study, Run run) {
        unwritten.incrementAndGet();
        WRITING.execute(() -> {
            try {
                answers(before, study);
            } finally {
                // A later step makes the rest of this one needless.
                if (unwritten.decrementAndGet() == 0) {
                    ProjectStudy.write(model, run.result().fit(), study);
                    ScoreColumns.in(model).update(snapshot, run);
                    Styling.repaint(model);
                }
            }
        });
    }
}
