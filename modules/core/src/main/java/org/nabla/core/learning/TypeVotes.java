package org.nabla.core.learning;

import gnu.trove.map.hash.TIntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkCodes;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ShapeFeatures;
import org.nabla.core.features.TypedPaths;
import org.nabla.core.graph.Adjacency;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;

/**
 * What speaks for each type on a link: the typed links at its ends, those that lead to similar nodes, its reverse,
 * those that close the same typed paths, and a forest on its shape and columns. A link's own type never votes for it.
 *
 * <p>The voters at a hub and the trees are bounded, so the votes on one link take a bounded time.
 */
final class TypeVotes {
    static final int KINDS = 10;

    private static final int FEWEST_TO_SPLIT = 4;
    private static final int SPLITS_TRIED = 10;
    private static final int FEWEST_TREES = 16;
    /** Bounds the time of voting on a large network. */
    private static final int TREES_TIMES_LINKS = 3_000_000;

    private final LabelledLinks links;
    private final LinkGraph graph;
    private final ShapeFeatures shape;
    private final LinkCodes codes;
    private final TypedPaths paths;

    /** For each kind of path, the classes of the links that close it. */
    private final int[][] closing;

    private final int[] classOf;
    private final Adjacency typedOut;
    private final Adjacency typedIn;
    private final RandomTree[] trees;
    private final BitSet examples = new BitSet();
    /** For each class, the classes that lie opposite it. */
    private final int[][] opposite;

    /** {@code classOf} gives each link's class, or -1. */
    TypeVotes(LinkDescriptions described, int[] classOf, int classes, long seed, Work work) {
        links = described.links();
        graph = links.graph();
        shape = described.shape();
        codes = described.codes();
        this.classOf = classOf;
        int[] typed = Indices.where(links.size(), link -> classOf[link] >= 0);
        typedOut = graph.bySource(typed);
        typedIn = graph.byTarget(typed);
        paths = described.paths();
        closing = tallies(paths.isEmpty() ? 0 : TypedPaths.KINDS, typed, (link, count) -> {
            for (char kind : paths.of(link)) {
                count.accept(kind);
            }
        });
        opposite = tallies(
                classes,
                Indices.where(typed, link -> oppositeClass(link) >= 0),
                (link, count) -> count.accept(oppositeClass(link)));
        int[] sample = Sampling.spread(typed, Sampling.EXAMPLES);
        byte[][] rows = Arrays.stream(sample).mapToObj(codes::of).toArray(byte[][]::new);
        int[] classOfRow = Arrays.stream(sample).map(link -> classOf[link]).toArray();
        Arrays.stream(sample).forEach(link -> examples.set(pair(link)));
        int treeCount = Math.max(FEWEST_TREES, Math.min(Forest.MOST_TREES, TREES_TIMES_LINKS / links.size()));
        IntFunction<int[]> bag = tree -> Indices.where(sample.length, row -> isInBag(sample[row], tree));
        trees = new Forest(
                        rows,
                        classOfRow,
                        new Forest.Growth(FEWEST_TO_SPLIT, SPLITS_TRIED, codes::isOrdered),
                        treeCount,
                        bag,
                        Sampling.mix(seed),
                        work)
                .trees;
    }

    /** For each key: the number of its links, and then each class among them with its count. */
    private int[][] tallies(int keys, int[] typed, BiConsumer<Integer, IntConsumer> keysOfLink) {
        TIntIntHashMap[] counts = new TIntIntHashMap[keys];
        Arrays.setAll(counts, key -> new TIntIntHashMap(1));
        for (int link : typed) {
            keysOfLink.accept(link, key -> counts[key].adjustOrPutValue(classOf[link], 1, 1));
        }
        return Arrays.stream(counts)
                .map(ofKey -> {
                    int[] classes = ofKey.keys();
                    Arrays.sort(classes);
                    int[] tally = new int[1 + 2 * classes.length];
                    for (int i = 0; i < classes.length; i++) {
                        tally[1 + 2 * i] = classes[i];
                        tally[2 + 2 * i] = ofKey.get(classes[i]);
                        tally[0] += tally[2 + 2 * i];
                    }
                    return tally;
                })
                .toArray(int[][]::new);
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

    void cast(int link, Ballot ballot) {
        ballot.clear();
        int source = graph.source(link);
        int target = graph.target(link);
        poll(typedOut, source, target, ballot, 0, 1);
        poll(typedIn, target, source, ballot, 2, 3);
        poll(typedIn, source, target, ballot, 4, 6);
        poll(typedOut, target, source, ballot, 5, 6);
        int across = oppositeClass(link);
        for (int i = 1; across >= 0 && i < opposite[across].length; i += 2) {
            vote(
                    ballot,
                    7,
                    opposite[across][i],
                    opposite[across][i + 1] - (opposite[across][i] == classOf[link] ? 1f : 0));
        }
        pollPaths(link, ballot, 9);
        byte[] row = codes.of(link);
        boolean example = examples.get(pair(link));
        int voters = example ? trees.length / 4 : trees.length;
        for (int tree = 0; tree < trees.length; tree++) {
            if (!example || !isInBag(link, tree)) {
                trees[tree].vote(row, ballot, 8, (float) FEWEST_TREES / voters);
            }
        }
    }

    /** Without a vote the link's own class must not stand, or that alone would give it away. */
    private static void vote(Ballot ballot, int kind, int voted, float vote) {
        if (vote > 0) {
            ballot.add(kind, voted, vote);
        }
    }

    /**
     * Each kind of path has one vote, shared among the classes by the squares of their shares, so that clear kinds
     * lead.
     */
    private void pollPaths(int link, Ballot ballot, int kindOfVote) {
        int own = classOf[link];
        int twin = links.twin(link) == link ? -1 : classOf[links.twin(link)];
        for (char kind : paths.of(link)) {
            int[] counts = closing[kind];
            int ofTwin = twin >= 0 && new String(paths.of(links.twin(link))).indexOf(kind) >= 0 ? twin : -1;
            float total = counts[0] + (own < 0 ? 1f : 0) - (ofTwin < 0 ? 0 : 1);
            for (int i = 1; i < counts.length; i += 2) {
                float share = (counts[i + 1] - (counts[i] == own ? 1 : 0) - (counts[i] == ofTwin ? 1 : 0)) / total;
                vote(ballot, kindOfVote, counts[i], share * share);
            }
        }
    }

    private void poll(Adjacency list, int node, int other, Ballot ballot, int plain, int byLikeness) {
        int step = 1 + list.degree(node) / Sampling.AT_A_HUB;
        for (int i = list.begin(node) + other % step, end = list.end(node); i < end; i += step) {
            if (list.node(i) != other) {
                int voted = classOf[list.link(i)];
                ballot.add(plain, voted, 1);
                ballot.add(byLikeness, voted, shape.likeness(list.node(i), other));
            }
        }
    }
}
