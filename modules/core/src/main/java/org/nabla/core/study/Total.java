package org.nabla.core.study;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nabla.core.math.Ranks;

/**
 * What several cards prove together, at the level that each has alone. The cards that were drawn from share the error
 * between them (Bonferroni), and an edge that lies on two cards counts once.
 */
public final class Total {
    /** The least count of edges of new types. */
    public final int edges;
    /** The cards that share the error, ended ones too. */
    public final int cards;

    /** {@code evidence} gives a card's evidence at an error level. */
    public Total(List<FrozenCard> all, BiFunction<FrozenCard, Double, Evidence> evidence) {
        List<FrozenCard> tried = all.stream()
                .filter(card -> evidence.apply(card, ShareBounds.ERROR).checked() > 0)
                .collect(toList());
        cards = tried.size();
        int[] proved = tried.stream()
                .mapToInt(card -> card.ended
                        ? 0
                        : evidence.apply(card, ShareBounds.ERROR / cards).proved())
                .toArray();
        BitSet counted = new BitSet();
        int sum = 0;
        for (int place : Ranks.bestFirst(IntStream.range(0, cards).toArray(), card -> proved[card])) {
            int further = proved[place]
                    - (int) tried.get(place).edges().filter(counted::get).count();
            if (further > 0) {
                sum += further;
                tried.get(place).edges().forEach(counted::set);
            }
        }
        edges = sum;
    }
}
