package org.nabla.analysis.labels;

import java.util.Collection;
import java.util.Optional;
import org.nabla.io.text.Lookalikes;

/** Finds the name that a typed word was probably meant to be. It is only for asking the user. */
public final class NearMiss {
    private NearMiss() {}

    /** The first of the names that this one misses by letter case, punctuation, or a slip of one letter. */
    public static Optional<String> of(String name, Collection<String> names) {
        String plain = Lookalikes.plain(name);
        return names.contains(name) || plain.isEmpty()
                ? Optional.empty()
                : names.stream()
                        .filter(other -> isOneSlipApart(plain, Lookalikes.plain(other)))
                        .findFirst();
    }

    /** A letter more, less or other, or two swapped. Short names and numbers differ by one letter on purpose. */
    private static boolean isOneSlipApart(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        int end = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        while (end < shorter - start && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        String first = one.substring(start, one.length() - end);
        String second = other.substring(start, other.length() - end);
        return one.equals(other)
                || (Math.max(one.length(), other.length()) > 3
                        && (first + second).chars().noneMatch(Character::isDigit)
                        && (Math.max(first.length(), second.length()) == 1
                                || (first.length() == 2
                                        && new StringBuilder(first)
                                                .reverse()
                                                .toString()
                                                .equals(second))));
    }
}
