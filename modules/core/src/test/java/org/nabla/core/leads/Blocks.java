package org.nabla.core.leads;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.EdgeList;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Sampling;

/** A network of random edges between numbered blocks of fifty nodes, so that each edge's kind is known. */
public final class Blocks {
    private static final int WIDTH = 50;
    private static final int TYPES = 12;

    final EdgeList edges = new EdgeList(20 * WIDTH);
    private final SplittableRandom random = new SplittableRandom(1);

    /** Adds distinct edges from one block into another, and returns their numbers. */
    public int[] add(int count, int from, int into, int... types) {
        Arrays.stream(Sampling.distinct(count, WIDTH * WIDTH, random))
                .forEach(pair -> edges.add(
                        WIDTH * from + (int) (pair / WIDTH), WIDTH * into + (int) (pair % WIDTH), true, types));
        return IntStream.range(edges.size() - count, edges.size()).toArray();
    }

    /** Adds an edge between the first two nodes of these blocks that no edge joins yet, and returns its number. */
    int addFree(int from, int into, int type) {
        LinkGraph graph = TypedNetwork.of(edges, TYPES).graph();
        int source = WIDTH * from;
        int target = IntStream.range(WIDTH * into, WIDTH * (into + 1))
                .filter(node -> graph.link(source, node) < 0 && graph.link(node, source) < 0)
                .findFirst()
                .orElseThrow();
        edges.add(source, target, true, type);
        return edges.size() - 1;
    }

    LinkDescriptions described() {
        return new LinkDescriptions(TypedNetwork.of(edges, TYPES), List.of(), Work.unobserved());
    }

    public Scores detect(Integer... inside) {
        return new Scores(
                TypedNetwork.of(edges, TYPES),
                new DetectionOptions(false, false, true, Labelling.AUTO, 1).inside(List.of(inside)),
                Work.unobserved());
    }

    /** The links of these edges, in rising order. */
    static int[] links(LabelledLinks links, int[]... edges) {
        return Arrays.stream(edges)
                .flatMapToInt(Arrays::stream)
                .map(links::forward)
                .sorted()
                .toArray();
    }
}
