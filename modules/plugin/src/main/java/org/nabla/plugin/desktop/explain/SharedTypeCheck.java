package org.nabla.plugin.desktop.explain;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.Work;
import org.nabla.core.conflict.DeltaProperty;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;

/** Δ(E) for a set of edges, and the residue δ(E) if they cannot share a type. Paths use all edges of the graph. */
public final class SharedTypeCheck implements Explanation {
    private final int askedCount;
    private final List<Edge> residue;

    public SharedTypeCheck(GraphModel model, Collection<Edge> asked, Work work) {
        Set<Edge> wanted = Set.copyOf(asked);
        Snapshot snapshot = new Snapshot(Workspaces.scope(model, null));
        int[] chosen = {0};
        int[] other = {};
        TypedNetwork network = snapshot.typed(edge -> wanted.contains(snapshot.edge(edge)) ? chosen : other, 1);
        BitSet left = new BitSet();
        Arrays.stream(DeltaProperty.residue(network.graph(), network.seeds(0), work))
                .forEach(left::set);
        askedCount =
                (int) Arrays.stream(snapshot.edges()).filter(wanted::contains).count();
        if (askedCount < wanted.size()) {
            throw unusable("SharedTypeCheck.absentAtMoment");
        }
        residue = IntStream.range(0, snapshot.edgeCount())
                .filter(edge -> left.get(network.forward(edge)) || left.get(network.backward(edge)))
                .mapToObj(snapshot::edge)
                .filter(wanted::contains)
                .collect(toList());
    }

    /** 1 if the edges can share a type, and else 0. */
    public int delta() {
        return residue.isEmpty() ? 1 : 0;
    }

    @Override
    public String headline() {
        return say(
                "SharedTypeCheck.headline",
                (residue.isEmpty() ? "Yes: " : "No: ")
                        + (askedCount == 1
                                ? say("SharedTypeCheck.oneEdge")
                                : say("SharedTypeCheck.severalEdges", askedCount))
                        + (residue.isEmpty() ? " can" : " cannot"),
                delta());
    }

    @Override
    public List<String> paragraphs() {
        return List.of(
                residue.isEmpty()
                        ? say("SharedTypeCheck.compatible")
                        : say("SharedTypeCheck.incompatible", residue.size()),
                say("SharedTypeCheck.caveat"));
    }

    @Override
    public List<String> headings() {
        return List.of(
                say("SharedTypeCheck.idHeading"),
                say("SharedTypeCheck.sourceHeading"),
                say("SharedTypeCheck.targetHeading"));
    }

    @Override
    public int rowCount() {
        return residue.size();
    }

    @Override
    public List<String> row(int row) {
        Edge edge = residue.get(row);
        return List.of(edge.getId().toString(), Names.of(edge.getSource()), Names.of(edge.getTarget()));
    }

    @Override
    public Map<Edge, Role> edges(IntStream rows) {
        Map<Edge, Role> roles = new LinkedHashMap<>();
        rows.forEach(row -> roles.put(residue.get(row), Role.CONFLICTING));
        return roles;
    }
}
