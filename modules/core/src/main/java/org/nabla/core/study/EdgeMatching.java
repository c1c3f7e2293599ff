package org.nabla.core.study;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * Finds a study's edges again in an edited network. Two edges can be the same only if their ends are. Between those,
 * the closest agreements are settled first, and each edge is taken once. It is linear in the edges.
 */
public final class EdgeMatching {
    private final List<EdgeKey> stored;
    private final List<EdgeKey> present;
    private final int[] unansweredFirst;
    private final int[] matches;
    private final BitSet taken = new BitSet();

    private EdgeMatching(List<EdgeKey> stored, List<EdgeKey> present, IntFunction<String> answer) {
        this.stored = stored;
        this.present = present;
        // Of two like edges, it is the answered one whose type may since have been filled in.
        unansweredFirst = Ranks.rising(
                Indices.below(stored.size()), edge -> answer.apply(edge).isEmpty() ? 0 : 1);
        matches = new int[stored.size()];
        Arrays.fill(matches, -1);
    }

    /** For each stored edge its place in {@code present}, or -1. {@code answer} is empty for an edge without one. */
    public static int[] of(
            List<EdgeKey> stored, List<EdgeKey> present, IntFunction<String> answer, boolean timesCameOrWent) {
        EdgeMatching matching = new EdgeMatching(stored, present, answer);
        matching.agreeing(key -> List.of(key.time, key.type, key.cells, key.id), false);
        matching.agreeing(key -> List.of(key.time, key.type, key.cells), false);
        matching.agreeing(key -> List.of(key.time, key.type, key.id), false);
        matching.agreeing(key -> List.of(key.time, key.type), false);
        matching.match(
                edge -> List.of(stored.get(edge).time, answer.apply(edge)), key -> List.of(key.time, key.type), false);
        matching.agreeing(key -> List.of(key.id), false);
        matching.agreeing(key -> List.of(key.time), true);
        if (timesCameOrWent) {
            matching.agreeing(key -> List.of(key.type), true);
        }
        return matching.matches;
    }

    private void agreeing(Function<EdgeKey, List<String>> traits, boolean onlyIfSole) {
        match(edge -> traits.apply(stored.get(edge)), traits, onlyIfSole);
    }

    private void match(
            IntFunction<List<String>> ofStored, Function<EdgeKey, List<String>> ofPresent, boolean onlyIfSole) {
        if (taken.cardinality() == Math.min(stored.size(), present.size())) {
            return;
        }
        Map<List<Object>, List<Integer>> seeking =
                group(Arrays.stream(unansweredFirst).filter(edge -> matches[edge] < 0), stored, ofStored);
        group(
                        IntStream.range(0, present.size()).filter(edge -> !taken.get(edge)),
                        present,
                        edge -> ofPresent.apply(present.get(edge)))
                .forEach((traits, free) -> {
                    List<Integer> edges = seeking.getOrDefault(traits, List.of());
                    if (!onlyIfSole || (edges.size() == 1 && free.size() == 1)) {
                        for (int i = 0; i < Math.min(edges.size(), free.size()); i++) {
                            matches[edges.get(i)] = free.get(i);
                            taken.set(free.get(i));
                        }
                    }
                });
    }

    private static Map<List<Object>, List<Integer>> group(
            IntStream edges, List<EdgeKey> keys, IntFunction<List<String>> traits) {
        return edges.boxed()
                .collect(groupingBy(
                        edge -> List.of(keys.get(edge).source.id, keys.get(edge).target.id, traits.apply(edge))));
    }
}
