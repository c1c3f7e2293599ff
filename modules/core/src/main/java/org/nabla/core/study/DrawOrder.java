package org.nabla.core.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nabla.core.math.Ranks;

/** The random order of a card's edges, which anyone can draw again from the seed. */
public final class DrawOrder {
    private DrawOrder() {}

    /** The edges by rising SHA-256 of the seed, a tab and the edge's {@link EdgeKey#identity}. */
    public static int[] of(int[] edges, IntFunction<String> identity, String seed) {
        MessageDigest digest = sha256();
        long[] hashes = Arrays.stream(edges)
                .mapToLong(edge -> ByteBuffer.wrap(digest.digest((seed + '\t' + identity.apply(edge)).getBytes(UTF_8)))
                        .getLong())
                .toArray();
        // Sorting is stable and signed: the low halves go first, and each half has its sign bit turned.
        int[] byLowHalf =
                Ranks.rising(IntStream.range(0, edges.length).toArray(), i -> (int) hashes[i] ^ Integer.MIN_VALUE);
        return Arrays.stream(Ranks.rising(byLowHalf, i -> (int) (hashes[i] >>> Integer.SIZE) ^ Integer.MIN_VALUE))
                .map(i -> edges[i])
                .toArray();
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
