package org.nabla.core.answers;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ProfileSpace;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Vectors;

/**
 * The links of one known type, or all unlabelled ones, and how like each of them is to those that the user answered
 * for. An answer speaks only for links with the same label. Likenesses are kept, so a further answer costs one pass.
 */
final class Neighbourhood {
    /** Likeness is kept in a byte. */
    private static final int STEPS = 255;

    /** The log of the likeness falls by this at the usual distance between two links. */
    private static final double DECAY = 0.5;

    private static final int MOST_KEPT = 100_000_000;
    private static final int MOST_EXAMPLES = 300;

    final int[] links;

    private final ProfileSpace space;

    /** The mean squared distance between two links. */
    private final float spread;

    private final Map<Integer, byte[]> likenesses = new HashMap<>();

    Neighbourhood(LinkDescriptions described, int[] links) {
        this.links = links;
        space = new ProfileSpace(described, links);
        spread = (float) (2 * space.spread() + 1e-6);
    }

    /** How many answers can be learnt from within the bounds on time and memory. */
    int mostExamples() {
        return Math.min(MOST_EXAMPLES, Math.max(40, MOST_KEPT / links.length));
    }

    /** For each example, its likeness to each link. Read them with {@link #likeness}. */
    synchronized byte[][] to(int[] examples, Work work) {
        likenesses.keySet().retainAll(Arrays.stream(examples).boxed().collect(toSet()));
        int[] missing = Ranks.where(examples, example -> !likenesses.containsKey(example));
        float[][] points = space.points(missing);
        double[] squares = Arrays.stream(points)
                .mapToDouble(point -> Vectors.dot(point, point))
                .toArray();
        byte[][] fresh = new byte[missing.length][links.length];
        Parallel.chunks(work, missing.length == 0 ? 0 : links.length, () -> {
            float[] row = new float[space.width()];
            return i -> {
                float square = Vectors.dot(space.point(links[i], row), row);
                for (int j = 0; j < missing.length; j++) {
                    double distance = Math.max(0, square + squares[j] - 2 * Vectors.dot(row, points[j]));
                    fresh[j][i] = (byte) Math.round(STEPS * Logistic.exp(-DECAY * distance / spread));
                }
            };
        });
        IntStream.range(0, missing.length).forEach(j -> likenesses.put(missing[j], fresh[j]));
        return Arrays.stream(examples).mapToObj(likenesses::get).toArray(byte[][]::new);
    }

    /** From 0 to 1. */
    static float likeness(byte kept) {
        return (kept & STEPS) / (float) STEPS;
    }

    /** The link's place in {@link #links}, or a negative number. */
    int placeOf(int link) {
        return Arrays.binarySearch(links, link);
    }
}
