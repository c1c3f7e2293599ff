package org.nabla.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.export.ScoresCsv;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.run.Outcome;
import org.nabla.cli.output.Drawing;
import org.nabla.cli.output.OutputFormat;
import org.nabla.cli.output.Outputs;
import org.nabla.cli.output.ProjectOutput;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.text.Texts;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.style.ColourBy;
import org.nabla.plugin.gephi.workspace.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.statistics.Findings;
import org.nabla.plugin.statistics.NablaStatistics;
import org.nabla.plugin.statistics.NablaStatisticsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "detect",
        description = "Score the edges of a network, and say which may be of a new type.",
        footer = "%nExample: nabla detect net.graphml --known binds --out scores.csv --report report.html")
final class DetectCommand extends NablaCommand {

    @Mixin
    private NetworkFile input = new NetworkFile();

    @Mixin
    private TypeOptions types = new TypeOptions();

    @Mixin
    private NoveltyOptions novelty = new NoveltyOptions();

    @Option(names = "--include-known", description = "Let known edges into D-Top, as the paper's experiments do.")
    private boolean includeKnown;

    @Option(
            names = "--truth-column",
            paramLabel = "NAME",
            description = "A column with the true types, to grade the scores against.")
    private @Nullable String truthColumn;

    @Option(
            names = "--colour",
            paramLabel = "SCORE",
            description = "Colour the edges by auto, nabla or novelty in graph files too. Pictures always are.")
    private @Nullable Score colour;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write csv, graphml, gexf, gephi, svg, pdf or png, by extension. Repeat it for several.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write the report.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print one JSON object instead of the summary.")
    private boolean json;

    @Override
    void run(Terminal terminal) {
        outputs.forEach(this::formatOf);
        if (colour == Score.NOVELTY) {
            refuseTogether("--colour", "--no-novelty");
        }
        checkWritable(Stream.concat(outputs.stream(), Stream.ofNullable(report)).collect(toList()), input.files());
        Work work = terminal.work();
        long start = System.nanoTime();
        // Building Gephi's graph takes longer than all the rest, so it is left out where no output needs it.
        boolean needsGraph = outputs.stream().anyMatch(output -> formatOf(output) != OutputFormat.CSV);
        Network data = needsGraph ? null : input.read(types.column(), terminal, work.part(0, 0.3));
        Workspace workspace = needsGraph ? input.open(types.column(), terminal, work.part(0, 0.3)) : input.workspace();
        double readSeconds = (System.nanoTime() - start) / 1e9;
        DetectionSettings settings = novelty.addTo(types.settings(input))
                .includeKnown(includeKnown)
                .truthColumn(truthColumn)
                .colourBy(colour);
        DetectionReport found = workspace == null
                ? detect(requireNonNull(data), settings, work.part(0.3, 0.9))
                : detect(workspace, settings, work.part(0.3, 0.9));
        found.warnings().forEach(terminal::warn);
        start = System.nanoTime();
        write(workspace, found, terminal, work.part(0.9, 1));
        if (json) {
            terminal.json(JsonSummary.of(found, input, readSeconds, (System.nanoTime() - start) / 1e9));
        } else {
            Summary.print(found, input.howRead(found.outcome().data()), terminal);
        }
    }

    private static DetectionReport detect(Network data, DetectionSettings settings, Work work) {
        Outcome outcome = new Outcome(data, settings, work);
        return new DetectionReport(outcome, new Digest(outcome), outcome.notes(), List.of());
    }

    private DetectionReport detect(Workspace workspace, DetectionSettings settings, Work work) {
        NablaStatistics statistics =
                service(StatisticsBuilder.class, NablaStatisticsBuilder.class).getStatistics();
        statistics.setSettings(settings);
        Findings findings = statistics.detect(Workspaces.model(workspace), work);
        if (outputs.stream().anyMatch(output -> formatOf(output) == OutputFormat.GEPHI)) {
            ProjectOutput.addReportAndFilter(workspace, statistics);
        }
        return findings.report();
    }

    private void write(@Nullable Workspace workspace, DetectionReport found, Terminal terminal, Work work) {
        if (report != null) {
            WholeFile.writeText(report, out -> out.write(found.standalone()));
            terminal.note(Texts.of(DetectCommand.class, "wrote", report));
        }
        Outcome outcome = found.outcome();
        if (workspace == null) {
            for (Path output : outputs) {
                ScoresCsv.of(outcome)
                        .write(
                                output,
                                work.part(Texts.of(DetectCommand.class, "writingPhase", output.getFileName()), 0, 1));
                terminal.note(Texts.of(DetectCommand.class, "wrote", output));
            }
            return;
        }
        GraphModel model = Workspaces.model(workspace);
        new Outputs(
                        workspace,
                        (file, part) -> ScoresCsv.of(outcome, new Snapshot(model.getGraph()))
                                .write(file, part),
                        () -> Drawing.ofScores(model, ColourBy.of(outcome, colour == null ? Score.AUTO : colour)))
                .write(outputs, work, terminal::note);
    }
}
