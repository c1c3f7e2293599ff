package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.export.ScoresCsv;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.pipeline.Changes;
import org.nabla.analysis.pipeline.Resumed;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.Sheet;
import org.nabla.analysis.study.SheetIntake;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyLock;
import org.nabla.analysis.study.StudyMerge;
import org.nabla.cli.output.OutputFormat;
import org.nabla.cli.output.Outputs;
import org.nabla.cli.output.ProjectOutput;
import org.nabla.core.Work;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Study;
import org.nabla.io.network.Network;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.session.Overwriting;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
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

    @Mixin
    private StudyOptions study = new StudyOptions();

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
            description =
                    "Write csv, xlsx, graphml, gexf, gephi, svg, pdf or png, by extension. Repeat it for several.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write the report.")
    private @Nullable Path report;

    @Option(
            names = "--summary-by",
            paramLabel = "COLUMN",
            description = "Pictures show the types between the values of this node column.")
    private @Nullable String summaryBy;

    @Option(names = "--whole-network", description = "Pictures show the whole network, in place of the finding.")
    private boolean wholeNetwork;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of pictures.")
    private @Nullable String title;

    @Option(
            names = "--to-check",
            paramLabel = "FILE",
            description = "Write a sheet of the edges to look up next: csv or xlsx.")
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
        study.chooseFile(input.path, toCheck != null || !checks.isEmpty(), terminal);
        Path file = study.file;
        if (file == null) {
            detect(terminal);
        } else {
            StudyLock.holding(file, () -> terminal.note(say("DetectCommand.waiting", file)), () -> detect(terminal));
        }
    }

    private List<Path> written() {
        return Stream.of(outputs.stream(), Stream.ofNullable(report), Stream.ofNullable(toCheck))
                .flatMap(files -> files)
                .collect(toList());
    }

    private void detect(Terminal terminal) {
        Optional<StoredStudy> stored = study.load();
        Map<String, String> lastOptions = stored.map(last -> last.input.options).orElse(Map.of());
        Path studyFile = study.file;
        if (studyFile != null) {
            input.options = ReadFlags.recalled(input, lastOptions, studyFile, study::isForgotten);
        }
        checkNames(
                Stream.concat(written().stream(), Stream.ofNullable(study.file)).collect(toList()),
                Stream.of(input.files().stream(), checks.stream(), types.files())
                        .flatMap(files -> files)
                        .collect(toList()));
        Work work = terminal.work();
        List<Sheet> sheets =
                checks.stream().map(file -> Sheet.read(file, work.nested())).collect(toList());
        long start = System.nanoTime();
        Network data = read(terminal, work.part(0, 0.3));
        double readSeconds = (System.nanoTime() - start) / 1e9;
        Optional.ofNullable(summaryBy).ifPresent(title -> Figure.nodeColumn(data, title));
        Optional<GraphModel> model = Optional.ofNullable(input.workspace()).map(Workspaces::model);
        Optional<DetectionSettings> last =
                stored.map(StoredStudy::settings).or(() -> model.flatMap(ProjectStudy::settings));
        Run run = Run.of(data, settings(last, data), fit -> resume(fit, stored, sheets, terminal), work.part(0.3, 0.9));
        Result answered = study.addingCards(run.result(), work.nested());
        written().forEach(file -> Overwriting.check(file, answered.study(), work.nested()));
        LookUpSheet sheet = toCheck == null ? null : new LookUpSheet(answered, toCheck, work.nested());
        run = run.with(sheet == null ? answered : sheet.asked());
        study.save(
                run.result(),
                studyFile == null ? Map.of() : ReadFlags.toRemember(input, lastOptions, studyFile),
                terminal);
        DetectionReport found = publish(run);
        found.run().warnings().forEach(terminal::warn);
        start = System.nanoTime();
        write(found, sheet, terminal, work.part(0.9, 1));
        if (json) {
            terminal.json(JsonSummary.of(found.run(), input, readSeconds, (System.nanoTime() - start) / 1e9));
        } else {
            PrintedSummary.print(found.run(), input.howRead(data), terminal);
        }
    }

    @Override
    boolean writesWorkbooks() {
        return true;
    }

    private boolean writes(OutputFormat format) {
        return outputs.stream().anyMatch(output -> formatOf(output) == format);
    }

    /** Building Gephi's graph takes longer than all the rest, so it is left out where no output needs it. */
    private Network read(Terminal terminal, Work work) {
        return outputs.stream().anyMatch(output -> formatOf(output).needsGephi())
                ? new Snapshot(Workspaces.scope(Workspaces.model(input.open(terminal, work)), null))
                : input.read(terminal, work);
    }

    private DetectionSettings settings(Optional<DetectionSettings> last, Network data) {
        DetectionSettings given = novelty.addTo(types.settings(input))
                .includeKnown(includeKnown)
                .truthColumn(truthColumn)
                .colourBy(colour);
        return last.map(earlier -> study.completed(given, types, earlier, data, this::isGiven))
                .orElse(given);
    }

    /**
     * The study of the file, joined with that of a project, and with the answers of the network's column and the
     * sheets.
     */
    private Resumed resume(Fit fit, Optional<StoredStudy> stored, List<Sheet> sheets, Terminal terminal) {
        Optional<Resumed> ofGraph = Optional.ofNullable(input.workspace())
                .map(workspace -> ProjectStudy.resume(
                        Workspaces.model(workspace), (Snapshot) fit.graph().data(), fit));
        boolean ofProject = input.format() == FileFormat.PROJECT;
        boolean lasts = study.file != null || ofProject || writes(OutputFormat.GEPHI);
        List<String> inputs = lasts || report != null ? input.checksums() : List.of();
        OpenStudy open = stored.map(
                        earlier -> StudyMerge.checkedAgainst(fit.open(earlier.study, inputs), earlier.input))
                .orElseGet(() -> lasts ? fit.open(Study.EMPTY, inputs) : fit.withoutStudy(inputs));
        open = ofProject ? StudyMerge.of(open, ofGraph.orElseThrow().study.study()) : open.withColumn(false);
        SheetIntake intake = new SheetIntake(declaring(open, terminal), sheets);
        types.check(
                fit.graph().types(),
                intake.study().study().log.entries().stream().map(entry -> entry.text));
        input.warn(intake.notes(), terminal);
        Changes changes = stored.map(earlier -> new Changes(earlier, fit))
                .or(() -> ofGraph.map(resumed -> resumed.changes))
                .orElseGet(Changes::new);
        return new Resumed(study.ending(intake.study()), changes);
    }

    private OpenStudy declaring(OpenStudy open, Terminal terminal) {
        OpenStudy declared = open.declaring(types.newTypes());
        input.warn(
                types.newTypes().stream()
                        .filter(name -> declared.vocabulary().read(TypeValues.trim(name)).kind != Answer.Kind.NEW)
                        .map(name -> say("DetectCommand.notNew", name))
                        .collect(toList()),
                terminal);
        return declared;
    }

    private DetectionReport publish(Run run) {
        Workspace workspace = input.workspace();
        if (workspace == null) {
            return new DetectionReport(run, List.of());
        }
        GraphModel model = Workspaces.model(workspace);
        if (input.format() != FileFormat.PROJECT) {
            ProjectStudy.rememberInputs(model, run.result().study().inputs());
        }
        NablaStatistics statistics =
                service(StatisticsBuilder.class, NablaStatisticsBuilder.class).getStatistics();
        DetectionReport found = statistics.publish(model, run);
        if (writes(OutputFormat.GEPHI)) {
            ProjectOutput.addReportAndFilter(workspace, statistics);
        }
        return found;
    }

    private void write(DetectionReport found, @Nullable LookUpSheet sheet, Terminal terminal, Work work) {
        Result result = found.run().result();
        Workspace workspace = input.workspace();
        if (report != null) {
            WholeFile.writeText(report, out -> out.write(found.standalone()));
            terminal.note(say("DetectCommand.wrote", report));
        }
        if (sheet != null) {
            sheet.write();
            terminal.note(say("DetectCommand.wrote", toCheck));
        }
        Supplier<Network> whole = () -> workspace == null
                ? result.data()
                : new Snapshot(Workspaces.model(workspace).getGraph());
        Score by = colour == null ? Score.AUTO : colour;
        String heading = title == null ? Figure.usualTitle(input.name()) : title;
        new Outputs(
                        workspace,
                        (file, part) -> ScoresCsv.of(result, whole.get()).write(file, false, part),
                        part -> wholeNetwork || colour != null || summaryBy != null
                                ? Figure.ofNetwork(result, found.run().summary(), by, heading, summaryBy, part)
                                : Figure.ofFinding(result, found.run().summary(), heading, part))
                .write(outputs, work, terminal::note);
    }
}
