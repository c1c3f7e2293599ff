package org.nabla.plugin.report;

import static java.util.stream.Collectors.toList;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.nabla.core.detection.Detection;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.run.Trials;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/** The report of one run: the verdict first, then the evidence, the settings and the citation. */
public final class DetectionReport {
    private static final int TOP_EDGES = 15;
    private static final int CHART_WIDTH = 630;
    private static final int CHART_HEIGHT = 230;

    private final Outcome outcome;
    private final List<String> changes;

    /** {@code changes} says what the run did to the view, if anything. */
    public DetectionReport(Outcome outcome, List<String> changes) {
        this.outcome = outcome;
        this.changes = List.copyOf(changes);
    }

    public static String failure(String headline, String message, List<String> hints) {
        return new Html().title(headline).paragraph(message).notes(hints).aside("The graph was not changed.").page();
    }

    /** For Gephi's window, which shows only images that are files. */
    public String forGephi() {
        return page(false);
    }

    /** One file with the chart inside it. */
    public String standalone() {
        return "<!DOCTYPE html>" + page(true) + "\n";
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
            truth(html, outcome.truth);
        }
        if (outcome.trials != null) {
            html.heading("Tried on your network").table(Trials.HEADINGS, outcome.trials.rows(), 1).aside(Trials.LEGEND);
            outcome.trials.skippedNote().ifPresent(html::aside);
        }
        settings(html);
        return html.heading("Please cite")
                .paragraph("Jia, Mariani, Lü and Jiang, Detecting new edge types in a temporal network model, arXiv:2104.12540, for nabla and D-Top.")
                .paragraph("novelty builds on Marandon, Lei, Mary and Roquain, arXiv:2208.06685.").page();
    }

    private void topEdges(Html html) {
        Detection detection = outcome.detection;
        Score score = outcome.trusted;
        boolean withNovelty = detection.noveltyScores().isPresent();
        int[] candidates = detection.edges(edge -> outcome.isFound(score, edge) || (!detection.isKnown(edge) && outcome.score(score, edge) > 0));
        Comparator<Integer> worstFirst = Comparator.<Integer, Boolean>comparing(edge -> outcome.isFound(score, edge))
                .thenComparingDouble(edge -> outcome.score(score, edge)).thenComparingInt(edge -> -edge);
        PriorityQueue<Integer> best = new PriorityQueue<>(worstFirst);
        for (int edge : candidates) {
            best.add(edge);
            if (best.size() > TOP_EDGES) {
                best.remove();
            }
        }
        if (best.isEmpty()) {
            return;
        }
        int columns = withNovelty ? 6 : 4;
        List<List<String>> rows = best.stream().sorted(worstFirst.reversed()).map(edge -> List.of(
                Words.shortened(Words.name(outcome.graph.snapshot.edge(edge).getSource())), Words.shortened(Words.name(outcome.graph.snapshot.edge(edge).getTarget())),
                Words.number(detection.nabla(edge)), detection.inDTop(edge) ? "yes" : "no", Words.decimal(detection.novelty(edge)),
                detection.q(edge) < 0.001 ? "< 0.001" : Words.decimal(detection.q(edge))).subList(0, columns)).collect(toList());
        html.heading("Top edges by " + score.name().toLowerCase(Locale.ROOT))
                .table(List.of("Source", "Target", "nabla", "D-Top", "novelty", "novelty_q").subList(0, columns), rows, 2)
                .aside("nabla counts an edge's conflicts with known edges." + (withNovelty
                        ? " novelty runs from 0 (like the labelled edges) to 1. novelty_q is the share of false leads to expect if you follow up every edge with that value or a lower one." : ""));
    }

    private void chart(Html html, boolean standalone) {
        html.heading("Scores of known and unlabelled edges");
        try {
            Stream<Score> scores = outcome.detection.noveltyScores().isPresent() ? Stream.of(Score.NABLA, Score.NOVELTY) : Stream.of(Score.NABLA);
            byte[] png = ChartStyle.png(scores.map(score -> ScoreChart.of(outcome, score)).collect(toList()), CHART_WIDTH, CHART_HEIGHT, standalone ? 2 : 1);
            html.image(standalone ? "data:image/png;base64," + Base64.getEncoder().encodeToString(png) : temporaryFile(png), CHART_WIDTH, CHART_HEIGHT, "Histograms of the scores")
                    .aside("A new type shows as unlabelled edges far to the right of the known ones.");
        } catch (IOException | InternalError | LinkageError e) {
            // A server without fonts cannot draw text, and that must not cost the user the rest of the report.
            html.aside("The chart could not be drawn on this computer: " + e);
        }
    }

    private static String temporaryFile(byte[] png) throws IOException {
        File file = Files.write(Files.createTempFile("nabla-chart", ".png"), png).toFile();
        file.deleteOnExit();
        return "file:" + file.getAbsolutePath();
    }

    private static void truth(Html html, Grades grades) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(gradeRow("nabla (D-Top)", grades.nabla()));
        grades.novelty().ifPresent(novelty -> rows.add(gradeRow("novelty (novelty_q up to 0.1)", novelty)));
        rows.add(List.of("Random guessing", "", Words.decimal(grades.nabla().chance()), "", Words.decimal(0.5)));
        html.heading("Against the truth column").table(List.of("Score", "Found", "Precision", "Recall", "AUC"), rows, 1)
                .aside("Graded on " + Words.count(grades.nabla().graded(), "unlabelled edge") + ", " + Words.number(grades.nabla().novel())
                        + " of them of a type that is not known. Precision is the share of the edges found that are right. AUC is the chance that an edge of a new type outranks another.");
    }

    private static List<String> gradeRow(String name, Accuracy accuracy) {
        return List.of(name, Words.number(accuracy.reported()), Words.decimal(accuracy.precision()), Words.decimal(accuracy.recall()), Words.decimal(accuracy.auc()));
    }

    private void settings(Html html) {
        DetectionSettings settings = outcome.settings;
        Snapshot snapshot = outcome.graph.snapshot;
        html.heading("Settings").table(List.of("Setting", "Value"), List.of(
                List.of("Graph", (snapshot.period() == null ? "whole" : "visible part") + ", " + Words.count(snapshot.nodeCount(), "node") + ", "
                        + Words.count(snapshot.size(), "edge") + ", " + Words.number(outcome.unlabelledCount) + " unlabelled"),
                List.of("Type column", outcome.graph.types.source().title()),
                List.of("Known types", Words.quote(outcome.graph.known)),
                List.of("Known types pooled", settings.poolKnown() ? "yes" : "no"),
                List.of("Known edges in D-Top", settings.includeKnown() ? "allowed" : "no"),
                List.of("novelty", settings.novelty() ? "on, random seed " + settings.seed() : "off")), 2);
    }
}
