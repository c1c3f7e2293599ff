package org.nabla.core.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * The random order of a card's edges, which anyone can draw again. The seed holds a digest of the edges themselves, so
 * any other set of edges gets an independent order. Else the draws that were misses could be taken off a card, and its
 * old hits would come first. It costs two hashes for each edge.
 */
public final class DrawOrder {
    private DrawOrder() {}

    /** The user's seed, a hyphen, and in hexadecimal the sum of the first 64 bits of each identity's SHA-256. */
    public static String seed(long usersSeed, int[] edges, IntFunction<String> identity) {
        return usersSeed + "-"
                + Long.toHexString(Arrays.stream(hashes(edges, identity)).sum());
    }

    /** The edges by rising SHA-256 of the seed, a tab and the edge's {@link EdgeKey#identity}. */
    public static int[] of(int[] edges, IntFunction<String> identity, String seed) {
        long[] hashes = hashes(edges, edge -> seed + '\t' + identity.apply(edge));
        // Sorting is stable and signed: the low halves go first, and each half has its sign bit turned.
        int[] byLowHalf = Ranks.rising(Indices.below(edges.length), i -> (int) hashes[i] ^ Integer.MIN_VALUE);
        return Arrays.stream(Ranks.rising(byLowHalf, i -> (int) (hashes[i] >>> Integer.SIZE) ^ Integer.MIN_VALUE))
                .map(i -> edges[i])
                .toArray();
    }

    /** The first 64 bits of the SHA-256 of each edge's text. */
    public static long[] hashes(int[] edges, IntFunction<String> text) {
        MessageDigest digest = sha256();
        return Arrays.stream(edges)
                .mapToLong(
                        edge -> ByteBuffer.wrap(digest.digest(text.apply(edge).getBytes(UTF_8)))
                                .getLong())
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
