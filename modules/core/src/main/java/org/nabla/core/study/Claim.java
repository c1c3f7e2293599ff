package org.nabla.core.study;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.UnaryOperator;

/** What a card's draws test: that its edges are of no type that was known when it was frozen. */
public final class Claim {
    /** How the user chose the edges; empty for a lead. */
    public final String rule;
    /** The known type that the edges lie in; empty for none. */
    public final String within;
    /** The one new name that counts; empty if any does. */
    public final String name;

    public final List<String> known;

    public Claim(String rule, String within, String name, List<String> known) {
        this.rule = rule;
        this.within = within;
        this.name = name;
        this.known = List.copyOf(known);
    }

    /** The same claim, with the types under the names that they have now. */
    public Claim renamed(UnaryOperator<String> now) {
        return new Claim(
                rule,
                now.apply(within),
                now.apply(name),
                known.stream().map(now).collect(toList()));
    }

    public boolean isMetBy(Answer answer) {
        return answer.kind == Answer.Kind.NEW
                && !known.contains(answer.name)
                && (name.isEmpty() || name.equals(answer.name));
    }
}
