package org.nabla.core.answers;

/** An edge to look up, and why. */
public final class NextCheck {
    /** What the answer is good for. */
    public enum Reason {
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

    NextCheck(int edge, Reason reason) {
        this.edge = edge;
        this.reason = reason;
    }
}
