package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeFormat;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;
import org.nabla.io.text.TimeScale;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Times;
import org.nabla.plugin.gephi.opening.Opening;
import org.nabla.plugin.gephi.workspace.Workspaces;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file and the options for reading it. */
final class NetworkFile {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A network in any format of docs/formats.md, a table, a zip or a .gephi project.")
    Path path = Path.of("");

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "What a table is: edges, matrix, adjacency or relations.")
    private @Nullable Shape shape;

    @Option(
            names = "--separator",
            paramLabel = "SIGN",
            description = "What separates a table's cells: one sign, tab or space.")
    private @Nullable String separator;

    @Parameters(
            index = "1..*",
            paramLabel = "PART",
            description = "Further files of the same network. A file's name is the type of its untyped edges.")
    private List<Path> further = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The text's encoding, such as windows-1250, if the file does not show it.")
    private @Nullable Charset encoding;

    @Option(names = "--at", paramLabel = "TIME", description = "Use a dated network as it is at this date or time.")
    private @Nullable String time;

    @Option(names = "--since", paramLabel = "TIME", description = "Use only the edges from this date or time on.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Use only the edges up to the end of this one.")
    private @Nullable String until;

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            description = "The column with the edges' time: twice for a start and an end, or none.")
    private List<String> timeColumns = new ArrayList<>();

    @Option(
            names = "--date-format",
            paramLabel = "PATTERN",
            description = "How dates are written: day-first, month-first, or a pattern such as MM/dd/yyyy.")
    private @Nullable String dateFormat;

    @Option(names = "--name-column", paramLabel = "NAME", description = "The node column with the nodes' names.")
    private @Nullable String nameColumn;

    @Option(
            names = "--source-column",
            paramLabel = "NAME",
            description = "In a table, the column of the sources: a title, or a number from 1.")
    private @Nullable String sourceColumn;

    @Option(names = "--target-column", paramLabel = "NAME", description = "In a table, the column of the targets.")
    private @Nullable String targetColumn;

    @Option(names = "--header", description = "The table's first row holds titles.")
    private boolean header;

    @Option(names = "--no-header", description = "The table's first row is an edge.")
    private boolean noHeader;

    @Option(names = "--directed", description = "Read all edges as directed.")
    private boolean directed;

    @Option(names = "--undirected", description = "Read all edges as undirected.")
    private boolean undirected;

    @Option(names = "--sheet", paramLabel = "NAME", description = "In a workbook, the sheet with the edges.")
    private @Nullable String sheet;

    @Option(
            names = "--node-table",
            paramLabel = "FILE",
            description = "A table with a row for each node: its id, its name and other columns.")
    private @Nullable Path nodeTable;

    private final List<String> notes = new ArrayList<>();
    private List<String> ends = List.of();
    private @Nullable String typeInTable;
    private @Nullable Shape shapeRead;
    private @Nullable Workspace opened;

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<Path> files() {
        return Stream.concat(parts().stream(), Stream.ofNullable(nodeTable)).collect(toList());
    }

    static boolean isOption(String name) {
        return Arrays.stream(NetworkFile.class.getDeclaredFields())
                .map(field -> field.getAnnotation(Option.class))
                .anyMatch(option -> option != null && List.of(option.names()).contains(name));
    }

    FileFormat format() {
        return NetworkSource.of(parts(), encoding).format();
    }

    List<String> checksums() {
        return files().stream().map(NetworkSource::checksum).collect(toList());
    }

    List<Path> parts() {
        return Stream.concat(Stream.of(path), further.stream()).collect(toList());
    }

    private @Nullable Character separator() {
        if (separator == null) {
            return null;
        }
        String sign = separator.replaceFirst("^(?i:tab|\\\\t)$", "\t").replaceFirst("(?i)^space$", " ");
        if (!sign.matches("[^\"\r\n]") || sign.length() > 1) {
            throw unusable("NetworkFile.badSeparator", Words.quote(separator));
        }
        return sign.charAt(0);
    }

    /** What a figure calls the network. */
    String name() {
        return InputFile.stem(String.valueOf(path.getFileName()));
    }

    void warn(List<String> more, Terminal terminal) {
        more.forEach(terminal::warn);
        notes.addAll(more);
    }

    /** The workspace, if reading took one. */
    @Nullable
    Workspace workspace() {
        return opened;
    }

    /** A column's number counts in the file, where the ends are columns too. */
    @Nullable
    String typeColumnFor(@Nullable String given) {
        return given != null && typeInTable != null ? typeInTable : given;
    }

    private ReadOptions options(@Nullable String typeColumn) {
        return new ReadOptions()
                .encoding(encoding)
                .sourceColumn(sourceColumn)
                .targetColumn(targetColumn)
                .typeColumn(typeColumn)
                .header((header || noHeader) ? header : null)
                .directed((directed || undirected) ? directed : null)
                .sheet(sheet)
                .shape(shape)
                .separator(separator())
                .timeColumns(timeColumns)
                .dateFormat(dateFormat)
                .nameColumn(nameColumn)
                .nodeTable(nodeTable);
    }

    /** The network to score, without Gephi's graph where the format allows. */
    Network read(@Nullable String typeColumn, Terminal terminal, Work work) {
        NetworkSource source = NetworkSource.of(parts(), encoding);
        return source.format().needsGephi() || hasPeriod()
                ? new Snapshot(Workspaces.scope(Workspaces.model(open(typeColumn, terminal, work)), null))
                : table(source, typeColumn, terminal, work);
    }

    private NetworkTable table(NetworkSource source, @Nullable String typeColumn, Terminal terminal, Work work) {
        NetworkTable table = source.read(options(typeColumn), work);
        table.times().unread().filter(any -> hasPeriod()).ifPresent(cell -> {
            throw unusable("NetworkFile.unreadTime", Words.quote(cell));
        });
        ends = table.endColumns();
        shapeRead = table.shape();
        if (!ends.isEmpty() && typeColumn != null && typeColumn.matches("#?\\d+")) {
            typeInTable = table.suggestedTypeColumn();
        }
        notes.addAll(table.notes());
        notes.forEach(terminal::warn);
        return table;
    }

    Workspace open(@Nullable String typeColumn, Terminal terminal, Work work) {
        NetworkSource source = NetworkSource.of(parts(), encoding);
        List<String> more = new ArrayList<>();
        Workspace workspace = source.format().needsGephi()
                ? Opening.open(source, options(typeColumn), false, more, work)
                : Opening.build(
                        source.file().stem(),
                        table(source, typeColumn, terminal, work.part(0, 0.6)),
                        false,
                        work.part(0.6, 1));
        GraphModel model = Workspaces.model(workspace);
        if (hasPeriod()) {
            Times.show(model, period(model));
        } else if (source.format().needsGephi() && model.isDynamic() && !Workspaces.isTimelineActive(model)) {
            more.add(say("NetworkFile.momentsMerged"));
        }
        warn(more, terminal);
        opened = workspace;
        return workspace;
    }

    String howRead(Network data) {
        String counts = say(
                "NetworkFile.counts",
                Words.count(data.nodeCount(), "node"),
                Words.edges(data.edgeCount()),
                data.direction());
        EdgeTimes times = data.times();
        return (ends.isEmpty()
                        ? counts + "."
                        : say("NetworkFile.endColumns", counts, Words.quote(ends.get(0)), Words.quote(ends.get(1))))
                + (times.isEmpty()
                        ? ""
                        : " "
                                + say(
                                        "NetworkFile.dated",
                                        times.scale().text(times.first()),
                                        times.scale().text(times.last())));
    }

    void describe(Network data, JsonObject summary) {
        summary.addProperty("direction", data.direction());
        summary.addProperty("shape", shapeRead == null ? null : shapeRead.word());
        summary.addProperty("source_column", ends.isEmpty() ? null : ends.get(0));
        summary.addProperty("target_column", ends.isEmpty() ? null : ends.get(1));
    }

    private boolean hasPeriod() {
        return time != null || since != null || until != null;
    }

    private Interval period(GraphModel model) {
        if (!model.isDynamic()) {
            throw unusable("NetworkFile.badMoment");
        }
        EdgeTimes times = new Snapshot(model.getGraph()).times();
        TimeScale scale = !times.isEmpty()
                ? times.scale()
                : model.getTimeFormat() == TimeFormat.DOUBLE ? TimeScale.TICKS : TimeScale.MOMENTS;
        double first = Stream.of(time, since)
                .filter(Objects::nonNull)
                .mapToDouble(text -> scale.period(text)[0])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        double last = Stream.of(time, until)
                .filter(Objects::nonNull)
                .mapToDouble(text -> scale.period(text)[1])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (first > last) {
            throw unusable("NetworkFile.emptyPeriod");
        }
        return new Interval(first, last);
    }
}
