package org.nabla.core.answers;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.math.Ranks;

/** What the answers say about one group of edges. Only the answered start of its random order proves anything. */
public final class Evidence {
    /** A name needs this many answers on the group's own edges, and three in four of those that could be told. */
    private static final int FEWEST_TO_NAME = 7;

    private final ShareBounds newShare;
    private final Status status;
    private final int name;

    /** {@code edgeAt} gives the group's edges in their random order. */
    Evidence(int size, IntUnaryOperator edgeAt, IntPredicate isMember, Answers answers) {
        int[] random = IntStream.range(0, size)
                .map(edgeAt)
                .takeWhile(answers::has)
                .map(answers::of)
                .toArray();
        newShare = new ShareBounds(
                size,
                random.length,
                Ranks.where(random, answers::isNew).length,
                Ranks.where(random, type -> type == Answers.CANNOT_TELL).length);
        int[] told = Arrays.stream(answers.edges())
                .filter(isMember)
                .map(answers::of)
                .filter(type -> type >= 0)
                .toArray();

        status = newShare.low() > 0.5
                ? Status.CONFIRMED
                : newShare.high() < 0.5 && Arrays.stream(told).noneMatch(answers::isNew) ? Status.REFUTED : Status.OPEN;
        name = Arrays.stream(told)
                .filter(answers::isNew)
                .distinct()
                .filter(type -> {
                    int count = Ranks.where(told, other -> other == type).length;
                    return count >= Math.min(size, FEWEST_TO_NAME) && 4 * count >= 3 * told.length;
                })
                .findFirst()
                .orElse(-1);
    }

    public ShareBounds newShare() {
        return newShare;
    }

    public Status status() {
        return status;
    }

    /** The new type that the group is named after, or -1. */
    public int name() {
        return name;
    }
}
