package org.nabla.analysis.types;

import static org.nabla.io.text.Texts.say;

import org.nabla.io.text.Words;

/** Two names that may be one type. It changes nothing until the user accepts it. */
public final class Suggestion {
    /** The rarer name, which would be given up. */
    public final String name;

    public final String readAs;
    public final boolean reversed;

    /** The reason, with an example edge of each name. */
    public final String why;

    Suggestion(String name, String readAs, boolean reversed, String why) {
        this.name = name;
        this.readAs = readAs;
        this.reversed = reversed;
        this.why = why;
    }

    public String words() {
        return say(reversed ? "Suggestion.reversed" : "Suggestion.same", Words.quote(name), Words.quote(readAs));
    }
}
