package org.nabla.cli;

import static org.nabla.io.text.Texts.say;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.Work;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.desktop.explain.Explanation;
import org.nabla.plugin.desktop.explain.NoveltyExplanation;
import org.nabla.plugin.desktop.explain.ScoreExplanation;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.statistics.NablaStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "explain",
        description = "Say what is unusual about an edge, and which labelled edges it is like or conflicts with.",
        footer = "%nExample: nabla explain net.graphml --between TP53 MDM2 --out why.svg")
final class ExplainCommand extends QuestionCommand {
    @Mixin
    private TypeOptions types = new TypeOptions();

    @Override
    void checkEdgeCount(int named) {
        if (named != 1) {
            throw wrongCall(say("ExplainCommand.needsOneEdge"));
        }
    }

    @Mixin
    private NoveltyOptions novelty = new NoveltyOptions();

    @Override
    List<Explanation> ask(GraphModel model, List<Edge> edges, JsonObject summary, Work work) {
        if (types.isAnyGiven()
                || novelty.isAnyGiven()
                || isGiven("--at")
                || ScoreColumns.in(model).lastRun().isEmpty()) {
            NablaStatistics statistics = new NablaStatistics();
            statistics.setSettings(novelty.addTo(types.settings(input)));
            statistics.detect(model, work.part(0, 0.7));
        }
        Edge edge = edges.get(0);
        List<Explanation> answers = NoveltyExplanation.leadingFirst(model, edge, null, work.part(0.7, 1));
        ScoreColumns columns = ScoreColumns.in(model);
        for (Explanation answer : answers) {
            if (answer instanceof NoveltyExplanation) {
                Arrays.stream(ScoreColumn.values())
                        .filter(column -> column.family() != ScoreColumn.Family.CONFLICTS
                                && column != ScoreColumn.LIKELY_TYPE
                                && column != ScoreColumn.LIKELY_TYPE_P)
                        .forEach(column -> summary.add(
                                column.title(), new Gson().toJsonTree(ScoreColumns.cell(edge, columns.get(column)))));
                summary.add("unusual", JsonSummary.texts(((NoveltyExplanation) answer).unusual().stream()));
                summary.add("alike", new Gson().toJsonTree(rows(answer)));
            } else {
                summary.addProperty("nabla", ((ScoreExplanation) answer).nabla());
            }
        }
        return answers;
    }
}
