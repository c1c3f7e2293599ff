package org.nabla.cli;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.jspecify.annotations.Nullable;
import org.nabla.cli.output.CsvOutput;
import org.nabla.cli.output.Drawing;
import org.nabla.cli.output.OutputFormat;
import org.nabla.cli.output.Outputs;
import org.nabla.cli.output.ProjectOutput;
import org.nabla.cli.output.WholeFile;
import org.nabla.core.Work;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.report.TopEdges;
import org.nabla.plugin.report.TruthTable;
import org.nabla.plugin.report.Verdict;
import org.nabla.plugin.run.Outcome;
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
    private static final int TOP_EDGES = 10;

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
        checkWritable(Stream.concat(outputs.stream(), Stream.ofNullable(report)).collect(toList()), input.path);
        Work work = terminal.work();
        long start = System.nanoTime();
        Workspace workspace = input.open(terminal, work.part(0, 0.3));
        double readSeconds = (System.nanoTime() - start) / 1e9;

        NablaStatistics statistics =
                service(StatisticsBuilder.class, NablaStatisticsBuilder.class).getStatistics();
        statistics.setSettings(novelty.addTo(types.settings())
                .includeKnown(includeKnown)
                .truthColumn(truthColumn)
                .colourBy(colour));
        Findings findings = statistics.detect(Workspaces.model(workspace), work.part(0.3, 0.9));
        findings.warnings().forEach(terminal::warn);

        start = System.nanoTime();
        write(workspace, statistics, findings, terminal, work.part(0.9, 1));
        if (json) {
            terminal.json(JsonSummary.of(findings, input.notes, readSeconds, (System.nanoTime() - start) / 1e9));
        } else {
            print(findings.outcome(), terminal);
        }
    }

    private void write(
            Workspace workspace, NablaStatistics statistics, Findings findings, Terminal terminal, Work work) {
        if (report != null) {
            WholeFile.writeText(report, out -> out.write(findings.standaloneReport()));
            terminal.note("Wrote " + report);
        }
        Outcome outcome = findings.outcome();
        if (outputs.stream().anyMatch(output -> formatOf(output) == OutputFormat.GEPHI)) {
            ProjectOutput.addReportAndFilter(workspace, statistics);
        }
        new Outputs(
                        workspace,
                        () -> CsvOutput.ofScores(Workspaces.model(workspace), outcome),
                        () -> Drawing.ofScores(outcome, outcome.resolve(colour == null ? Score.AUTO : colour)))
                .write(outputs, work, terminal::note);
    }

    private static void print(Outcome outcome, Terminal terminal) {
        Verdict verdict = new Verdict(outcome);
        terminal.line(verdict.headline());
        terminal.line("");
        terminal.paragraph("Read " + Words.count(outcome.graph.snapshot.nodeCount(), "node") + " and "
                + Words.count(outcome.graph.snapshot.size(), "edge") + ". The types are in "
                + Words.quote(outcome.graph.types.source().title()) + ", and the known ones are "
                + Words.quote(outcome.graph.known) + ".");
        verdict.points().forEach((lead, text) -> terminal.paragraph(lead + " " + text));
        TopEdges top = new TopEdges(outcome, TOP_EDGES);
        if (!top.rows.isEmpty()) {
            terminal.line("");
            terminal.line(top.title);
            terminal.table(top.headings, top.rows, TopEdges.TEXT_COLUMNS);
        }
        if (outcome.truth != null) {
            terminal.line("");
            terminal.line(TruthTable.TITLE);
            terminal.table(TruthTable.HEADINGS, TruthTable.rows(outcome.truth), 1);
        }
    }
}
