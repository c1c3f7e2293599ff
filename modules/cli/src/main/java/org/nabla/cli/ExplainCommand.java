package org.nabla.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.Work;
import org.nabla.plugin.explain.Explanation;
import org.nabla.plugin.explain.ScoreExplanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "explain",
        description = "List the known edges that an edge conflicts with, and the paths that show it.",
        footer = "%nExample: nabla explain net.graphml --between TP53 MDM2 --out why.svg")
final class ExplainCommand extends QuestionCommand {
    @Mixin
    private TypeOptions types = new TypeOptions();

    @Override
    void checkEdgeCount(int named) {
        if (named != 1) {
            throw wrongCall("Name exactly one edge, with --edge or --between.");
        }
    }

    @Override
    Explanation ask(GraphModel model, List<Edge> edges, JsonObject summary, Work work) {
        ScoreExplanation answer = new ScoreExplanation(
                model, edges.get(0), types.isAnyGiven() || isGiven("--at") ? types.settings() : null, work);
        summary.addProperty("nabla", answer.nabla());
        return answer;
    }
}
