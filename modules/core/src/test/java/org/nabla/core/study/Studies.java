package org.nabla.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;

/** Small studies for the tests. */
final class Studies {
    static final Answer NEW = new Answer(Answer.Kind.NEW, "grazes");
    static final Answer KNOWN = new Answer(Answer.Kind.KNOWN, "eats");
    static final Claim ANY = new Claim("", "", "", List.of("eats"));

    private static final Map<Character, Answer> LETTERS = Map.of(
            'n',
            NEW,
            'm',
            new Answer(Answer.Kind.NEW, "mines"),
            'k',
            KNOWN,
            'x',
            Answer.NO_SUCH_EDGE,
            '_',
            Answer.BLANK,
            '?',
            Answer.CANNOT_TELL,
            '!',
            Answer.DISPUTED,
            'l',
            new Answer(Answer.Kind.UNCLEAR, "note"));

    private Studies() {}

    static FrozenCard card(String kind, int number, Claim claim, int... edges) {
        return new FrozenCard(
                kind,
                number,
                claim,
                new FrozenCard.Origin("1", ShareBounds.JEFFREYS, false, "", List.of()),
                edges,
                false,
                Map.of());
    }

    static FrozenCard card(int from, int to) {
        return card("A", from + 1, ANY, IntStream.range(from, to).toArray());
    }

    /** A letter for the answer of each edge from 0. Any other sign, and any later edge, was not asked about. */
    static IntFunction<Answer> answers(String letters) {
        return edge -> LETTERS.getOrDefault(edge < letters.length() ? letters.charAt(edge) : '.', Answer.NOT_ASKED);
    }

    /** Of a card that has the whole error for its one bound. */
    static CardEvidence evidence(int size, String letters, Integer... gone) {
        FrozenCard alone = new FrozenCard(
                "A",
                1,
                ANY,
                new FrozenCard.Origin("1", ShareBounds.JEFFREYS, true, "", List.of()),
                Indices.below(size),
                false,
                Map.of());
        return new CardEvidence(alone, ANY, answers(letters), Set.of(gone)::contains, ShareBounds.ERROR);
    }

    static Entry entry(int edge, int asking, String text, String source) {
        return new Entry(Entry.Kind.ANSWER, edge, asking, "e" + edge, text, "2020-01-01", source, Map.of());
    }

    /** The fields are source, target, type, time, cells and id, between bars. */
    static EdgeKey key(String fields) {
        String[] parts = Arrays.copyOf(fields.split("\\|"), 6);
        Arrays.setAll(parts, i -> Objects.toString(parts[i], ""));
        return new EdgeKey(
                new EdgeKey.End(parts[0], parts[0]),
                new EdgeKey.End(parts[1], parts[1]),
                parts[2],
                parts[3],
                0,
                parts[5],
                parts[4]);
    }
}
