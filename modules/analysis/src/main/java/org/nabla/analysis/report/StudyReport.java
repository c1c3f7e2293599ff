package org.nabla.analysis.report;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.summary.CardWords;
import org.nabla.analysis.summary.LookUpCount;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Entry;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Study;
import org.nabla.io.text.Words;

/** The part of the report from which a reviewer can redo the sum: each card's draws, and every other answer. */
final class StudyReport {
    private final Html html;

    private final OpenStudy open;
    private final Set<Integer> drawn = new HashSet<>();

    StudyReport(Html html, OpenStudy open) {
        this.html = html;
        this.open = open;
    }

    void add() {
        Study study = open.study();
        if (study.log.entries().stream().noneMatch(Entry::isAnswer)) {
            return;
        }
        html.heading(say("StudyReport.heading")).paragraph(say("StudyReport.formula"));
        open.proof().cards().forEach(this::card);
        List<List<String>> others = study.log.edges().stream()
                .filter(edge ->
                        !drawn.contains(edge) && !study.log.standing(edge).isEmpty())
                .map(edge -> List.of(open.name(edge), answer(edge), source(edge)))
                .collect(toList());
        if (!others.isEmpty()) {
            html.point(say("StudyReport.othersLead"), say("StudyReport.others"))
                    .table(
                            List.of(say("StudyReport.edge"), say("StudyReport.answer"), say("StudyReport.source")),
                            others,
                            3);
        }
    }

    private void card(CardEvidence evidence) {
        FrozenCard card = evidence.card;
        if (evidence.checked() == 0) {
            return;
        }
        String name = Words.capitalised(CardWords.identity(card.kind, card.number))
                + (card.claim.rule.isEmpty() ? "" : " (" + card.claim.rule + ")");
        html.point(
                card.ended ? say("StudyReport.ended", name) : name + ".",
                say(
                        "StudyReport.card",
                        card.size(),
                        card.origin.date,
                        card.origin.inputs.isEmpty() || card.origin.inputs.equals(open.inputs())
                                ? ""
                                : say("StudyReport.earlierInput", String.join(", ", card.origin.inputs)),
                        card.origin.seed.isEmpty()
                                ? say("StudyReport.earlierOrder")
                                : say("StudyReport.seed", card.origin.seed),
                        say(
                                        "StudyReport.level",
                                        Words.value(evidence.hitWeight()),
                                        Words.value(card.origin.prior),
                                        Words.value(evidence.error))
                                + (card.origin.standsAlone ? say("StudyReport.standsAlone") : ""),
                        card.claim.name.isEmpty()
                                ? say("StudyReport.anyName", card.claim.known)
                                : Words.quote(card.claim.name),
                        " " + new LookUpCount(evidence).words()));
        List<List<String>> rows = new ArrayList<>();
        for (CardEvidence.Draw draw : evidence.draws()) {
            drawn.add(draw.edge);
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    open.name(draw.edge),
                    answer(draw.edge),
                    source(draw.edge),
                    say("StudyReport." + draw.countsAs()),
                    Words.number(draw.fewest),
                    Words.number(draw.most)));
        }
        html.table(
                List.of(
                        say("StudyReport.draw"),
                        say("StudyReport.edge"),
                        say("StudyReport.answer"),
                        say("StudyReport.source"),
                        say("StudyReport.countsAs"),
                        say("StudyReport.fewest"),
                        say("StudyReport.most")),
                rows,
                5);
    }

    private String answer(int edge) {
        return open.study().log.standing(edge).stream()
                .map(entry -> entry.text)
                .distinct()
                .collect(joining(" / "));
    }

    private String source(int edge) {
        return Stream.concat(
                        open.study().log.standing(edge).stream().map(entry -> entry.source + ", " + entry.date),
                        open.notes(edge).entrySet().stream().map(note -> note.getKey() + ": " + note.getValue()))
                .collect(joining("; "));
    }
}
