package org.nabla.plugin.generator;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.core.Work;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.model.LayeredLinks;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.gephi.graph.Snapshot;

/** A user's network as G(0). Each type is a layer, the commonest first, and the edges without a type are the last. */
final class StartNetwork {
    private static final String UNTYPED = say("StartNetwork.untypedLayer");

    final Snapshot snapshot;
    final List<String> layerNames;
    final LayeredLinks links;
    final int selfLoops;

    StartNetwork(GraphModel model, @Nullable String typeColumn, Work work) {
        snapshot = new Snapshot(model.getGraph());
        if (snapshot.edgeCount() == 0) {
            throw unusable("StartNetwork.noEdges");
        }
        EdgeTypes types = new EdgeTypes(TypeColumns.choose(snapshot, typeColumn), work);
        List<String> names = new ArrayList<>(types.knownByDefault());
        IntFunction<int[]> typesOfEdge = types.numbered(names);
        int[] untyped = {names.size()};
        names.add(UNTYPED);
        TypedNetwork network = snapshot.typed(
                edge -> typesOfEdge.apply(edge).length > 0 ? typesOfEdge.apply(edge) : untyped, names.size());
        layerNames = network.seedCount(untyped[0]) > 0 ? names : names.subList(0, untyped[0]);
        LinkGraph graph = network.graph();
        TIntArrayList sources = new TIntArrayList();
        TIntArrayList targets = new TIntArrayList();
        TIntArrayList layers = new TIntArrayList();
        int loops = 0;
        for (int layer = 0; layer < layerNames.size(); layer++) {
            for (int link : network.seeds(layer)) {
                if (graph.source(link) == graph.target(link)) {
                    loops++;
                } else {
                    sources.add(graph.source(link));
                    targets.add(graph.target(link));
                    layers.add(layer);
                }
            }
        }
        if (sources.isEmpty()) {
            throw unusable("StartNetwork.onlyLoops");
        }
        selfLoops = loops;
        links = new LayeredLinks(sources.toArray(), targets.toArray(), layers.toArray());
    }
}
