package org.nabla.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.run.Trials;
import org.nabla.plugin.run.TypedGraph;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Hide each known type in turn, and show how well the scores find it.",
        footer = "%nExample: nabla evaluate net.tsv --hide binds")
final class EvaluateCommand extends NablaCommand {
    @Mixin
    private NetworkFile input = new NetworkFile();

    @Mixin
    private TypeOptions types = new TypeOptions();

    @Mixin
    private NoveltyOptions novelty = new NoveltyOptions();

    @Option(
            names = "--hide",
            paramLabel = "VALUE",
            description = "Try only this type; repeat it for several. Default: every known type.")
    private @Nullable List<String> hidden;

    @Option(names = "--json", description = "Print one JSON object instead of the table.")
    private boolean json;

    @Override
    void run(Terminal terminal) {
        Work work = terminal.work();
        GraphModel model = Workspaces.model(input.open(terminal, work.part(0, 0.1)));
        DetectionSettings settings = novelty.addTo(types.settings());
        TypedGraph graph = TypedGraph.inScope(model, settings, work.nested());
        graph.types.notes(graph.known).forEach(terminal::warn);
        Trials trials = new Trials(
                graph,
                hidden == null ? graph.known : graph.types.known(hidden),
                settings,
                work.part("Hiding each type", 0.1, 1));
        if (trials.grades().isEmpty()) {
            throw new UnusableInputException(trials.skippedNote().orElseThrow());
        }
        trials.skippedNote().ifPresent(terminal::warn);
        if (json) {
            JsonObject byType = new JsonObject();
            trials.grades().forEach((type, grades) -> byType.add(type, JsonSummary.of(grades)));
            JsonObject summary = new JsonObject();
            summary.addProperty("type_column", graph.types.source().title());
            summary.add("hidden", byType);
            terminal.json(summary);
        } else {
            terminal.table(Trials.HEADINGS, trials.rows(), 1);
            terminal.line("");
            terminal.paragraph(
                    "The types are in " + Words.quote(graph.types.source().title()) + ". " + Trials.LEGEND);
        }
    }
}
