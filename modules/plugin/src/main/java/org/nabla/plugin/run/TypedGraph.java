package org.nabla.plugin.run;

import java.util.List;
import java.util.function.IntFunction;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.plugin.graph.EdgeTypes;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.TypeSource;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;

/** A snapshot together with the user's choice of type column and known types, both checked. */
public final class TypedGraph {
    public final Snapshot snapshot;
    public final EdgeTypes types;
    public final List<String> known;
    public final TypedNetwork network;
    final double indexSeconds;
    private final IntFunction<int[]> knownOfEdge;

    public TypedGraph(GraphModel model, Snapshot snapshot, DetectionSettings settings, Work work) {
        this.snapshot = snapshot.requireEdges();
        types = new EdgeTypes(snapshot, TypeSource.choose(model, settings.typeColumn(), snapshot.edges()), work);
        known = types.known(settings.knownTypes());
        knownOfEdge = types.numbered(known);
        long start = System.nanoTime();
        network = snapshot.network(knownOfEdge, known.size());
        indexSeconds = (System.nanoTime() - start) / 1e9;
        work.report(1);
    }

    public static TypedGraph inScope(GraphModel model, DetectionSettings settings, Work work) {
        return new TypedGraph(model, new Snapshot(Workspaces.scope(model, settings.visibleOnly())), settings, work);
    }

    public boolean hasKnownType(int edge) {
        return knownOfEdge.apply(edge).length > 0;
    }

    static DetectionOptions options(DetectionSettings settings) {
        return new DetectionOptions(
                settings.poolKnown(),
                settings.includeKnown(),
                settings.novelty(),
                settings.labelling(),
                settings.seed());
    }
}
