package org.nabla.plugin.statistics;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.figure.ColourBy;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.result.Result;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.gephi.graph.ImportDamage;
import org.nabla.plugin.gephi.graph.RunListener;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.ScoredPart;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.session.Sessions;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.style.Styling;
import org.openide.util.Lookup;

/**
 * Scores a graph's edges, and writes the columns nabla, d_top, novelty, proposed_type and the others of the manual.
 */
public final class NablaStatistics implements Statistics, LongTask {
    private final TicketWork task = new TicketWork();
    private DetectionSettings settings = new DetectionSettings();
    private volatile String report = "";
    private volatile @Nullable Findings findings;

    /** The settings of the next run. Changes to them take effect. */
    public DetectionSettings getSettings() {
        return settings;
    }

    public void setSettings(DetectionSettings settings) {
        this.settings = settings;
    }

    /** Never throws, because Gephi would show the statistic as running for ever. The report explains any failure. */
    @Override
    public void execute(GraphModel model) {
        try {
            report = detect(model, task.start()).report().forGephi();
            Lookup.getDefault().lookupAll(RunListener.class).forEach(listener -> listener.ran(model));
        } catch (CancellationException e) {
            report = DetectionReport.failure("Cancelled", say("NablaStatistics.cancelled"), List.of());
        } catch (UnusableInputException e) {
            report = DetectionReport.failure(
                    say("NablaStatistics.refusedHeadline"),
                    String.valueOf(e.getMessage()),
                    ImportDamage.signs(model, new Snapshot(model.getGraph())));
        } catch (OutOfMemoryError e) {
            report = DetectionReport.failure(say("NablaStatistics.refusedHeadline"), Words.outOfMemory(), List.of());
        } catch (RuntimeException | Error e) {
            Logger.getLogger(NablaStatistics.class.getName()).log(Level.WARNING, "Detection failed", e);
            report = DetectionReport.failure(
                    say("NablaStatistics.faultHeadline"), say("NablaStatistics.fault", e), List.of());
        } finally {
            task.finish();
        }
    }

    /**
     * Like {@link #execute}, for programs that want failures as exceptions. After either one the graph is as it was.
     *
     * @throws UnusableInputException if the graph or the settings cannot be used
     * @throws CancellationException if the work was cancelled
     */
    public Findings detect(GraphModel model, Work work) {
        findings = null;
        report = "";
        Sessions.awaitWritten();
        Snapshot snapshot = settings.sameEdges()
                        || (Boolean.TRUE.equals(settings.visibleOnly())
                                && !Workspaces.isTimelineActive(model)
                                && ScoredPart.isKnown(model)
                                && FoundFilter.hidesEdges(model))
                ? ScoredPart.of(model)
                : new Snapshot(Workspaces.scope(model, settings.visibleOnly()));
        Run run = Sessions.run(model, snapshot, settings, work.part(0, 0.9));
        work.part(say("NablaStatistics.writingPhase"), 0.9, 1).report(0);
        // Writing always completes, so this is the last moment to cancel.
        work.checkCancelled();
        publish(model, run);
        return requireNonNull(findings);
    }

    /** Writes a run of this graph into it. It is public only for Nabla's own command line, and may change. */
    public DetectionReport publish(GraphModel model, Run run) {
        Snapshot snapshot = (Snapshot) run.result().data();
        List<String> notes = new ArrayList<>(ImportDamage.signs(model, snapshot));
        notes.addAll(ScoreColumns.in(model).write(snapshot, run));
        Sessions.start(model, snapshot, run);
        Findings found = new Findings(run.noting(notes), show(model, run.result()));
        findings = found;
        return found.report();
    }

    /** Colours and filters as the settings ask, and says what it did. */
    private static List<String> show(GraphModel model, Result result) {
        List<String> changes = new ArrayList<>();
        Score chosen = result.settings().colourBy();
        Score score = result.resolve(chosen == null ? Score.AUTO : chosen);
        if (chosen != null) {
            ColourBy by = ColourBy.of(result, chosen);
            changes.add(by.meaning());
            changes.addAll(Styling.paint(model, by));
            changes.add(say("NablaStatistics.windowHint"));
        }
        if (FoundFilter.update(model, result, score)) {
            changes.add(say("NablaStatistics.filterHint"));
        }
        return changes;
    }

    /** Empty before the first run, and after one that failed or was cancelled. */
    public Optional<Findings> getFindings() {
        return Optional.ofNullable(findings);
    }

    @Override
    public String getReport() {
        // Drawing the chart takes a moment, so a program that never asks for the report does not wait for it.
        Findings found = findings;
        if (report.isEmpty() && found != null) {
            report = found.report().forGephi();
        }
        return report;
    }

    @Override
    public boolean cancel() {
        return task.cancel();
    }

    @Override
    public void setProgressTicket(ProgressTicket ticket) {
        task.setProgressTicket(ticket);
    }
}
