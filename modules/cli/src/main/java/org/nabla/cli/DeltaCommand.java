package org.nabla.cli;

import static org.nabla.io.text.Texts.say;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.Labels;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.core.Work;
import org.nabla.plugin.desktop.explain.Explanation;
import org.nabla.plugin.desktop.explain.SharedTypeCheck;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "delta",
        description = "Say whether some edges can share a type, and which of them prevent it.",
        footer = "%nExample: nabla delta net.graphml --edge e4 --edge e17 --between TP53 MDM2")
final class DeltaCommand extends QuestionCommand {
    @Option(
            names = "--type",
            paramLabel = "VALUE",
            description = "Also take every edge of this type; repeat it for several.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--type-column",
            paramLabel = "NAME",
            description = "Where the types are. Default: the evident column.")
    private @Nullable String column;

    @Override
    void checkEdgeCount(int named) {
        if (named == 0 && types.isEmpty()) {
            throw wrongCall(say("DeltaCommand.noEdgesNamed"));
        }
    }

    @Override
    List<Explanation> ask(GraphModel model, List<Edge> named, JsonObject summary, Work work) {
        List<Edge> edges = new ArrayList<>(named);
        if (!types.isEmpty()) {
            Snapshot snapshot = new Snapshot(Workspaces.scope(model, null));
            Labels labels = new TypedGraph(
                            snapshot,
                            new DetectionSettings()
                                    .novelty(false)
                                    .typeColumn(input.typeColumnFor(column))
                                    .knownTypes(types),
                            work.nested())
                    .labels();
            IntStream.range(0, snapshot.edgeCount())
                    .filter(edge -> labels.has(edge))
                    .mapToObj(snapshot::edge)
                    .forEach(edges::add);
        }
        SharedTypeCheck answer = new SharedTypeCheck(model, edges, work);
        summary.addProperty("delta", answer.delta());
        return List.of(answer);
    }
}
