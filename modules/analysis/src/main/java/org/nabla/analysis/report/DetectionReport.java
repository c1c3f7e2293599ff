package org.nabla.analysis.report;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.FoundType;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.analysis.cards.PaperNotes;
import org.nabla.analysis.cards.TypeNotes;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.figure.CardCharts;
import org.nabla.analysis.figure.TypeCharts;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.run.Trials;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.io.network.Network;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/** The report of one run: the verdict and the cards first, then the evidence, the fine print and the settings. */
public final class DetectionReport {
    private static final int TOP_EDGES = 15;
    private static final int WIDTH = 620;
    private static final int CHART_HEIGHT = 230;

    private final Outcome outcome;
    private final Digest digest;
    private final List<String> warnings;
    private final List<String> changes;

    /** {@code changes} says what the run did to the view, if anything. */
    public DetectionReport(Outcome outcome, Digest digest, List<String> warnings, List<String> changes) {
        this.outcome = outcome;
        this.digest = digest;
        this.warnings = List.copyOf(warnings);
        this.changes = List.copyOf(changes);
    }

    public static String failure(String headline, String message, List<String> hints) {
        return new Html(false)
                .title(headline)
                .paragraph(message)
                .notes(hints)
                .aside(Texts.of(DetectionReport.class, "unchanged"))
                .page();
    }

    /** For Gephi's window, which shows only images that are files. */
    public String forGephi() {
        return page(false);
    }

    /** One file with the pictures inside it. */
    public String standalone() {
        return Texts.of(
                DetectionReport.class,
                "document",
                page(true).replaceFirst("<body>", "<head><title>Nabla report</title></head><body>"));
    }

    private String page(boolean standalone) {
        Html html = new Html(standalone)
                .title(digest.headline())
                .paragraph(String.join(" ", digest.verdict()))
                .notes(warnings);
        digest.changes().ifPresent(html::paragraph);
        digest.foundTypes().forEach(type -> foundType(html, type));
        boolean byNabla = digest.leadsWithNabla();
        if (byNabla) {
            topEdges(html);
        }
        if (!digest.foundTypes().isEmpty() && !digest.cards().isEmpty()) {
            html.heading(Texts.of(DetectionReport.class, "leadsHeading"));
        }
        digest.cards().forEach(card -> card(html, card));
        new StudyReport(html, outcome.study()).add();
        lookUps(html);
        labels(html);
        knownTypes(html);
        if (!changes.isEmpty()) {
            html.heading(Texts.of(DetectionReport.class, "changesHeading")).paragraph(String.join(" ", changes));
        }
        if (!byNabla) {
            topEdges(html);
        }
        if (outcome.fit().unlabelledCount() > 0) {
            chart(html);
        }
        outcome.fit()
                .truth()
                .ifPresent(truth -> html.heading(TruthTable.TITLE)
                        .table(TruthTable.HEADINGS, TruthTable.rows(truth), 1)
                        .aside(TruthTable.legend(truth)));
        outcome.fit().trials().ifPresent(trials -> {
            html.heading(Texts.of(DetectionReport.class, "trialsHeading"))
                    .table(Trials.HEADINGS, trials.rows(), 1)
                    .aside(Trials.legend());
            trials.skippedNote().ifPresent(html::aside);
        });
        html.heading(Texts.of(DetectionReport.class, "assumptionsHeading"));
        new PaperNotes(outcome).points().forEach(html::point);
        settings(html);
        html.heading(Texts.of(DetectionReport.class, "methodsHeading")).paragraph(digest.methods());
        return html.heading(Texts.of(DetectionReport.class, "citationHeading"))
                .paragraph(Texts.of(DetectionReport.class, "paperCitation"))
                .paragraph(Texts.of(DetectionReport.class, "noveltyCitation"))
                .paragraph(Texts.of(DetectionReport.class, "boundsCitation"))
                .page();
    }

    private static void foundType(Html html, FoundType type) {
        TypeCharts charts = new TypeCharts(type, WIDTH, true);
        html.banner(type.title(), type.colour())
                .paragraph(type.proof())
                .paragraph(type.look().words().description())
                .picture(WIDTH, charts.height(), Texts.of(DetectionReport.class, "typeDescription"), charts::paint);
    }

    private static void card(Html html, Card card) {
        int rows = Math.min(2, (card.scenes().size() + 1) / 2);
        html.banner(card.words().title(), card.colour());
        card.words().paragraphs().forEach(html::paragraph);
        CardCharts charts = new CardCharts(card, WIDTH);
        if (charts.height() > 0) {
            html.picture(WIDTH, charts.height(), Texts.of(DetectionReport.class, "chartsDescription"), charts::paint);
        }
        if (rows == 0) {
            return;
        }
        html.picture(
                        WIDTH,
                        rows * SceneDrawing.HEIGHT,
                        Texts.of(DetectionReport.class, "scenesDescription"),
                        graphics -> SceneDrawing.draw(card, graphics, WIDTH / 2, 2, rows))
                .point(Texts.of(DetectionReport.class, "typicalLead"), NamedEdge.listed(card.typicalEdges()))
                .point(Texts.of(DetectionReport.class, "randomLead"), NamedEdge.listed(card.edgesToCheck()));
    }

    private void lookUps(Html html) {
        if (!digest.questions().isEmpty()) {
            html.heading(Texts.of(DetectionReport.class, "questionsHeading"))
                    .table(
                            List.of(Texts.of(DetectionReport.class, "edge"), Texts.of(DetectionReport.class, "why")),
                            digest.questions().stream()
                                    .limit(Card.TO_CHECK)
                                    .map(question -> List.of(question.edge().toString(), question.why()))
                                    .collect(toList()),
                            2);
        }
        if (!digest.trackRecord().isEmpty()) {
            html.heading(Texts.of(DetectionReport.class, "trackRecordHeading"))
                    .paragraph(String.join(" ", digest.trackRecord()));
        }
    }

    private void labels(Html html) {
        if (!digest.aboutLabels().isEmpty()) {
            html.heading(Texts.of(DetectionReport.class, "labelsHeading"));
            digest.aboutLabels().forEach(html::paragraph);
        }
    }

    private void knownTypes(Html html) {
        TypeNotes notes = digest.typeNotes();
        if (notes.doubtedCount() > 0) {
            html.heading(Texts.of(DetectionReport.class, "doubtsHeading", Words.number(notes.doubtedCount())))
                    .table(
                            List.of(
                                    Texts.of(DetectionReport.class, "edge"),
                                    Texts.of(DetectionReport.class, "recorded"),
                                    Texts.of(DetectionReport.class, "better"),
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
        TypeOverview types = outcome.fit().types();
        JoinsDrawing joins = new JoinsDrawing(types, WIDTH);
        if (joins.height() > 0) {
            html.heading(Texts.of(DetectionReport.class, "joinsHeading"))
                    .picture(WIDTH, joins.height(), Texts.of(DetectionReport.class, "joinsHeading"), joins::paint);
        }
        if (!types.suggestions().isEmpty()) {
            html.heading(Texts.of(DetectionReport.class, "suggestionsHeading"));
            types.suggestions().stream()
                    .limit(Card.TO_CHECK)
                    .forEach(suggestion -> html.point(suggestion.words(), suggestion.why));
            types.suggestionSentence().ifPresent(html::aside);
        }
    }

    private void topEdges(Html html) {
        TopEdges top = new TopEdges(outcome, TOP_EDGES);
        if (!top.rows().isEmpty()) {
            html.heading(top.title())
                    .table(top.headings(), top.rows(), TopEdges.TEXT_COLUMNS)
                    .aside(
                            outcome.novelty().isEmpty()
                                    ? Texts.of(DetectionReport.class, "nablaLegend")
                                    : Texts.of(DetectionReport.class, "scoresLegend"));
        }
    }

    private void chart(Html html) {
        List<Score> scores = outcome.novelty().isPresent() ? List.of(Score.NABLA, Score.NOVELTY) : List.of(Score.NABLA);
        html.heading(Texts.of(DetectionReport.class, "chartHeading"))
                .picture(
                        WIDTH,
                        CHART_HEIGHT,
                        Texts.of(DetectionReport.class, "chartDescription"),
                        graphics -> ChartStyle.draw(
                                scores.stream()
                                        .map(score -> ScoreChart.of(outcome, score))
                                        .collect(toList()),
                                graphics,
                                WIDTH,
                                CHART_HEIGHT))
                .aside(Texts.of(DetectionReport.class, "chartLegend"));
    }

    private void settings(Html html) {
        DetectionSettings settings = outcome.settings();
        Network data = outcome.data();
        ChosenColumns columns = outcome.graph().columns();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(
                        Texts.of(DetectionReport.class, "graph"),
                        Texts.of(
                                DetectionReport.class,
                                "graphSize",
                                data.isWhole()
                                        ? "whole"
                                        : data.periodWords().orElse(Texts.of(DetectionReport.class, "visiblePart")),
                                data.direction(),
                                Words.count(data.nodeCount(), "node"),
                                Words.edges(data.edgeCount()),
                                Words.number(outcome.fit().unlabelledCount()))),
                List.of(
                        Texts.of(DetectionReport.class, "typeColumn"),
                        outcome.graph().types().column().title()),
                List.of(
                        Texts.of(DetectionReport.class, "knownTypes"),
                        Words.quote(outcome.graph().labels().names())),
                List.of(
                        Texts.of(DetectionReport.class, "columnsUsed"),
                        columns.titles().isEmpty()
                                ? Texts.of(DetectionReport.class, "none")
                                : Words.quote(columns.titles(), Integer.MAX_VALUE)),
                List.of(
                        Texts.of(DetectionReport.class, "pooled"),
                        settings.poolKnown()
                                ? Texts.of(DetectionReport.class, "yes")
                                : Texts.of(DetectionReport.class, "no")),
                List.of(
                        Texts.of(DetectionReport.class, "includeKnown"),
                        settings.includeKnown() ? "allowed" : Texts.of(DetectionReport.class, "no")),
                List.of(
                        "novelty",
                        settings.novelty() ? Texts.of(DetectionReport.class, "seed", settings.seed()) : "off")));

        if (!columns.leftOut().isEmpty()) {
            rows.add(List.of(Texts.of(DetectionReport.class, "columnsLeftOut"), String.join(", ", columns.leftOut())));
        }
        html.heading(Texts.of(DetectionReport.class, "settingsHeading"))
                .table(
                        List.of(Texts.of(DetectionReport.class, "setting"), Texts.of(DetectionReport.class, "value")),
                        rows,
                        2);
        outcome.study().inputs().forEach(file -> html.aside(Texts.of(DetectionReport.class, "input") + ": " + file));
    }

    public Outcome outcome() {
        return outcome;
    }

    public Digest digest() {
        return digest;
    }

    public List<String> warnings() {
        return warnings;
    }
}
