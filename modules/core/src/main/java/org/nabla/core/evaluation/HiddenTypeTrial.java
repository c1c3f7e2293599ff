package org.nabla.core.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.Detection;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;

/**
 * Tries the scores on a user's own network: one known type is hidden, half of the other labels are erased, and the
 * scores have to tell the two apart. Edges that never had a label stay in the network but are not graded.
 */
public final class HiddenTypeTrial {
    private HiddenTypeTrial() {}

    /** Empty if no link has only the hidden type, or no label is left to learn from or to grade. */
    public static Optional<Grades> run(TypedNetwork network, int hidden, DetectionOptions options, Work work) {
        boolean[] kept = keptLinks(network, options);
        BitSet ofOtherType = new BitSet();
        int[][] seeds = new int[network.typeCount()][0];
        for (int type = 0; type < seeds.length; type++) {
            if (type != hidden) {
                Arrays.stream(network.seeds(type)).forEach(ofOtherType::set);
                seeds[type] = Arrays.stream(network.seeds(type))
                        .filter(link -> kept[link])
                        .toArray();
            }
        }
        TypedNetwork masked = network.withSeeds(seeds);
        IntPredicate isNovel = edge -> !ofOtherType.get(network.forward(edge));
        int[] graded = IntStream.range(0, network.edgeCount())
                .filter(edge -> network.isSeed(network.forward(edge)) && !masked.isSeed(network.forward(edge)))
                .toArray();
        if (masked.seedCount() == 0
                || Arrays.stream(graded).noneMatch(isNovel)
                || Arrays.stream(graded).allMatch(isNovel)) {
            return Optional.empty();
        }
        return Optional.of(new Grades(new Detection(masked, options, work), graded, isNovel));
    }

    /** A coin for each link, or for each source if labels were collected by node. It does not depend on edge order. */
    private static boolean[] keptLinks(TypedNetwork network, DetectionOptions options) {
        LinkGraph graph = network.graph();
        long salt = new SplittableRandom(options.seed).nextLong();
        boolean[] kept = new boolean[graph.linkCount()];
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            int link = network.forward(edge);
            int source = network.nodeKey(graph.source(link));
            int target = network.nodeKey(graph.target(link));
            boolean undirected = link != network.backward(edge);
            long first = undirected ? Math.min(source, target) : source;
            long second = options.labelling == Labelling.BY_NODE ? 0 : undirected ? Math.max(source, target) : target;
            boolean keep = new SplittableRandom(salt + (first << Integer.SIZE) + second).nextBoolean();
            kept[link] |= keep;
            kept[network.backward(edge)] |= keep;
        }
        return kept;
    }
}
