package org.nabla.analysis.cards;

import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** An edge to look up, and why, in words. */
public final class Question {
    // The field names are the stored format.
    private final NamedEdge edge;
    private final String why;

    private Question(NamedEdge edge, String why) {
        this.edge = edge;
        this.why = why;
    }

    public static Question of(Outcome outcome, NextCheck check) {
        return new Question(new NamedEdge(outcome.data(), check.edge), why(outcome, check));
    }

    private static String why(Outcome outcome, NextCheck check) {
        Lead lead = check.card;
        String card = lead == null ? "" : CardWords.identity(lead.kind(), lead.number());
        switch (check.reason) {
            case HOLDS_BACK:
                return Texts.of(Question.class, "holdsBack", card);
            case SETTLES_CARD:
                return Texts.of(Question.class, "settlesCard", card);
            case NARROWS_SHARE:
                return Texts.of(Question.class, "narrowsShare", card);
            case SHARPENS_NAME:
                return Texts.of(Question.class, "sharpensName");
            case DOUBTFUL_LABEL:
                return Texts.of(
                        Question.class,
                        "doubtfulLabel",
                        Words.quote(outcome.graph().labels().text(check.edge)),
                        Words.quote(outcome.graph()
                                .typeName(outcome.detection()
                                        .learnt()
                                        .orElseThrow()
                                        .doubts()
                                        .betterType(check.edge))));
            case TESTS_THEOREM:
                return Texts.of(Question.class, "testsTheorem");
            case MOST_NOVEL:
                return Texts.of(Question.class, "mostNovel");
            default:
                return Texts.of(Question.class, "offCards");
        }
    }

    public NamedEdge edge() {
        return edge;
    }

    public String why() {
        return why;
    }
}
