package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.stream.Stream;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.TopEdges;
import org.nabla.analysis.report.TruthTable;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.CardWords;
import org.nabla.analysis.summary.FoundType;
import org.nabla.analysis.summary.NamedEdge;
import org.nabla.analysis.summary.Question;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Words;

/** What detect prints: the verdict, the cards and the next step, on one screen. */
final class PrintedSummary {
    private static final int TOP_EDGES = 5;
    private static final int MOST_TYPES = 4;

    private static final int QUESTIONS = 5;
    private static final int TYPICAL_EDGES = 3;

    private PrintedSummary() {}

    static void print(Run run, String howRead, Terminal terminal) {
        Summary summary = run.summary();
        Result result = run.result();
        terminal.line(summary.headline());
        terminal.paragraph(String.join(" ", summary.verdict()));

        summary.changes().ifPresent(terminal::paragraph);
        for (FoundType type : summary.foundTypes()) {
            terminal.line("");
            terminal.line(type.title());
            terminal.indented(type.proof());
            terminal.indented(type.look().words().description());
        }
        if (summary.leadsWithNabla()) {
            topEdges(result, terminal);
        }
        boolean subtypesLead = summary.cards().stream().allMatch(card -> card.kind() == Lead.Kind.SUBTYPE)
                && !summary.leadsWithNabla();
        if (summary.foundTypes().isEmpty()) {
            summary.cards()
                    .forEach(card -> card(
                            card,
                            card.kind() != Lead.Kind.SUBTYPE
                                    || subtypesLead
                                    || card.words().proof().isPresent(),
                            terminal));
        } else {
            terminal.line("");
            CardWords.accountsBeside(summary.cards(), summary.foundTypes()).forEach(terminal::paragraph);
        }
        summary.otherDraws().forEach(terminal::paragraph);
        terminal.line("");
        if (!summary.questions().isEmpty()) {
            terminal.paragraph(say(
                    "PrintedSummary.questions",
                    NamedEdge.unbroken(summary.questions().stream()
                            .limit(QUESTIONS)
                            .map(Question::edge)
                            .collect(toList()))));
        }

        List<String> notes = Stream.of(
                        summary.aboutLabels().stream(),
                        summary.typeNotes().doubtSentence().stream(),
                        result.fit().types().suggestionSentence().stream(),
                        summary.trackRecord().stream())
                .flatMap(part -> part)
                .collect(toList());
        if (!notes.isEmpty()) {
            terminal.paragraph(String.join(" ", notes));
        }
        ChosenColumns columns = result.graph().columns();
        terminal.paragraph(say(
                "PrintedSummary.inputSummary",
                howRead,
                result.graph().types().column().title(),
                Words.quote(result.graph().labels().names(), MOST_TYPES),
                columns.titles().isEmpty() ? "" : say("PrintedSummary.usedColumns", columns.titles()),
                columns.leftOut().isEmpty()
                        ? ""
                        : say("PrintedSummary.leftOutColumns", String.join(", ", columns.leftOut()))));
        result.fit().truth().ifPresent(truth -> {
            terminal.line("");
            terminal.line(TruthTable.TITLE);
            terminal.table(TruthTable.HEADINGS, TruthTable.rows(truth), 1);
        });
    }

    private static void card(Card card, boolean full, Terminal terminal) {
        terminal.line("");
        terminal.line(card.words().title());
        if (full) {
            card.words().paragraphs().forEach(terminal::indented);
            if (card.typicalEdges().isEmpty()) {
                return;
            }
            terminal.indented(say(
                    "PrintedSummary.typicalEdges",
                    NamedEdge.unbroken(
                            card.typicalEdges().stream().limit(TYPICAL_EDGES).collect(toList()))));
        } else {
            terminal.indented(card.words().briefDescription());
        }
    }

    private static void topEdges(Result result, Terminal terminal) {
        TopEdges top = new TopEdges(result, TOP_EDGES);
        if (!top.rows().isEmpty()) {
            terminal.line("");
            terminal.line(top.title());
            terminal.table(top.headings(), top.rows(), TopEdges.TEXT_COLUMNS);
        }
    }
}
