package org.nabla.core.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkCodes;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ShapeFeatures;
import org.nabla.core.features.TypedPaths;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * What speaks for each type on a link: the typed links at its ends, those that lead to similar nodes, its reverse,
 * those that close the same typed paths, and a forest on its shape and columns. A link's own type never votes for it.
 */
final class TypeVotes {
    static final int KINDS = 10;

    private static final int MOST_EXAMPLES = 12_000;
    private static final int MOST_TREES = 64;
    private static final int FEWEST_TREES = 16;
    /** Bounds the time of voting on a large network. */
    private static final int TREES_TIMES_LINKS = 6_000_000;

    private static final int FEWEST_TO_SPLIT = 4;
    private static final int MOST_VOTERS = 64;

    private final LabelledLinks links;
    private final LinkGraph graph;
    private final ShapeFeatures shape;
    private final LinkCodes codes;
    private final TypedPaths paths;

    /** For each kind of path, the links of each class that close it, and then all of them. Null where there is none. */
    private final int[][] closing;

    private final int[] classOf;
    private final Adjacency typedOut;
    private final Adjacency typedIn;
    private final RandomTree[] trees;
    private final BitSet examples = new BitSet();
    /** How often each class lies opposite each class. */
    private final float[][] opposite;

    /** {@code classOf} gives each link's class, or -1. */
    TypeVotes(LinkDescriptions described, int[] classOf, int classes, long seed, Work work) {
        links = described.links();
        graph = links.graph();
        shape = described.shape();
        codes = described.codes();
        this.classOf = classOf;
        int[] typed = Ranks.where(links.size(), link -> classOf[link] >= 0);
        typedOut = graph.bySource(typed);
        typedIn = graph.byTarget(typed);
        paths = described.paths();
        closing = new int[paths.isEmpty() ? 0 : TypedPaths.KINDS][];
        opposite = new float[classes][classes];
        for (int link : typed) {
            for (char kind : paths.of(link)) {
                closing[kind] = closing[kind] == null ? new int[classes + 1] : closing[kind];
                closing[kind][classOf[link]]++;
                closing[kind][classes]++;
            }
            if (oppositeClass(link) >= 0) {
                opposite[oppositeClass(link)][classOf[link]]++;
            }
        }
        int[] sample = Sampling.spread(typed, MOST_EXAMPLES);
        byte[][] rows = Arrays.stream(sample).mapToObj(codes::of).toArray(byte[][]::new);
        int[] classOfRow = Arrays.stream(sample).map(link -> classOf[link]).toArray();
        Arrays.stream(sample).forEach(link -> examples.set(pair(link)));
        trees = new RandomTree[Math.max(FEWEST_TREES, Math.min(MOST_TREES, TREES_TIMES_LINKS / links.size()))];
        Parallel.tasks(
                work,
                trees.length,
                () -> tree -> trees[tree] = new RandomTree(
                        codes::isOrdered,
                        FEWEST_TO_SPLIT,
                        rows,
                        classOfRow,
                        Ranks.where(sample.length, row -> isInBag(sample[row], tree)),
                        new SplittableRandom(Sampling.mix(seed) + tree)));
    }

    private int pair(int link) {
        return Math.min(link, links.twin(link));
    }

    /** Each tree leaves out a quarter of the examples, and only those trees vote on an example. */
    private boolean isInBag(int link, int tree) {
        return ((Sampling.mix(pair(link)) + tree) & 3) != 0;
    }

    private int oppositeClass(int link) {
        int reverse = links.reverse(link);
        // An unlabelled link's twin is never labelled, so a labelled one must not lean on its twin.
        return reverse < 0 || reverse == links.twin(link) ? -1 : classOf[reverse];
    }

    /** Fills a row of votes by class for each kind. */
    void cast(int link, float[][] votes) {
        for (float[] row : votes) {
            Arrays.fill(row, 0);
        }
        int source = graph.source(link);
        int target = graph.target(link);
        poll(typedOut, source, target, votes[0], votes[1]);
        poll(typedIn, target, source, votes[2], votes[3]);
        poll(typedIn, source, target, votes[4], votes[6]);
        poll(typedOut, target, source, votes[5], votes[6]);
        int across = oppositeClass(link);
        if (across >= 0) {
            System.arraycopy(opposite[across], 0, votes[7], 0, opposite.length);
            if (classOf[link] >= 0) {
                votes[7][classOf[link]]--;
            }
        }
        pollPaths(link, votes[9]);
        byte[] row = codes.of(link);
        boolean example = examples.get(pair(link));
        int voters = 0;
        for (int tree = 0; tree < trees.length; tree++) {
            if (!example || !isInBag(link, tree)) {
                trees[tree].vote(row, votes[8]);
                voters++;
            }
        }
        for (int i = 0; i < opposite.length; i++) {
            votes[8][i] *= (float) FEWEST_TREES / voters;
        }
    }

    /**
     * Each kind of path has one vote, shared among the classes by the squares of their shares, so that clear kinds
     * lead.
     */
    private void pollPaths(int link, float[] votes) {
        int own = classOf[link];
        int twin = links.twin(link) == link ? -1 : classOf[links.twin(link)];
        for (char kind : paths.of(link)) {
            int[] counts = closing[kind];
            int ofTwin = twin >= 0 && new String(paths.of(links.twin(link))).indexOf(kind) >= 0 ? twin : -1;
            float total = counts == null ? 0 : counts[votes.length] + (own < 0 ? 1 : 0) - (ofTwin < 0 ? 0 : 1);
            for (int i = 0; counts != null && i < votes.length; i++) {
                float share = (counts[i] - (i == own ? 1 : 0) - (i == ofTwin ? 1 : 0)) / total;
                votes[i] += share * share;
            }
        }
    }

    private void poll(Adjacency list, int node, int other, float[] plain, float[] byLikeness) {
        int step = 1 + list.degree(node) / MOST_VOTERS;
        for (int i = list.begin(node) + other % step, end = list.end(node); i < end; i += step) {
            if (list.node(i) != other) {
                int voted = classOf[list.link(i)];
                plain[voted]++;
                byLikeness[voted] += shape.likeness(list.node(i), other);
            }
        }
    }
}
