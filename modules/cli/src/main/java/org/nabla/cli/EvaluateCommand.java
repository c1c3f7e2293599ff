package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.Trials;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.detection.Scores;
import org.nabla.io.network.Network;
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
        Network data = input.read(terminal, work.part(0, 0.1));
        TypedGraph graph = new TypedGraph(data, novelty.addTo(types.settings(input)), work.nested());
        types.check(graph.types(), Stream.empty());
        graph.notes().forEach(terminal::warn);
        List<String> tried = hidden == null
                ? graph.known()
                : hidden.stream().map(graph.types()::named).distinct().collect(toList());
        double models = 0.1 + 0.9 / (tried.size() + 1);
        Trials trials = new Trials(
                graph,
                tried,
                graph.known().size() < 2
                        ? null
                        : new Scores(graph.network(), graph.options(), work.part(0.1, models))
                                .noveltyScores()
                                .orElse(null),
                work.part(say("EvaluateCommand.trialPhase"), models, 1));
        if (trials.grades().isEmpty()) {
            throw new UnusableInputException(trials.skippedNote().orElseThrow());
        }
        trials.skippedNote().ifPresent(terminal::warn);
        if (json) {
            JsonObject byType = new JsonObject();
            trials.grades().forEach((type, grades) -> byType.add(type, JsonSummary.of(grades)));
            JsonObject summary = new JsonObject();
            summary.addProperty("type_column", graph.types().column().title());
            summary.add("hidden", byType);
            summary.add("used_columns", JsonSummary.texts(graph.columns().titles().stream()));
            input.describe(data, summary);
            terminal.json(summary);
        } else {
            terminal.table(Trials.HEADINGS, trials.rows(), 1);
            terminal.line("");
            terminal.paragraph(say(
                    "EvaluateCommand.inputSummary",
                    input.howRead(data),
                    graph.types().column().title(),
                    Trials.legend()));
        }
    }
}
