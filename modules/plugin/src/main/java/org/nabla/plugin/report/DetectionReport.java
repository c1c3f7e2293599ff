package org.nabla.plugin.report;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.answer.Answer;
import org.nabla.plugin.answer.Card;
import org.nabla.plugin.answer.NamedEdge;
import org.nabla.plugin.answer.PaperNotes;
import org.nabla.plugin.columns.ChosenColumns;
import org.nabla.plugin.network.Network;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.run.Trials;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.style.Palette;
import org.nabla.plugin.text.Words;

/** The report of one run: the verdict and the cards first, then the evidence, the fine print and the settings. */
public final class DetectionReport {
    private static final int TOP_EDGES = 15;
    private static final int WIDTH = 620;
    private static final int CHART_HEIGHT = 230;

    private final Outcome outcome;
    private final Answer answer;
    private final List<String> warnings;
    private final List<String> changes;

    /** {@code changes} says what the run did to the view, if anything. */
    public DetectionReport(Outcome outcome, Answer answer, List<String> warnings, List<String> changes) {
        this.outcome = outcome;
        this.answer = answer;
        this.warnings = List.copyOf(warnings);
        this.changes = List.copyOf(changes);
    }

    public static String failure(String headline, String message, List<String> hints) {
        return new Html(false)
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

    /** One file with the pictures inside it. */
    public String standalone() {
        return "<!DOCTYPE html>" + page(true).replaceFirst("<body>", "<head><title>Nabla report</title></head><body>")
                + "\n";
    }

    private String page(boolean standalone) {
        Html html = new Html(standalone)
                .title(answer.headline())
                .paragraph(String.join(" ", answer.verdict()))
                .notes(warnings);
        boolean byNabla = answer.goBy() == Score.NABLA;
        if (byNabla) {
            topEdges(html);
        }
        answer.cards().forEach(card -> card(html, card));
        labels(html);
        if (!changes.isEmpty()) {
            html.heading("In your graph").paragraph(String.join(" ", changes));
        }
        if (!byNabla) {
            topEdges(html);
        }
        chart(html);
        outcome.truth()
                .ifPresent(truth -> html.heading(TruthTable.TITLE)
                        .table(TruthTable.HEADINGS, TruthTable.rows(truth), 1)
                        .aside(TruthTable.legend(truth)));
        outcome.trials().ifPresent(trials -> {
            html.heading("Tried on your network")
                    .table(Trials.HEADINGS, trials.rows(), 1)
                    .aside(Trials.legend());
            trials.skippedNote().ifPresent(html::aside);
        });
        html.heading("Assumptions");
        new PaperNotes(outcome).points().forEach(html::point);
        settings(html);
        return html.heading("Please cite")
                .paragraph(
                        "Jia, Mariani, Lü and Jiang, Detecting new edge types in a temporal network model, arXiv:2104.12540, for nabla and D-Top.")
                .paragraph("novelty builds on Marandon, Lei, Mary and Roquain, arXiv:2208.06685.")
                .page();
    }

    private static void card(Html html, Card card) {
        int rows = Math.min(2, (card.scenes().size() + 1) / 2);
        html.banner(card.title(), Palette.type(card.number()))
                .paragraph(card.description())
                .paragraph(card.comparison())
                .picture(
                        WIDTH,
                        rows * SceneDrawing.HEIGHT,
                        "Typical edges with their surroundings",
                        graphics -> SceneDrawing.draw(card, graphics, WIDTH / 2, 2, rows))
                .point("Typical:", NamedEdge.listed(card.typicalEdges()))
                .point("Drawn at random, to check:", NamedEdge.listed(card.edgesToCheck()));
    }

    private void labels(Html html) {
        boolean moreNeeded = outcome.cannotTellCount() > 0
                || outcome.novelty().filter(NoveltyScores::hasTooFewLabels).isPresent();
        if (moreNeeded || !answer.aboutLabels().isEmpty()) {
            html.heading("Your labels");
            answer.aboutLabels().forEach(html::paragraph);
        }
        if (moreNeeded) {
            html.point(
                    "Worth labelling:",
                    NamedEdge.listed(answer.worthLabelling().stream()
                            .limit(Card.TO_CHECK)
                            .collect(toList())));
        }
    }

    private void topEdges(Html html) {
        TopEdges top = new TopEdges(outcome, TOP_EDGES);
        if (!top.rows().isEmpty()) {
            html.heading(top.title())
                    .table(top.headings(), top.rows(), TopEdges.TEXT_COLUMNS)
                    .aside(
                            outcome.novelty().isEmpty()
                                    ? "nabla counts an edge's conflicts with known edges."
                                    : "nabla counts an edge's conflicts with known edges. novelty runs from 0 (like the labelled edges) to 1. novelty_q is the share of false leads to expect if you follow up every edge with that value or a lower one.");
        }
    }

    private void chart(Html html) {
        List<Score> scores = outcome.novelty().isPresent() ? List.of(Score.NABLA, Score.NOVELTY) : List.of(Score.NABLA);
        html.heading("Scores of known and unlabelled edges")
                .picture(
                        WIDTH,
                        CHART_HEIGHT,
                        "Histograms of the scores",
                        graphics -> ChartStyle.draw(
                                scores.stream()
                                        .map(score -> ScoreChart.of(outcome, score))
                                        .collect(toList()),
                                graphics,
                                WIDTH,
                                CHART_HEIGHT))
                .aside("A new type shows as unlabelled edges far to the right of the known ones.");
    }

    private void settings(Html html) {
        DetectionSettings settings = outcome.settings();
        Network data = outcome.data();
        ChosenColumns columns = outcome.graph().columns();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(
                        "Graph",
                        (data.isWhole() ? "whole" : "visible part") + ", " + data.direction() + ", "
                                + Words.count(data.nodeCount(), "node") + ", " + Words.edges(data.edgeCount()) + ", "
                                + Words.number(outcome.unlabelledCount()) + " searched"),
                List.of("Type column", outcome.graph().types().column().title()),
                List.of("Known types", Words.quote(outcome.graph().labels().names())),
                List.of(
                        "Columns used",
                        columns.titles().isEmpty() ? "none" : Words.quote(columns.titles(), Integer.MAX_VALUE)),
                List.of("Known types pooled", settings.poolKnown() ? "yes" : "no"),
                List.of("Known edges in D-Top", settings.includeKnown() ? "allowed" : "no"),
                List.of("novelty", settings.novelty() ? "on, random seed " + settings.seed() : "off")));
        if (!columns.leftOut().isEmpty()) {
            rows.add(List.of("Columns left out", String.join(", ", columns.leftOut())));
        }
        html.heading("Settings").table(List.of("Setting", "Value"), rows, 2);
    }

    public Outcome outcome() {
        return outcome;
    }

    public Answer answer() {
        return answer;
    }

    public List<String> warnings() {
        return warnings;
    }
}
