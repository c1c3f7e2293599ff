package org.nabla.core.answers;

import org.jspecify.annotations.Nullable;
import org.nabla.core.leads.Lead;

/** An edge to look up, and why. */
public final class NextCheck {
    /** What the answer is good for. */
    public enum Reason {
        /** It was drawn earlier, and counts against its card until it has an answer. */
        HOLDS_BACK,
        /** It is the next in the random order of an open card. */
        SETTLES_CARD,
        /** The same on a confirmed card, whose bounds it narrows. */
        NARROWS_SHARE,
        /** The model is unsure whether it has a new name. */
        SHARPENS_NAME,
        DOUBTFUL_LABEL,
        /** It is in D-Top, where the paper's guarantee can apply. */
        TESTS_THEOREM,
        /** It is on no card, and the least like the labelled edges. */
        MOST_NOVEL,
        /** It is a random edge on no card. */
        OFF_CARDS
    }

    public final int edge;
    public final Reason reason;

    /** The card that it is drawn from, if any. */
    public final @Nullable Lead card;

    NextCheck(int edge, Reason reason, @Nullable Lead card) {
        this.card = card;
        this.edge = edge;
        this.reason = reason;
    }
}
