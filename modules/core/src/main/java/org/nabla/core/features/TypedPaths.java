package org.nabla.core.features;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Thresholds;

/**
 * The kinds of two-step path that join a link's ends, a kind being the directions and known types of its two steps. In
 * a family tree, "mother, then brother" closes as "uncle". A link's own label is on none of its paths. Each link looks
 * at a bounded number of neighbours of its quieter end, so hubs cost nothing extra.
 */
public final class TypedPaths implements Features {
    /** Kinds are hashed to this many numbers. */
    public static final int KINDS = 1 << 13;

    private static final int MOST_NEIGHBOURS = 128;
    private static final int MOST_KINDS = 48;

    /** Over the whole network, which bounds the time on a large dense one. */
    private static final int NEIGHBOURS_IN_ALL = 8_000_000;

    private static final char[] NONE = {};

    private final LabelledLinks links;
    private final char[][] kinds;
    private final int[] sample;

    TypedPaths(LabelledLinks links, ShapeFeatures shape, Work work) {
        this.links = links;
        // With one known type, a path has nothing to say that the shape does not.
        int[] closed = links.groups() < 2 ? new int[0] : Indices.where(links.size(), link -> shape.triangles(link) > 0);
        kinds = new char[closed.length == 0 ? 0 : links.size()][];
        int most = Math.max(2, Math.min(MOST_NEIGHBOURS, NEIGHBOURS_IN_ALL / Math.max(1, closed.length)));
        Parallel.chunks(work, closed.length, () -> {
            char[] found = new char[MOST_KINDS];
            return i -> kinds[closed[i]] = find(closed[i], most, found);
        });
        sample = Sampling.spread(closed, Sampling.LARGE);
    }

    private char[] find(int link, int most, char[] found) {
        LinkGraph graph = links.graph();
        boolean atSource = graph.degree(graph.source(link)) <= graph.degree(graph.target(link));
        int near = atSource ? graph.source(link) : graph.target(link);
        int far = atSource ? graph.target(link) : graph.source(link);
        int step = 1 + graph.degree(near) / (most + 1);
        int count = 0;
        for (int inwards = 0; inwards < 2; inwards++) {
            Adjacency list = inwards == 0 ? graph.out() : graph.in();
            for (int i = list.begin(near) + link % step; i < list.end(near); i += step) {
                int middle = list.node(i);
                int nearType = links.type(list.link(i));
                for (int back = 0; back < 2 && nearType >= 0 && middle != near && middle != far; back++) {
                    int other = back == 0 ? graph.link(far, middle) : graph.link(middle, far);
                    if (other >= 0 && links.isLabelled(other) && count < (inwards + 1) * MOST_KINDS / 2) {
                        long nearStep = 2L * nearType + inwards;
                        long farStep = 2L * links.type(other) + back;
                        count = add(found, count, (char)
                                (Sampling.mix(atSource ? nearStep << 32 | farStep : farStep << 32 | nearStep)
                                        & (KINDS - 1)));
                    }
                }
            }
        }
        return count == 0 ? NONE : Arrays.copyOf(found, count);
    }

    private static int add(char[] found, int count, char kind) {
        for (int i = 0; i < count; i++) {
            if (found[i] == kind) {
                return count;
            }
        }
        found[count] = kind;
        return count + 1;
    }

    /** Distinct kinds. The caller must not change the array. */
    public char[] of(int link) {
        return kinds.length == 0 || kinds[link] == null ? NONE : kinds[link];
    }

    public boolean isEmpty() {
        return kinds.length == 0;
    }

    @Override
    public int width() {
        return isEmpty() ? 0 : 2;
    }

    /** The mean and the least surplus of labels among the visible links that close the same kinds of path. */
    @Override
    public Describer seeing(boolean[] visible) {
        if (isEmpty()) {
            return (link, row, offset) -> {};
        }
        int[] seen = Indices.where(sample, link -> visible[link]);
        float share = Indices.count(seen, links::isLabelled) / (seen.length + 1f);
        float[] surplus = new float[KINDS];
        int[] counts = new int[KINDS];
        for (int link : seen) {
            float own = links.label(link) - share;
            for (char kind : of(link)) {
                surplus[kind] += own;
                counts[kind]++;
            }
        }
        return (link, row, offset) -> {
            float sum = 0;
            float least = 0;
            for (char kind : of(link)) {
                float own = surplus[kind] / (counts[kind] + Thresholds.PRIOR_LINKS);
                sum += own;
                least = Math.min(least, own);
            }
            row[offset] = sum / (of(link).length + 1);
            row[offset + 1] = least;
        };
    }
}
