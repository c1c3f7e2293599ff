package org.nabla.plugin.statistics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.plugin.graph.EdgeTypes;
import org.nabla.plugin.graph.ImportDamage;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.TypeSource;
import org.nabla.plugin.graph.Workspaces;

/**
 * What the settings panel needs to know about a graph. It takes a while on a large one, so it is made off the UI
 * thread.
 */
final class TypeCensus {
    final EdgeTypes types;
    final int edgeCount;
    final List<String> damage;

    /** Without a source, it takes the preferred one if that holds types, or else the likeliest. */
    TypeCensus(GraphModel model, boolean visibleOnly, @Nullable TypeSource chosen, @Nullable TypeSource preferred) {
        Snapshot snapshot = new Snapshot(Workspaces.scope(model, visibleOnly));
        Edge[] edges = snapshot.edges();
        TypeSource source = chosen;
        if (source == null) {
            List<TypeSource> candidates = TypeSource.candidates(model, edges);
            source = candidates.stream()
                    .filter(candidate -> preferred != null && candidate.id().equals(preferred.id()))
                    .findFirst()
                    .orElse(candidates.isEmpty() ? TypeSource.all(model).get(0) : candidates.get(0));
        }
        types = new EdgeTypes(snapshot, source, Work.unobserved());
        edgeCount = edges.length;
        damage = ImportDamage.signs(model, edges);
    }

    long unlabelled(List<String> known) {
        IntFunction<int[]> ofEdge = types.numbered(known);
        return IntStream.range(0, edgeCount)
                .filter(edge -> ofEdge.apply(edge).length == 0)
                .count();
    }
}
