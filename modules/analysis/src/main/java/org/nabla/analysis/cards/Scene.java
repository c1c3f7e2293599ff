package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.leads.Lead;
import org.nabla.io.network.Network;

/**
 * A typical edge with a little of its surroundings: a neighbour of its source, one of both ends, and one of its
 * target.
 */
public final class Scene {
    /** What lies in one direction between two nodes. */
    public enum Tie {
        NONE,
        KNOWN,
        UNLABELLED,
        SAME_TYPE
    }

    /** A node beside the edge. */
    public static final class Neighbour {
        private final String name;
        private final int place;
        private final List<Tie> ties;

        private Neighbour(String name, int place, List<Tie> ties) {
            this.name = name;
            this.place = place;
            this.ties = ties;
        }

        public String name() {
            return name;
        }

        /** 0 beside the source, 1 between the ends, 2 beside the target. */
        public int place() {
            return place;
        }

        /** From the source to this node and back, then from the target to this node and back. */
        public List<Tie> ties() {
            return List.copyOf(ties);
        }
    }

    // The field names are the stored format.
    private final NamedEdge edge;
    private final boolean returned;
    private final List<Neighbour> neighbours = new ArrayList<>();

    Scene(Outcome outcome, Lead lead, int typical) {
        Network data = outcome.data();
        TypedNetwork network = outcome.graph().network().events();
        LinkGraph graph = network.graph();
        edge = new NamedEdge(data, typical);
        int source = data.source(typical);
        int target = data.target(typical);
        returned = source != target && graph.link(target, source) >= 0;
        LabelledLinks links = outcome.detection().learnt().orElseThrow().links();
        IntFunction<Tie> tie =
                link -> link < 0 ? Tie.NONE : false ? Tie.SAME_TYPE : network.isSeed(link) ? Tie.KNOWN : Tie.UNLABELLED;
        Set<Integer> atSource = around(graph, source);
        Set<Integer> atTarget = around(graph, target);
        for (int place = 0; place < 3; place++) {
            int at = place;
            // The busiest neighbour is the one that a reader is likeliest to know.
            (at == 2 ? atTarget : atSource)
                    .stream()
                            .filter(node -> node != source
                                    && node != target
                                    && (at == 1) == (atSource.contains(node) && atTarget.contains(node)))
                            .max(Comparator.comparingInt(graph::degree).thenComparing(data::nodeId))
                            .ifPresent(node -> neighbours.add(new Neighbour(
                                    data.nodeName(node),
                                    at,
                                    IntStream.of(
                                                    graph.link(source, node),
                                                    graph.link(node, source),
                                                    graph.link(target, node),
                                                    graph.link(node, target))
                                            .mapToObj(tie)
                                            .collect(toList()))));
        }
    }

    private static Set<Integer> around(LinkGraph graph, int node) {
        return Stream.of(graph.out(), graph.in())
                .flatMap(list ->
                        IntStream.range(list.begin(node), list.end(node)).mapToObj(list::node))
                .collect(toSet());
    }

    public NamedEdge edge() {
        return edge;
    }

    /** Whether an edge also runs the other way. */
    public boolean isReturned() {
        return returned;
    }

    public List<Neighbour> neighbours() {
        return List.copyOf(neighbours);
    }
}
