package org.nabla.plugin.gephi.graph;

import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.io.network.TypeColumns;

/** Recognises what Gephi's ordinary importers do to a typed network. */
public final class ImportDamage {
    private static final String WHOLE = "org.nabla.importedWhole";
    private static final String REMEDY = say("ImportDamage.remedy");

    private ImportDamage() {}

    /** Records that the graph came through our own import or generator, so that it raises no suspicion. */
    public static void ruleOut(GraphModel model) {
        model.getGraph().setAttribute(WHOLE, true);
    }

    public static List<String> signs(GraphModel model, Snapshot snapshot) {
        Edge[] edges = snapshot.edges();
        if (model.getGraph().getAttribute(WHOLE) != null || edges.length == 0) {
            return List.of();
        }
        List<String> signs = new ArrayList<>();
        if (!model.getEdgeTable().getColumn("weight").isDynamic()) {
            long heavy =
                    Arrays.stream(edges).filter(edge -> edge.getWeight() > 1).count();
            if (heavy > 0
                    && heavy <= edges.length / 2
                    && Arrays.stream(edges).allMatch(edge -> edge.getWeight() >= 1 && edge.getWeight() % 1 == 0)) {
                signs.add(say("ImportDamage.mergedEdges", heavy, REMEDY));
            }
        }
        if (edges.length <= 10 && model.getGraph().getNodeCount() > 2 * edges.length) {
            signs.add(say("ImportDamage.droppedEdges", REMEDY));
        }
        if (TypeColumns.candidates(snapshot).isEmpty()) {
            signs.add(say("ImportDamage.droppedTypeColumn", REMEDY));
        }
        return signs;
    }
}
