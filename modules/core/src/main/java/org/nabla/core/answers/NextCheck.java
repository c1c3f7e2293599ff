package org.nabla.core.answers;

import org.jspecify.annotations.Nullable;

/** An edge to look up, and why. */
public final class NextCheck {
    /** What the answer is good for. */
    public enum Reason {
        /** It was asked before, and has no answer yet, or answers that disagree. */
        WAITING,
        /** It is the next in the random order of a card. */
        DRAWN,
        /** It is among the least like the labelled edges. */
        MOST_NOVEL,
        /** It is a random edge of a known type, which may hide another. */
        INSIDE_A_TYPE,
        /** The model is unsure of its type. */
        UNSURE
    }

    /** A place in the user's network. */
    public final int edge;

    public final Reason reason;
    /** The card that it is drawn from, if any. */
    public final @Nullable CardOrder card;

    NextCheck(int edge, Reason reason, @Nullable CardOrder card) {
        this.card = card;
        this.edge = edge;
        this.reason = reason;
    }
}
