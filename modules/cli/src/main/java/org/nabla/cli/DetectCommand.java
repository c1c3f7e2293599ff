package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.export.ScoresCsv;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.run.Outcome;
import org.nabla.cli.output.OutputFormat;
import org.nabla.cli.output.Outputs;
import org.nabla.cli.output.ProjectOutput;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.text.Texts;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.Snapshot;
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

    @Option(
            names = "--summary-by",
            paramLabel = "COLUMN",
            description = "Pictures show the types between the values of this node column.")
    private @Nullable String summaryBy;

    @Option(names = "--to-check", paramLabel = "FILE.csv", description = "Write a sheet of the edges to look up next.")
    private @Nullable Path toCheck;

    @Option(
            names = "--checks",
            paramLabel = "FILE",
            description = "Read such a sheet back, with its answers in checked_type. Repeat it for several.")
    private List<Path> checks = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object instead of the summary.")
    private boolean json;

    @Override
    void run(Terminal terminal) {
        outputs.forEach(this::formatOf);
        if (colour == Score.NOVELTY) {
            refuseTogether("--colour", "--no-novelty");
        }
        refuseTogether("--inside", "--no-novelty");
        checkWritable(
                Stream.of(outputs.stream(), Stream.ofNullable(report), Stream.ofNullable(toCheck))
                        .flatMap(files -> files)
                        .collect(toList()),
                Stream.concat(input.files().stream(), checks.stream()).collect(toList()));
        Work work = terminal.work();
        long start = System.nanoTime();
        // Building Gephi's graph takes longer than all the rest, so it is left out where no output needs it.
        Network data = outputs.stream().anyMatch(output -> formatOf(output).needsGephi())
                ? new Snapshot(Workspaces.scope(
                        Workspaces.model(input.open(types.column(), terminal, work.part(0, 0.3))), null))
                : input.read(types.column(), terminal, work.part(0, 0.3));
        Workspace workspace = input.workspace();
        double readSeconds = (System.nanoTime() - start) / 1e9;
        Optional.ofNullable(summaryBy).ifPresent(title -> Figure.nodeColumn(data, title));
        LookUpSheet sheets = new LookUpSheet(data, checks, work.nested());
        input.warn(sheets.notes(), terminal);
        DetectionSettings settings = novelty.addTo(types.settings(input))
                .includeKnown(includeKnown)
                .truthColumn(truthColumn)
                .colourBy(colour);
        DetectionReport found = workspace == null
                ? detect(data, sheets, settings, work.part(0.3, 0.9))
                : detect(workspace, (Snapshot) data, sheets, settings, work.part(0.3, 0.9));
        found.warnings().forEach(terminal::warn);
        start = System.nanoTime();
        write(workspace, found, terminal, work.part(0.9, 1));
        if (json) {
            terminal.json(JsonSummary.of(found, input, readSeconds, (System.nanoTime() - start) / 1e9));
        } else {
            Summary.print(found, input.howRead(found.outcome().data()), terminal);
        }
    }

    private static DetectionReport detect(Network data, LookUpSheet sheets, DetectionSettings settings, Work work) {
        Fit fit = new Fit(data, settings, work.part(0, 0.97));
        Outcome outcome = fit.given(fit.checkedTypes().with(sheets.answers()), work.part(0.97, 1));
        return new DetectionReport(outcome, new Digest(outcome), outcome.notes(), List.of());
    }

    private DetectionReport detect(
            Workspace workspace, Snapshot data, LookUpSheet sheets, DetectionSettings settings, Work work) {
        GraphModel model = Workspaces.model(workspace);
        CheckColumn.write(
                model,
                sheets.answers().entrySet().stream()
                        .collect(toMap(answer -> data.edge(answer.getKey()), Map.Entry::getValue)));
        NablaStatistics statistics =
                service(StatisticsBuilder.class, NablaStatisticsBuilder.class).getStatistics();
        statistics.setSettings(settings);
        Findings findings = statistics.detect(model, work);
        if (outputs.stream().anyMatch(output -> formatOf(output) == OutputFormat.GEPHI)) {
            ProjectOutput.addReportAndFilter(workspace, statistics);
        }
        return findings.report();
    }

    private void write(@Nullable Workspace workspace, DetectionReport found, Terminal terminal, Work work) {
        Outcome outcome = found.outcome();
        if (report != null) {
            WholeFile.writeText(report, out -> out.write(found.standalone()));
            terminal.note(Texts.of(DetectCommand.class, "wrote", report));
        }
        if (toCheck != null) {
            LookUpSheet.write(outcome, toCheck);
            terminal.note(Texts.of(DetectCommand.class, "wrote", toCheck));
        }
        new Outputs(
                        workspace,
                        (file, part) -> ScoresCsv.of(
                                        outcome,
                                        workspace == null
                                                ? outcome.data()
                                                : new Snapshot(Workspaces.model(workspace)
                                                        .getGraph()))
                                .write(file, false, part),
                        part -> Figure.of(
                                outcome,
                                found.digest(),
                                colour == null ? Score.AUTO : colour,
                                input.name(),
                                summaryBy,
                                part))
                .write(outputs, work, terminal::note);
    }
}
