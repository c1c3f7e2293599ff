package org.nabla.cli;

import static java.util.stream.Collectors.toList;

import org.nabla.plugin.answer.Answer;
import org.nabla.plugin.answer.Card;
import org.nabla.plugin.answer.NamedEdge;
import org.nabla.plugin.columns.ChosenColumns;
import org.nabla.plugin.report.DetectionReport;
import org.nabla.plugin.report.TopEdges;
import org.nabla.plugin.report.TruthTable;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.text.Texts;
import org.nabla.plugin.text.Words;

/** What detect prints: the verdict, the cards and the next step, on one screen. */
final class Summary {
    private static final int TOP_EDGES = 5;
    private static final int MOST_TYPES = 4;
    private static final int MOST_FULL_CARDS = 2;
    private static final int TYPICAL_EDGES = 3;

    private Summary() {}

    static void print(DetectionReport report, String howRead, Terminal terminal) {
        Answer answer = report.answer();
        Outcome outcome = report.outcome();
        terminal.line(answer.headline());
        terminal.paragraph(String.join(" ", answer.verdict()));
        if (answer.goBy() == Score.NABLA) {
            topEdges(outcome, terminal);
        }
        answer.cards().forEach(card -> card(card, answer.cards().size() <= MOST_FULL_CARDS, terminal));
        terminal.line("");
        if (answer.cards().size() > MOST_FULL_CARDS) {
            terminal.paragraph(Texts.of(Summary.class, "forEachType"));
        }
        if (!answer.aboutLabels().isEmpty()) {
            terminal.paragraph(String.join(" ", answer.aboutLabels()));
        }
        if (answer.cards().isEmpty() && outcome.cannotTellCount() > 0) {
            terminal.paragraph(Texts.of(
                    Summary.class,
                    "worthLabelling",
                    NamedEdge.unbroken(answer.worthLabelling().stream()
                            .limit(Card.TO_CHECK)
                            .collect(toList()))));
        }
        ChosenColumns columns = outcome.graph().columns();
        terminal.paragraph(Texts.of(
                Summary.class,
                "typesAreIn",
                howRead,
                Words.quote(outcome.graph().types().column().title()),
                Words.quote(outcome.graph().labels().names(), MOST_TYPES),
                columns.titles().isEmpty() ? "" : Texts.of(Summary.class, "learntFrom", Words.quote(columns.titles())),
                columns.leftOut().isEmpty()
                        ? ""
                        : Texts.of(Summary.class, "leftOut", String.join(", ", columns.leftOut())),
                columns.unused().isEmpty() ? "" : Texts.of(Summary.class, "toLearnFrom")));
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
                "typical",
                NamedEdge.unbroken(
                        card.typicalEdges().stream().limit(TYPICAL_EDGES).collect(toList()))));
        if (full) {
            terminal.indented(Texts.of(Summary.class, "toCheck", NamedEdge.unbroken(card.edgesToCheck())));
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
