package org.nabla.plugin.gephi.session;

import static org.nabla.io.text.Texts.unusable;

import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.Work;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.ScoredPart;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;

/** Starts, finds and ends the one {@link Session} that a workspace has. */
public final class Sessions {
    private Sessions() {}

    /** Fits this part of the graph, and takes up the workspace's study. It ends the running session. */
    public static Run run(GraphModel model, Snapshot snapshot, DetectionSettings settings, Work work) {
        return Run.of(
                snapshot,
                settings,
                fit -> {
                    retire(model);
                    return ProjectStudy.resume(model, snapshot, fit);
                },
                work);
    }

    /** Stores a run's study and answers, and makes it the workspace's session. */
    public static Session start(GraphModel model, Snapshot snapshot, Run run) {
        Session session = new Session(model, snapshot, run);
        Workspaces.of(model).ifPresent(workspace -> workspace.add(session));
        return session;
    }

    /** Waits until the graph holds all of the running session, so that a new run misses no answer. */
    private static void retire(GraphModel model) {
        Workspaces.of(model).ifPresent(workspace -> {
            for (Session session : List.<Session>copyOf(workspace.getLookup().lookupAll(Session.class))) {
                session.refuseSteps();
                workspace.remove(session);
            }
        });
        awaitWritten();
    }

    /** Waits until the graph holds every step so far. Never call it on the UI thread. */
    public static void awaitWritten() {
        GraphWriter.await();
    }

    /** The running session, or one that is fitted again, as after a restart. */
    public static Session of(GraphModel model, Work work) {
        ScoreColumns columns = ScoreColumns.in(model);
        if (columns.lastSummary().isEmpty() || ScoredPart.hasChanged(model)) {
            throw unusable("Sessions.runAgain");
        }
        Session running = running(model).orElse(null);
        if (running != null) {
            running.takeInEdits();
            return running;
        }
        Snapshot snapshot = ScoredPart.of(model);
        Session session = start(
                model,
                snapshot,
                run(model, snapshot, columns.lastRun().orElseThrow().evaluate(false), work));
        session.summary();
        session.writeColumns();
        return session;
    }

    private static Optional<Session> running(GraphModel model) {
        return Workspaces.of(model).map(workspace -> workspace.getLookup().lookup(Session.class));
    }

    /** Null until a run or a look-up has taken the workspace's study up. */
    public static @Nullable OpenStudy runningStudy(GraphModel model) {
        return running(model).map(session -> session.result().study()).orElse(null);
    }
}
