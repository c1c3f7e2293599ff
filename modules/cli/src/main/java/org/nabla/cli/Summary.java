package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.stream.Stream;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.CardWords;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.FoundType;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.analysis.cards.Question;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.TopEdges;
import org.nabla.analysis.report.TruthTable;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Words;

/** What detect prints: the verdict, the cards and the next step, on one screen. */
final class Summary {
    private static final int TOP_EDGES = 5;
    private static final int MOST_TYPES = 4;

    private static final int QUESTIONS = 5;
    private static final int TYPICAL_EDGES = 3;

    private Summary() {}

    static void print(Run run, String howRead, Terminal terminal) {
        Digest digest = run.digest();
        Outcome outcome = run.outcome();
        terminal.line(digest.headline());
        terminal.paragraph(String.join(" ", digest.verdict()));

        digest.changes().ifPresent(terminal::paragraph);
        for (FoundType type : digest.foundTypes()) {
            terminal.line("");
            terminal.line(type.title());
            terminal.indented(type.proof());
            terminal.indented(type.look().words().description());
        }
        if (digest.leadsWithNabla()) {
            topEdges(outcome, terminal);
        }
        boolean subtypesLead =
                digest.cards().stream().allMatch(card -> card.kind() == Lead.Kind.SUBTYPE) && !digest.leadsWithNabla();
        if (digest.foundTypes().isEmpty()) {
            digest.cards()
                    .forEach(card -> card(
                            card,
                            card.kind() != Lead.Kind.SUBTYPE
                                    || subtypesLead
                                    || card.words().proof().isPresent(),
                            terminal));
        } else {
            terminal.line("");
            CardWords.accountsBeside(digest.cards(), digest.foundTypes()).forEach(terminal::paragraph);
        }
        digest.otherDraws().forEach(terminal::paragraph);
        terminal.line("");
        if (!digest.questions().isEmpty()) {
            terminal.paragraph(say(
                    "Summary.questions",
                    NamedEdge.unbroken(digest.questions().stream()
                            .limit(QUESTIONS)
                            .map(Question::edge)
                            .collect(toList()))));
        }

        List<String> notes = Stream.of(
                        digest.aboutLabels().stream(),
                        digest.typeNotes().doubtSentence().stream(),
                        outcome.fit().types().suggestionSentence().stream(),
                        digest.trackRecord().stream())
                .flatMap(part -> part)
                .collect(toList());
        if (!notes.isEmpty()) {
            terminal.paragraph(String.join(" ", notes));
        }
        ChosenColumns columns = outcome.graph().columns();
        terminal.paragraph(say(
                "Summary.inputSummary",
                howRead,
                outcome.graph().types().column().title(),
                Words.quote(outcome.graph().labels().names(), MOST_TYPES),
                columns.titles().isEmpty() ? "" : say("Summary.usedColumns", columns.titles()),
                columns.leftOut().isEmpty()
                        ? ""
                        : say("Summary.leftOutColumns", String.join(", ", columns.leftOut()))));
        outcome.fit().truth().ifPresent(truth -> {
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
                    "Summary.typicalEdges",
                    NamedEdge.unbroken(
                            card.typicalEdges().stream().limit(TYPICAL_EDGES).collect(toList()))));
        } else {
            terminal.indented(card.words().briefDescription());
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
