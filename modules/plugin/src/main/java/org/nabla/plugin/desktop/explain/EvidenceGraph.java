package org.nabla.plugin.desktop.explain;

import java.awt.Color;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.nabla.analysis.Palette;
import org.nabla.plugin.gephi.graph.EdgeCopies;
import org.nabla.plugin.gephi.graph.ImportDamage;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.Positions;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.style.Styling;

/** Shows the edges of an explanation in a workspace of their own, which leaves the user's graph and filters alone. */
public final class EvidenceGraph {
    private static final Map<Explanation.Role, Color> COLOURS = Map.of(
            Explanation.Role.ASKED,
            Palette.FOUND,
            Explanation.Role.CONFLICTING,
            Palette.HIGH,
            Explanation.Role.ALIKE,
            Palette.HIGH,
            Explanation.Role.PATH,
            Palette.NODE);

    private static final Map<Explanation.Role, Double> THICKNESS =
            Map.of(Explanation.Role.PATH, 1.0, Explanation.Role.ASKED, 3.0);

    private EvidenceGraph() {}

    public static Workspace show(String name, Map<Edge, Explanation.Role> roles) {
        Workspace shown = Workspaces.create(name, workspace -> {
            GraphModel model = Workspaces.model(workspace);
            Locks.writing(model, () -> model.getEdgeTable().addColumn("role", String.class));
            EdgeCopies copies = new EdgeCopies(model);
            roles.forEach((edge, part) -> copies.add(
                            edge, COLOURS.getOrDefault(part, Palette.KNOWN), THICKNESS.getOrDefault(part, 1.5))
                    .setAttribute("role", part.name().toLowerCase(Locale.ROOT)));
            Node[] nodes = model.getGraph().getNodes().toArray();
            Arrays.stream(nodes).forEach(node -> node.setSize(Positions.nodeSize(nodes.length)));
            Positions.circle(nodes);
            ImportDamage.ruleOut(model);
        });
        Styling.reveal(shown);
        return shown;
    }
}
