package org.nabla.cli;

import static java.util.stream.Collectors.toList;

import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.report.TopEdges;
import org.nabla.analysis.report.TruthTable;
import org.nabla.analysis.run.Outcome;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

/** What detect prints: the verdict, the cards and the next step, on one screen. */
final class Summary {
    private static final int TOP_EDGES = 5;
    private static final int MOST_TYPES = 4;
    private static final int MOST_FULL_CARDS = 2;
    private static final int TYPICAL_EDGES = 3;

    private Summary() {}

    static void print(DetectionReport report, String howRead, Terminal terminal) {
        Digest digest = report.digest();
        Outcome outcome = report.outcome();
        terminal.line(digest.headline());
        terminal.paragraph(String.join(" ", digest.verdict()));
        if (digest.goBy() == Score.NABLA) {
            topEdges(outcome, terminal);
        }
        digest.cards().forEach(card -> card(card, digest.cards().size() <= MOST_FULL_CARDS, terminal));
        terminal.line("");
        if (digest.cards().size() > MOST_FULL_CARDS) {
            terminal.paragraph(Texts.of(Summary.class, "moreInReport"));
        }
        if (!digest.aboutLabels().isEmpty()) {
            terminal.paragraph(String.join(" ", digest.aboutLabels()));
        }
        if (digest.cards().isEmpty() && outcome.cannotTellCount() > 0) {
            terminal.paragraph(Texts.of(
                    Summary.class,
                    "worthLabelling",
                    NamedEdge.unbroken(digest.worthLabelling().stream()
                            .limit(Card.TO_CHECK)
                            .collect(toList()))));
        }
        ChosenColumns columns = outcome.graph().columns();
        terminal.paragraph(Texts.of(
                Summary.class,
                "inputSummary",
                howRead,
                Words.quote(outcome.graph().types().column().title()),
                Words.quote(outcome.graph().labels().names(), MOST_TYPES),
                columns.titles().isEmpty() ? "" : Texts.of(Summary.class, "usedColumns", Words.quote(columns.titles())),
                columns.leftOut().isEmpty()
                        ? ""
                        : Texts.of(Summary.class, "leftOutColumns", String.join(", ", columns.leftOut())),
                columns.unused().isEmpty() ? "" : Texts.of(Summary.class, "columnsHint")));
        outcome.truth().ifPresent(truth -> {
            terminal.line("");
            terminal.line(TruthTable.TITLE);
            terminal.table(TruthTable.HEADINGS, TruthTable.rows(truth), 1);
        });
    }

    private static void card(Card card, boolean full, Terminal terminal) {
        terminal.line("");
        terminal.line(card.title());
        terminal.indented(card.description() + " " + card.comparison());
        card.caution().ifPresent(terminal::indented);
        terminal.indented(Texts.of(
                Summary.class,
                "typicalEdges",
                NamedEdge.unbroken(
                        card.typicalEdges().stream().limit(TYPICAL_EDGES).collect(toList()))));
        if (full) {
            terminal.indented(Texts.of(Summary.class, "edgesToCheck", NamedEdge.unbroken(card.edgesToCheck())));
        }
    }

    private static void topEdges(Outcome outcome, Terminal terminal) {
        TopEdges top = new TopEdges(outcome, TOP_EDGES);
        if (!top.rows().isEmpty()) {
            terminal.line("");
            terminal.line(top.title());
            terminal.table(top.headings(), top.rows(), TopEdges.TEXT_COLUMNS);
        }
    }
}
