package org.nabla.core.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What is known of one edge, once the texts that were given for it have been read. */
public final class Answer {
    public static final Answer NOT_ASKED = new Answer(Kind.NOT_ASKED, "");
    public static final Answer BLANK = new Answer(Kind.BLANK, "");
    public static final Answer CANNOT_TELL = new Answer(Kind.CANNOT_TELL, "");
    public static final Answer DISPUTED = new Answer(Kind.DISPUTED, "");
    public static final Answer NO_SUCH_EDGE = new Answer(Kind.NO_SUCH_EDGE, "");

    /** From the least telling to the most. */
    public enum Kind {
        NOT_ASKED,
        /** Asked, and not answered yet. */
        BLANK,
        CANNOT_TELL,
        /** A text whose meaning the user has not said. It is kept as typed, and counts once they have. */
        UNCLEAR,
        DISPUTED,
        NO_SUCH_EDGE,
        KNOWN,
        NEW
    }

    public final Kind kind;
    /** Empty unless the answer names exactly one type. */
    public final String name;

    public Answer(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    /** Whether it says for certain if the edge is of a new type. */
    public boolean isTold() {
        return kind.compareTo(Kind.DISPUTED) > 0;
    }

    /** Whether asking would be of use. */
    public boolean isWanted() {
        return kind == Kind.NOT_ASKED || kind == Kind.BLANK || kind == Kind.DISPUTED;
    }

    /** Two answers for one edge. One who cannot tell does not contradict one who can. */
    public Answer and(Answer other) {
        if (saysSomething() && other.saysSomething()) {
            return kind == other.kind && name.equals(other.name) ? this : DISPUTED;
        }
        return Collections.max(List.of(this, other), Comparator.comparing(answer -> answer.kind));
    }

    private boolean saysSomething() {
        return kind.compareTo(Kind.CANNOT_TELL) > 0;
    }
}
