package org.nabla.plugin.report;

import static java.util.stream.Collectors.toList;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.run.Trials;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/** The report of one run: the verdict first, then the evidence, the settings and the citation. */
public final class DetectionReport {
    private static final int TOP_EDGES = 15;
    private static final int CHART_WIDTH = 620;
    private static final int CHART_HEIGHT = 230;

    private final Outcome outcome;
    private final List<String> changes;

    /** {@code changes} says what the run did to the view, if anything. */
    public DetectionReport(Outcome outcome, List<String> changes) {
        this.outcome = outcome;
        this.changes = List.copyOf(changes);
    }

    public static String failure(String headline, String message, List<String> hints) {
        return new Html()
                .title(headline)
                .paragraph(message)
                .notes(hints)
                .aside("The graph was not changed.")
                .page();
    }

    /** For Gephi's window, which shows only images that are files. */
    public String forGephi() {
        return page(false);
    }

    /** One file with the chart inside it. */
    public String standalone() {
        return "<!DOCTYPE html>" + page(true).replaceFirst("<body>", "<head><title>Nabla report</title></head><body>")
                + "\n";
    }

    private String page(boolean standalone) {
        Verdict verdict = new Verdict(outcome);
        Html html = new Html().title(verdict.headline()).notes(outcome.notes());
        verdict.points().forEach(html::point);
        if (!changes.isEmpty()) {
            html.point("In your graph.", String.join(" ", changes));
        }
        topEdges(html);
        chart(html, standalone);
        if (outcome.truth != null) {
            html.heading(TruthTable.TITLE)
                    .table(TruthTable.HEADINGS, TruthTable.rows(outcome.truth), 1)
                    .aside(TruthTable.legend(outcome.truth));
        }
        if (outcome.trials != null) {
            html.heading("Tried on your network")
                    .table(Trials.HEADINGS, outcome.trials.rows(), 1)
                    .aside(Trials.LEGEND);
            outcome.trials.skippedNote().ifPresent(html::aside);
        }
        settings(html);
        return html.heading("Please cite")
                .paragraph("Jia, Mariani, Lü and Jiang, Detecting new edge types in a temporal network "
                        + "model, arXiv:2104.12540, for nabla and D-Top.")
                .paragraph("novelty builds on Marandon, Lei, Mary and Roquain, arXiv:2208.06685.")
                .page();
    }

    private void topEdges(Html html) {
        TopEdges top = new TopEdges(outcome, TOP_EDGES);
        if (top.rows.isEmpty()) {
            return;
        }
        html.heading(top.title)
                .table(top.headings, top.rows, TopEdges.TEXT_COLUMNS)
                .aside("nabla counts an edge's conflicts with known edges."
                        + (outcome.detection.noveltyScores().isPresent()
                                ? " novelty runs from 0 (like the labelled edges) to 1. novelty_q is the "
                                        + "share of false leads to expect if you follow up every edge "
                                        + "with that value or a lower one."
                                : ""));
    }

    private void chart(Html html, boolean standalone) {
        html.heading("Scores of known and unlabelled edges");
        try {
            Stream<Score> scores = outcome.detection.noveltyScores().isPresent()
                    ? Stream.of(Score.NABLA, Score.NOVELTY)
                    : Stream.of(Score.NABLA);
            byte[] png = ChartStyle.png(
                    scores.map(score -> ScoreChart.of(outcome, score)).collect(toList()),
                    CHART_WIDTH,
                    CHART_HEIGHT,
                    standalone ? 2 : 1);
            html.image(
                            standalone
                                    ? "data:image/png;base64,"
                                            + Base64.getEncoder().encodeToString(png)
                                    : temporaryFile(png),
                            CHART_WIDTH,
                            CHART_HEIGHT,
                            "Histograms of the scores")
                    .aside("A new type shows as unlabelled edges far to the right of the known ones.");
        } catch (IOException | InternalError | LinkageError e) {
            // A server without fonts cannot draw text, and that must not cost the user the rest of the report.
            html.aside("The chart could not be drawn on this computer: " + e);
        }
    }

    private static String temporaryFile(byte[] png) throws IOException {
        File file =
                Files.write(Files.createTempFile("nabla-chart", ".png"), png).toFile();
        file.deleteOnExit();
        return "file:" + file.getAbsolutePath();
    }

    private void settings(Html html) {
        DetectionSettings settings = outcome.settings;
        Snapshot snapshot = outcome.graph.snapshot;
        html.heading("Settings")
                .table(
                        List.of("Setting", "Value"),
                        List.of(
                                List.of(
                                        "Graph",
                                        (snapshot.period() == null ? "whole" : "visible part") + ", "
                                                + Words.count(snapshot.nodeCount(), "node") + ", "
                                                + Words.count(snapshot.size(), "edge") + ", "
                                                + Words.number(outcome.unlabelledCount) + " unlabelled"),
                                List.of(
                                        "Type column",
                                        outcome.graph.types.source().title()),
                                List.of("Known types", Words.quote(outcome.graph.known)),
                                List.of("Known types pooled", settings.poolKnown() ? "yes" : "no"),
                                List.of("Known edges in D-Top", settings.includeKnown() ? "allowed" : "no"),
                                List.of("novelty", settings.novelty() ? "on, random seed " + settings.seed() : "off")),
                        2);
    }
}
