package org.nabla.analysis.report;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.figure.CardCharts;
import org.nabla.analysis.figure.JoinsDrawing;
import org.nabla.analysis.figure.ScoreChart;
import org.nabla.analysis.figure.TypeCharts;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.result.Trials;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.FoundType;
import org.nabla.analysis.summary.NamedEdge;
import org.nabla.analysis.summary.PaperNotes;
import org.nabla.analysis.summary.Summary;
import org.nabla.analysis.summary.TypeNotes;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** The report of one run: the verdict and the cards first, then the evidence, the fine print and the settings. */
public final class DetectionReport {
    private static final int TOP_EDGES = 15;

    private final Result result;
    private final Summary summary;
    private final Run run;
    private final List<String> changes;

    /** {@code changes} says what the run did to the view, if anything. */
    public DetectionReport(Run run, List<String> changes) {
        result = run.result();
        summary = run.summary();
        this.run = run;
        this.changes = List.copyOf(changes);
    }

    public static String failure(String headline, String message, List<String> hints) {
        return new Html(false)
                .title(headline)
                .paragraph(message)
                .notes(hints)
                .aside(say("DetectionReport.unchanged"))
                .page();
    }

    /** For Gephi's window, which shows only images that are files. */
    public String forGephi() {
        return page(false);
    }

    /** One file with the pictures inside it. */
    public String standalone() {
        return say(
                "DetectionReport.document",
                page(true).replaceFirst("<body>", "<head><title>Nabla report</title></head><body>"));
    }

    private String page(boolean standalone) {
        Html html = new Html(standalone)
                .title(summary.headline())
                .paragraph(String.join(" ", summary.verdict()))
                .notes(run.warnings());
        summary.changes().ifPresent(html::paragraph);
        summary.foundTypes().forEach(type -> foundType(html, type));
        boolean byNabla = summary.leadsWithNabla();
        if (byNabla) {
            topEdges(html);
        }
        if (!summary.foundTypes().isEmpty() && !summary.cards().isEmpty()) {
            html.heading(say("DetectionReport.leadsHeading"));
        }
        summary.cards().forEach(card -> card(html, card));
        new StudyReport(html, result.study()).add();
        lookUps(html);
        labels(html);
        knownTypes(html);
        if (!changes.isEmpty()) {
            html.heading(say("DetectionReport.changesHeading")).paragraph(String.join(" ", changes));
        }
        if (!byNabla) {
            topEdges(html);
        }
        if (result.fit().unlabelledCount() > 0) {
            html.heading(say("DetectionReport.chartHeading"))
                    .picture(say("DetectionReport.chartDescription"), width -> ScoreChart.forScreen(result, width))
                    .aside(say("DetectionReport.chartLegend"));
        }
        result.fit()
                .truth()
                .ifPresent(truth -> html.heading(TruthTable.TITLE)
                        .table(TruthTable.HEADINGS, TruthTable.rows(truth), 1)
                        .aside(TruthTable.legend(truth)));
        result.fit().trials().ifPresent(trials -> {
            html.heading(say("DetectionReport.trialsHeading"))
                    .table(Trials.HEADINGS, trials.rows(), 1)
                    .aside(Trials.legend());
            trials.skippedNote().ifPresent(html::aside);
        });
        html.heading(say("DetectionReport.assumptionsHeading"));
        new PaperNotes(result).points().forEach(html::point);
        settings(html);
        html.heading(say("DetectionReport.methodsHeading")).paragraph(summary.methods());
        return html.heading(say("DetectionReport.citationHeading"))
                .paragraph(say("DetectionReport.paperCitation"))
                .paragraph(say("DetectionReport.noveltyCitation"))
                .paragraph(say("DetectionReport.boundsCitation"))
                .page();
    }

    private static void foundType(Html html, FoundType type) {

        html.banner(type.title(), type.colour())
                .paragraph(type.proof())
                .paragraph(type.look().words().description())
                .picture(say("DetectionReport.typeDescription"), width -> TypeCharts.forScreen(type, width, true));
    }

    private static void card(Html html, Card card) {

        html.banner(card.words().title(), card.colour());
        card.words().paragraphs().forEach(html::paragraph);
        html.picture(say("DetectionReport.chartsDescription"), width -> CardCharts.forScreen(card, width));
        if (!card.typicalEdges().isEmpty()) {
            html.point(say("DetectionReport.typicalLead"), NamedEdge.listed(card.typicalEdges()))
                    .point(say("DetectionReport.randomLead"), NamedEdge.listed(card.edgesToCheck()));
        }
    }

    private void lookUps(Html html) {
        if (!summary.questions().isEmpty()) {
            html.heading(say("DetectionReport.questionsHeading"))
                    .table(
                            List.of(say("DetectionReport.edge"), say("DetectionReport.why")),
                            summary.questions().stream()
                                    .limit(Card.TO_CHECK)
                                    .map(question -> List.of(question.edge().toString(), question.why()))
                                    .collect(toList()),
                            2);
        }
        if (!summary.trackRecord().isEmpty()) {
            html.heading(say("DetectionReport.trackRecordHeading")).paragraph(String.join(" ", summary.trackRecord()));
        }
    }

    private void labels(Html html) {
        if (!summary.aboutLabels().isEmpty()) {
            html.heading(say("DetectionReport.labelsHeading"));
            summary.aboutLabels().forEach(html::paragraph);
        }
    }

    private void knownTypes(Html html) {
        TypeNotes notes = summary.typeNotes();
        if (notes.doubtedCount() > 0) {
            html.heading(say("DetectionReport.doubtsHeading", notes.doubtedCount()))
                    .table(
                            List.of(
                                    say("DetectionReport.edge"),
                                    say("DetectionReport.recorded"),
                                    say("DetectionReport.better"),
                                    "label_doubt"),
                            notes.doubts().stream()
                                    .limit(Card.TO_CHECK)
                                    .map(doubt -> List.of(
                                            doubt.edge.toString(),
                                            doubt.recorded,
                                            doubt.better,
                                            Words.decimal(doubt.doubt)))
                                    .collect(toList()),
                            3);
        }
        TypeOverview types = result.fit().types();
        JoinsDrawing joins = new JoinsDrawing(types);
        if (!joins.isEmpty()) {
            html.heading(say("DetectionReport.joinsHeading"))
                    .picture(say("DetectionReport.joinsHeading"), joins::forScreen);
        }
        if (!types.suggestions().isEmpty()) {
            html.heading(say("DetectionReport.suggestionsHeading"));
            types.suggestions().stream()
                    .limit(Card.TO_CHECK)
                    .forEach(suggestion -> html.point(suggestion.words(), suggestion.why));
            types.suggestionSentence().ifPresent(html::aside);
        }
    }

    private void topEdges(Html html) {
        TopEdges top = new TopEdges(result, TOP_EDGES);
        if (!top.rows().isEmpty()) {
            html.heading(top.title())
                    .table(top.headings(), top.rows(), TopEdges.TEXT_COLUMNS)
                    .aside(
                            result.novelty().isEmpty()
                                    ? say("DetectionReport.nablaLegend")
                                    : say("DetectionReport.scoresLegend"));
        }
    }

    private void settings(Html html) {
        DetectionSettings settings = result.settings();
        Network data = result.data();
        ChosenColumns columns = result.graph().columns();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(
                        say("DetectionReport.graph"),
                        say(
                                "DetectionReport.graphSize",
                                data.isWhole()
                                        ? "whole"
                                        : data.periodWords().orElse(say("DetectionReport.visiblePart")),
                                data.direction(),
                                data.nodeCount(),
                                data.edgeCount(),
                                result.fit().unlabelledCount())),
                List.of(
                        say("DetectionReport.typeColumn"),
                        result.graph().types().column().title()),
                List.of(
                        say("DetectionReport.knownTypes"),
                        Words.quote(result.graph().labels().names())),
                List.of(
                        say("DetectionReport.columnsUsed"),
                        columns.titles().isEmpty()
                                ? say("DetectionReport.none")
                                : Words.quote(columns.titles(), Integer.MAX_VALUE)),
                List.of(
                        say("DetectionReport.pooled"),
                        settings.poolKnown() ? say("DetectionReport.yes") : say("DetectionReport.no")),
                List.of(
                        say("DetectionReport.includeKnown"),
                        settings.includeKnown() ? "allowed" : say("DetectionReport.no")),
                List.of("novelty", settings.novelty() ? say("DetectionReport.seed", settings.seed()) : "off")));

        if (!columns.leftOut().isEmpty()) {
            rows.add(List.of(say("DetectionReport.columnsLeftOut"), String.join(", ", columns.leftOut())));
        }
        html.heading(say("DetectionReport.settingsHeading"))
                .table(List.of(say("DetectionReport.setting"), say("DetectionReport.value")), rows, 2);
        result.study().inputs().forEach(file -> html.aside(say("DetectionReport.input") + ": " + file));
    }

    public Run run() {
        return run;
    }
}
