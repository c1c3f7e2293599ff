package org.nabla.plugin.generator;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.NodeDraft;
import org.nabla.analysis.Palette;
import org.nabla.core.Work;
import org.nabla.core.model.Attractiveness;
import org.nabla.core.model.LayeredLinks;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.Positions;

/** Writes a history into Gephi's import container. Frame i lasts from time i until just before i + 1. */
final class HistoryDrafts {
    /** Gephi's intervals are closed, so a frame must end before the next begins. */
    private static final double FRAME_LENGTH = 0.9999;

    private static final String ENERGY = "potential_energy";

    private final History history;
    private final ContainerLoader container;

    HistoryDrafts(History history, ContainerLoader container) {
        this.history = history;
        this.container = container;
    }

    /** Adds nothing before the last chance to cancel, because Gephi shows whatever the container holds. */
    void write(Work work) {
        container.setEdgeDefault(EdgeDirectionDefault.DIRECTED);
        container.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        container.setAllowParallelEdge(true);
        container.setAutoScale(false);
        NodeDraft[] nodes = nodes(work.part(0, 0.2));
        List<EdgeDraft> edges = edges(nodes, work.part(0.2, 1));
        Arrays.stream(nodes).forEach(container::addNode);
        edges.forEach(container::addEdge);
    }

    private NodeDraft[] nodes(Work work) {
        Attractiveness attractiveness = history.attractiveness;
        int count = attractiveness.nodeCount();
        List<String> columns = IntStream.rangeClosed(1, attractiveness.layerCount())
                .mapToObj(layer -> "attractiveness_c" + layer)
                .collect(toList());
        columns.forEach(column -> container.addNodeColumn(column, Integer.class));
        container.addNodeColumn(ENERGY, Long.class, history.isDynamic());
        List<long[]> potentials = history.states.stream()
                .map(state -> state.potentials(attractiveness))
                .collect(toList());
        int[] inDegree = new int[count];
        IntStream.range(0, history.last().size())
                .forEach(link -> inDegree[history.last().target(link)]++);
        double mostIn = Arrays.stream(inDegree).max().orElse(1);
        NodeDraft[] nodes = new NodeDraft[count];
        for (int i = 0; i < count; i++) {
            work.step(i, count);
            Node original = history.start == null ? null : history.start.snapshot.node(i);
            nodes[i] = container
                    .factory()
                    .newNodeDraft(original == null ? "n" + i : original.getId().toString());
            nodes[i].setLabel(original == null ? nodes[i].getId() : Names.of(original));
            nodes[i].setSize(
                    Positions.rounded(Positions.nodeSize(count) * (0.6 + 1.4 * Math.sqrt(inDegree[i] / mostIn))));
            place(nodes[i], attractiveness.rank(0, i), count);
            for (int layer = 0; layer < columns.size(); layer++) {
                nodes[i].setValue(columns.get(layer), attractiveness.of(layer, i));
            }
            for (int frame = 0; frame < potentials.size(); frame++) {
                if (history.isDynamic()) {
                    nodes[i].setValue(ENERGY, potentials.get(frame)[i], frame, frame + FRAME_LENGTH);
                } else {
                    nodes[i].setValue(ENERGY, potentials.get(frame)[i]);
                }
            }
        }
        return nodes;
    }

    /**
     * On a circle with the first layer's most attractive nodes at the top, so that opposite layers pull to opposite
     * poles.
     */
    private static void place(NodeDraft node, int rank, int count) {
        double angle = Math.PI * (rank - rank % 2 + 1) / count * (rank % 2 == 0 ? 1 : -1);
        double radius = Positions.usualSpan(count) / 2;
        node.setX(Positions.rounded(radius * StrictMath.sin(angle)));
        node.setY(Positions.rounded(radius * StrictMath.cos(angle)));
        node.setColor(Palette.NODE);
    }

    /** One edge for each pair, layer and label that ever occurs, with the frames in which it does. */
    private List<EdgeDraft> edges(NodeDraft[] nodes, Work work) {
        container.addEdgeColumn("relation", String.class);
        container.addEdgeColumn("truth", String.class);
        List<EdgeDraft> edges = new ArrayList<>();
        Map<Long, EdgeDraft> byKey = new HashMap<>();
        IdentityHashMap<EdgeDraft, BitSet> frames = new IdentityHashMap<>();
        for (int frame = 0; frame < history.states.size(); frame++) {
            LayeredLinks state = history.states.get(frame);
            for (int link = 0; link < state.size(); link++) {
                work.step((long) frame * state.size() + link, (long) history.states.size() * state.size());
                long key = (((long) state.source(link) * nodes.length + state.target(link)) * NetworkRecipe.MOST_LAYERS
                                        + state.layer(link))
                                * 2
                        + (history.labelled.get(link) ? 1 : 0);
                EdgeDraft edge = byKey.get(key);
                if (edge == null) {
                    edge = edge("e" + edges.size(), state, link, nodes);
                    edges.add(edge);
                }
                if (history.isDynamic()) {
                    byKey.put(key, edge);
                    frames.computeIfAbsent(edge, unseen -> new BitSet()).set(frame);
                }
            }
        }
        frames.forEach((edge, present) -> {
            for (int first = present.nextSetBit(0);
                    first >= 0;
                    first = present.nextSetBit(present.nextClearBit(first))) {
                edge.addInterval(first, present.nextClearBit(first) - 1 + FRAME_LENGTH);
            }
        });
        return edges;
    }

    private EdgeDraft edge(String id, LayeredLinks state, int link, NodeDraft[] nodes) {
        EdgeDraft edge = container.factory().newEdgeDraft(id);
        edge.setSource(nodes[state.source(link)]);
        edge.setTarget(nodes[state.target(link)]);
        String layer = history.layerNames.get(state.layer(link));
        edge.setValue("truth", layer);
        if (history.labelled.get(link)) {
            edge.setValue("relation", layer);
        }
        return edge;
    }
}
