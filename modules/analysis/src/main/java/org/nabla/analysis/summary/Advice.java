package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nabla.analysis.result.Result;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.answers.Questions;
import org.nabla.core.study.Answer;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.ShareBounds;
import org.nabla.io.text.Words;

/** What the next sheet would probably prove, and whether the user may stop. */
final class Advice {
    /** A sheet that adds less than this share of the proposed edges to the proof is hardly worth its time. */
    private static final double LITTLE = 0.1;

    private final Result result;
    private final List<FoundType> found;
    private final List<NextCheck> sheet;

    Advice(Result result, List<FoundType> found, List<NextCheck> sheet) {
        this.result = result;
        this.found = found;
        this.sheet = sheet;
    }

    String advice() {
        if (sheet.isEmpty()) {
            return say("Advice.nothingLeft");
        } else if (!result.study().lasts()) {
            return say("Advice.needsStudy");
        }
        String next = Words.count(sheet.size(), "look-up");
        int proved = found.stream().mapToInt(type -> type.atLeast).sum();
        int expected = found.stream().mapToInt(this::expected).sum();
        boolean gainsLittle = expected - proved
                <= LITTLE * found.stream().mapToInt(type -> type.proposed).sum();
        Optional<CardEvidence> rest = result.rest();
        Optional<CardEvidence> bounded =
                rest.filter(card -> card.misses() >= Math.min(Questions.SHEET, card.card.size() - card.gone()));
        if (bounded.isPresent()
                && gainsLittle
                && result.study().words(Answer.Kind.UNCLEAR).isEmpty()) {
            return say(
                    "Advice.mayStop",
                    CardWords.under(bounded.get().high()),
                    bounded.get().card.size() - (long) bounded.get().gone());
        } else if (expected > proved) {
            return say("Advice.wouldProve", next, proved, expected);
        }
        int draws = rest.map(this::drawsOn).orElse(0);
        if (rest.isPresent() && draws > 0) {
            FrozenCard card = rest.get().card;
            int most = new ShareBounds(card.size(), card.origin.prior, ShareBounds.ERROR)
                    .most(rest.get().checked() + draws, rest.get().misses() + draws);
            return say("Advice.wouldBound", next, CardWords.under((double) most / card.size()), card.size());
        }
        return found.isEmpty() ? say("Advice.wouldMeet") : say("Advice.wouldLearn");
    }

    /** The questions of the sheet that are this card's next draws, or that it still waits for. */
    private int drawsOn(CardEvidence evidence) {
        Set<Integer> waiting = evidence.draws().stream()
                .map(draw -> result.study().rowOf(draw.edge))
                .collect(toSet());
        return (int) sheet.stream()
                .filter(check -> waiting.contains(check.edge)
                        || (check.card != null
                                && check.card.kind.equals(evidence.card.kind)
                                && check.card.number == evidence.card.number))
                .count();
    }

    /** The cards that count one name share no edge, so their gains add up. */
    private int expected(FoundType type) {
        List<CardEvidence> cards = result.study().proof().cards().stream()
                .filter(card -> !card.card.ended
                        && card.card.kind.equals(FrozenCard.NAMED)
                        && card.claim.name.equals(type.name))
                .collect(toList());
        int beyondAnswers = cards.stream()
                .mapToInt(card -> card.provedAfter(drawsOn(card), share(card)) - card.hits())
                .sum();
        return Math.max(type.atLeast, type.answers + beyondAnswers);
    }

    /** The draws so far, and the model's own chances as if they were a quarter of a sheet of further draws. */
    private double share(CardEvidence card) {
        double weight = Questions.SHEET / 4.0;
        double chance = card.card
                .edges()
                .skip(card.draws().size())
                .limit(Questions.SHEET)
                .map(result.study()::rowOf)
                .filter(row -> row >= 0)
                .mapToObj(result.typing()::proposal)
                .mapToDouble(proposal -> result.nameOf(proposal).equals(card.claim.name) ? proposal.chance : 0)
                .average()
                .orElse(1);
        return (card.hits() + weight * chance) / (card.checked() + weight);
    }
}
