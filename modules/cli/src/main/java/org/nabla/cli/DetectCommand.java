package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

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
import org.nabla.analysis.cards.Changes;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.DrawNotes;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.export.ScoresCsv;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.Sheet;
import org.nabla.analysis.study.SheetIntake;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.analysis.study.StudyLock;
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
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.session.Overwriting;
import org.nabla.plugin.gephi.session.Resumed;
import org.nabla.plugin.gephi.workspace.Workspaces;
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
        ReadingOptions reading = study.file == null ? null : new ReadingOptions(call(), input.format(), study.file);
        if (reading != null) {
            reading.recall(lastOptions, study::isForgotten);
            input = reading.appliedTo(input);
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
        Network data = read(reading == null ? types.column() : reading.typeColumn(), terminal, work.part(0, 0.3));
        double readSeconds = (System.nanoTime() - start) / 1e9;
        Optional.ofNullable(summaryBy).ifPresent(title -> Figure.nodeColumn(data, title));
        Optional<GraphModel> model = Optional.ofNullable(input.workspace()).map(Workspaces::model);
        Optional<DetectionSettings> last = stored.map(StoredStudy::settings).or(() -> model.flatMap(Resumed::settings));
        Fit fit = new Fit(data, settings(last, data), work.part(0.3, 0.88));
        Resumed resumed =
                model.map(graph -> new Resumed(graph, (Snapshot) data, fit)).orElse(null);
        Changes changes = stored.map(earlier -> new Changes(earlier, fit))
                .orElse(resumed == null ? new Changes() : resumed.changes);
        SheetIntake intake = new SheetIntake(declaring(opened(fit, stored, resumed), terminal), sheets);
        types.check(
                fit.graph().types(),
                intake.study().study().log.entries().stream().map(entry -> entry.text));
        input.warn(intake.notes(), terminal);
        Outcome answered = study.addingCards(
                fit.given(study.ending(changes.appliedTo(intake.study())), work.part(0.88, 0.9)), work.nested());
        written().forEach(file -> Overwriting.check(file, answered.study(), work.nested()));
        LookUpSheet sheet = toCheck == null ? null : new LookUpSheet(answered, toCheck, work.nested());
        Outcome outcome = sheet == null ? answered : sheet.asked();
        study.save(outcome, reading == null ? Map.of() : reading.toRemember(lastOptions), terminal);
        DetectionReport found = publish(outcome, new Digest(outcome, changes));
        found.warnings().forEach(terminal::warn);
        start = System.nanoTime();
        write(found, sheet, terminal, work.part(0.9, 1));
        if (json) {
            terminal.json(JsonSummary.of(found, input, readSeconds, (System.nanoTime() - start) / 1e9));
        } else {
            Summary.print(found, input.howRead(data), terminal);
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
    private Network read(@Nullable String typeColumn, Terminal terminal, Work work) {
        return outputs.stream().anyMatch(output -> formatOf(output).needsGephi())
                ? new Snapshot(Workspaces.scope(Workspaces.model(input.open(typeColumn, terminal, work)), null))
                : input.read(typeColumn, terminal, work);
    }

    private DetectionSettings settings(Optional<DetectionSettings> last, Network data) {
        DetectionSettings given = novelty.addTo(types.settings(input))
                .includeKnown(includeKnown)
                .truthColumn(truthColumn)
                .colourBy(colour);
        return last.map(earlier -> study.completed(given, types, earlier, data, this::isGiven))
                .orElse(given);
    }

    /** The study of the file, joined with that of a project, and with the answers in the network's own column. */
    private OpenStudy opened(Fit fit, Optional<StoredStudy> stored, @Nullable Resumed resumed) {
        boolean ofProject = resumed != null && input.format() == FileFormat.PROJECT;
        boolean lasts = study.file != null || ofProject || writes(OutputFormat.GEPHI);
        List<String> inputs = lasts || report != null ? input.checksums() : List.of();
        OpenStudy open = stored.map(earlier -> fit.open(earlier.study, inputs).checkedAgainst(earlier.input))
                .orElseGet(() -> lasts ? fit.open(Study.EMPTY, inputs) : fit.withoutStudy(inputs));
        return resumed != null && ofProject ? open.merging(resumed.study.study()) : open.withColumn(false);
    }

    private OpenStudy declaring(OpenStudy open, Terminal terminal) {
        OpenStudy declared = open.declaring(types.newTypes());
        input.warn(
                types.newTypes().stream()
                        .filter(name -> declared.vocabulary().read(TypeValues.trim(name)).kind != Answer.Kind.NEW)
                        .map(name -> say("DetectCommand.notNew", Words.quote(name)))
                        .collect(toList()),
                terminal);
        return declared;
    }

    private DetectionReport publish(Outcome outcome, Digest digest) {
        Workspace workspace = input.workspace();
        if (workspace == null) {
            return new DetectionReport(
                    outcome,
                    digest,
                    Stream.concat(outcome.notes().stream(), new DrawNotes(outcome).gaps().stream())
                            .collect(toList()),
                    List.of());
        }
        GraphModel model = Workspaces.model(workspace);
        if (input.format() != FileFormat.PROJECT) {
            ProjectStudy.rememberInputs(model, outcome.study().inputs());
        }
        NablaStatistics statistics =
                service(StatisticsBuilder.class, NablaStatisticsBuilder.class).getStatistics();
        DetectionReport found = statistics.publish(model, (Snapshot) outcome.data(), outcome, digest);
        if (writes(OutputFormat.GEPHI)) {
            ProjectOutput.addReportAndFilter(workspace, statistics);
        }
        return found;
    }

    private void write(DetectionReport found, @Nullable LookUpSheet sheet, Terminal terminal, Work work) {
        Outcome outcome = found.outcome();
        Workspace workspace = input.workspace();
        if (report != null) {
            WholeFile.writeText(report, out -> out.write(found.standalone()));
            terminal.note(say("DetectCommand.wrote", report));
        }
        if (sheet != null) {
            sheet.write();
            terminal.note(say("DetectCommand.wrote", toCheck));
        }
        String heading = title == null ? Figure.usualTitle(input.name()) : title;
        new Outputs(
                        workspace,
                        (file, part) -> {
                            ScoresCsv table = ScoresCsv.of(
                                    outcome,
                                    workspace == null
                                            ? outcome.data()
                                            : new Snapshot(
                                                    Workspaces.model(workspace).getGraph()));
                            if (formatOf(file) == OutputFormat.XLSX) {
                                table.writeWorkbook(file, part);
                            } else {
                                table.write(file, false, part);
                            }
                        },
                        part -> wholeNetwork || colour != null || summaryBy != null
                                ? Figure.ofNetwork(
                                        outcome,
                                        found.digest(),
                                        colour == null ? Score.AUTO : colour,
                                        heading,
                                        summaryBy,
                                        part)
                                : Figure.ofFinding(outcome, found.digest(), heading, part))
                .write(outputs, work, terminal::note);
    }
}
