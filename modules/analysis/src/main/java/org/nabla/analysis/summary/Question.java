package org.nabla.analysis.summary;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import org.nabla.analysis.result.Result;
import org.nabla.core.answers.CardOrder;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Answer;
import org.nabla.core.study.FrozenCard;
import org.nabla.plugin.settings.Score;

/** An edge to look up, and why, in words. */
public final class Question {
    // The field names are the stored format.
    private final NamedEdge edge;
    private final String why;

    private Question(NamedEdge edge, String why) {
        this.edge = edge;
        this.why = why;
    }

    public static Question of(Result result, NextCheck check) {
        return new Question(new NamedEdge(result.data(), check.edge), why(result, check));
    }

    private static String why(Result result, NextCheck check) {
        String label = result.graph().labels().text(check.edge);
        return purpose(result, check) + (label.isEmpty() ? "" : " " + say("Question.finerName", label));
    }

    private static String purpose(Result result, NextCheck check) {
        switch (check.reason) {
            case WAITING:
                return result.study().answer(result.study().studyEdge(check.edge)).kind == Answer.Kind.DISPUTED
                        ? say("Question.disputed")
                        : say("Question.waiting");
            case MOST_NOVEL:
                return result.trusted() == Score.NABLA ? say("Question.highNabla") : say("Question.mostNovel");
            case INSIDE_A_TYPE:
                return say("Question.insideAType");
            case UNSURE:
                return say("Question.unsure");
            default:
                return drawn(requireNonNull(check.card));
        }
    }

    /** The name that a card counts is left out, so that it cannot sway the answer. */
    private static String drawn(CardOrder card) {
        String identity = CardWords.identity(card.kind, card.number);
        if (card.kind.equals(FrozenCard.NAMED)) {
            return say("Question.counts", identity);
        } else if (card.kind.equals(FrozenCard.REST)) {
            return say("Question.rest");
        }
        return card.kind.equals(Lead.Kind.OWN.name()) ? say("Question.own", identity) : say("Question.meets", identity);
    }

    public NamedEdge edge() {
        return edge;
    }

    public String why() {
        return why;
    }
}
