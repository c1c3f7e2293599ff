package org.nabla.cli;

import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.generator.spi.Generator;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.cli.output.GraphFigures;
import org.nabla.cli.output.Outputs;
import org.nabla.core.Work;
import org.nabla.plugin.generator.DegradationEvolutionGenerator;
import org.nabla.plugin.generator.NetworkRecipe;
import org.nabla.plugin.gephi.graph.EdgeTableFile;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.importer.NetworkImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Make a degradation-evolution network with a hidden edge type.",
        footer = "%nExample: nabla generate --nodes 100 --edges 800 --nu 0.2 --out model.graphml")
final class GenerateCommand extends NablaCommand {
    private final NetworkRecipe recipe = new NetworkRecipe();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            order = 0,
            description = "Write csv, graphml, gexf, gephi, svg, pdf or png, by extension. Repeat it for several.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--nodes", paramLabel = "N", order = 1, description = "Default: 40.")
    private @Nullable Integer nodes;

    @Option(names = "--edges", paramLabel = "M", order = 2, description = "Default: 240.")
    private @Nullable Integer edges;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            order = 3,
            description = "The share of the edges in the hidden layer C2. Default: 0.1.")
    private @Nullable Double alpha;

    @Option(
            names = "--nu",
            paramLabel = "V",
            order = 4,
            description = "Where to stop, from 0 (fully evolved, the default) to 1 (fully degraded).")
    private @Nullable Double nu;

    @Option(
            names = "--labelled",
            paramLabel = "SHARE",
            order = 5,
            description = "The share of each known layer whose relation is filled in. Default: 0.5.")
    private @Nullable Double labelled;

    @Option(names = "--seed", paramLabel = "N", order = 6, description = "The random seed. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--steps",
            paramLabel = "T",
            order = 7,
            description = "Stop after T steps instead of at --nu. A negative T degrades.")
    private @Nullable Long steps;

    @Option(
            names = "--frames",
            paramLabel = "N",
            order = 8,
            description = "Make a dynamic graph of N states from nu = 1 to nu = 0, as gexf or gephi.")
    private int frames;

    @Option(
            names = "--shares",
            paramLabel = "S",
            split = ",",
            order = 9,
            description = "One layer for each share, such as 5,3,2, instead of --alpha.")
    private List<Double> shares = new ArrayList<>();

    @Option(
            names = "--hidden-layers",
            paramLabel = "N",
            order = 10,
            description = "How many of the last layers get no labels. Default: 1.")
    private @Nullable Integer hiddenLayers;

    @Option(names = "--attractiveness", paramLabel = "HOW", order = 11, description = "opposite (default) or random.")
    private Orders attractiveness = Orders.OPPOSITE;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            order = 12,
            description = "Start from this typed network instead of a random one.")
    private @Nullable Path from;

    @Option(
            names = "--type-column",
            paramLabel = "NAME",
            order = 13,
            description = "Where the types of --from are. Default: the evident column.")
    private @Nullable String typeColumn;

    private enum Orders {
        OPPOSITE,
        RANDOM
    }

    @Override
    void run(Terminal terminal) {
        checkCall();
        Optional.ofNullable(nodes).ifPresent(recipe::nodes);
        Optional.ofNullable(edges).ifPresent(recipe::edges);
        Optional.ofNullable(alpha).ifPresent(recipe::alpha);
        Optional.ofNullable(nu).ifPresent(recipe::nu);
        Optional.ofNullable(labelled).ifPresent(recipe::labelled);
        recipe.seed(seed)
                .steps(steps)
                .frames(frames)
                .shares(shares)
                .hiddenLayers(hiddenLayers)
                .randomAttractiveness(attractiveness == Orders.RANDOM);
        Work work = terminal.work();
        Workspace start = null;
        if (from != null) {
            NetworkImport reading = new NetworkImport(from);
            start = reading.open(work.part(0, 0.1));
            reading.notes().forEach(terminal::warn);
            recipe.start(Workspaces.model(start), typeColumn);
        }
        DegradationEvolutionGenerator generator = service(Generator.class, DegradationEvolutionGenerator.class);
        generator.setRecipe(recipe);
        String summary = generator.generateWorkspace(work.part(0.1, 0.9));
        Workspace workspace = Workspaces.projects().getCurrentWorkspace();
        Optional.ofNullable(start).ifPresent(Workspaces.projects()::deleteWorkspace);
        GraphModel model = Workspaces.model(workspace);
        new Outputs(
                        workspace,
                        (file, part) -> EdgeTableFile.write(file, model, "relation", "truth"),
                        part -> GraphFigures.ofLayers(model, part))
                .write(outputs, work.part(0.9, 1), terminal::note);
        terminal.line(summary);
    }

    private void checkCall() {
        refuseTogether("--from", "--nodes", "--edges", "--alpha", "--shares");
        refuseTogether("--frames", "--nu", "--steps");
        refuseTogether("--steps", "--nu");
        refuseTogether("--shares", "--alpha");
        if (typeColumn != null && from == null) {
            throw wrongCall(say("GenerateCommand.typeColumnWithoutFrom"));
        }
        for (Path output : outputs) {
            if (!formatOf(output).holdsTime() && frames > 0) {
                throw wrongCall(say("GenerateCommand.formatWithoutTime", output));
            }
        }
        checkWritable(outputs, from == null ? List.of() : List.of(from));
    }
}
