package org.nabla.core.evaluation;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.novelty.NoveltyScores;

/**
 * Tries the scores on a user's own network: one known type is hidden, about half of the other labels are erased as
 * unevenly as the network's own are missing, and the scores have to tell the two apart. Edges that never had a label
 * are left out, since nobody can say whether reporting them is right. Each trial costs one detection.
 */
public final class HiddenTypeTrial {
    private final TypedNetwork network;
    private final DetectionOptions options;
    private final boolean[] kept;

    /** {@code scores} are those of the whole network. Without them, labels are erased evenly. */
    public HiddenTypeTrial(TypedNetwork whole, DetectionOptions options, @Nullable NoveltyScores scores) {
        int[] edges = Indices.where(whole.edgeCount(), edge -> whole.isSeed(whole.forward(edge)));
        network = whole.onEdges(edges);
        this.options = options.scoresOnly()
                .using(options.columns().stream()
                        .map(column -> column.onEdges(edges))
                        .collect(toList()));
        double[] chances = scores == null
                ? DoubleStream.generate(() -> 0.5).limit(edges.length).toArray()
                : scores.labels().chancesLikeOwn(edges);
        boolean byNode = (scores == null ? options.labelling : scores.assumed()) == Labelling.BY_NODE;
        kept = keptLinks(chances, byNode);
    }

    /**
     * A coin for each link, or one for all links of a source. No coin depends on edge order.
     */
    private boolean[] keptLinks(double[] chances, boolean byNode) {
        LinkGraph graph = network.graph();
        long salt = new SplittableRandom(options.seed).nextLong();
        boolean[] keep = new boolean[graph.linkCount()];
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            int link = network.forward(edge);
            int source = network.nodeKey(graph.source(link));
            int target = network.nodeKey(graph.target(link));
            boolean undirected = link != network.backward(edge);
            long first = undirected ? Math.min(source, target) : source;
            long second = undirected ? Math.max(source, target) : target;
            SplittableRandom ofNode = new SplittableRandom(~salt + first);
            boolean heads = byNode
                    ? ofNode.nextBoolean()
                    : new SplittableRandom(salt + (first << Integer.SIZE) + second).nextDouble() < chances[edge];
            keep[link] |= heads;
            keep[network.backward(edge)] |= heads;
        }
        return keep;
    }

    /** Empty if no link has only the hidden type, or no label is left to learn from or to grade. */
    public Optional<Grades> hide(int hidden, Work work) {
        BitSet ofOtherType = new BitSet();
        int[][] seeds = new int[network.typeCount()][0];
        for (int type = 0; type < seeds.length; type++) {
            if (type != hidden) {
                Arrays.stream(network.seeds(type)).forEach(ofOtherType::set);
                seeds[type] = Indices.where(network.seeds(type), link -> kept[link]);
            }
        }
        TypedNetwork masked = network.withSeeds(seeds);
        IntPredicate isNovel = edge -> !ofOtherType.get(network.forward(edge));
        int[] graded = Indices.where(network.edgeCount(), edge -> !masked.isSeed(network.forward(edge)));
        if (masked.seedCount() == 0
                || Arrays.stream(graded).noneMatch(isNovel)
                || Arrays.stream(graded).allMatch(isNovel)) {
            return Optional.empty();
        }
        return Optional.of(new Grades(new Scores(masked, options, work), graded, isNovel));
    }
}
