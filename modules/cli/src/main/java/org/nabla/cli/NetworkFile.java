package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Times;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.opening.Opening;
import picocli.CommandLine.Parameters;

/** The input file and the options for reading it. */
final class NetworkFile {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A network in any format of docs/formats.md, a table, a zip or a .gephi project.")
    Path path = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "PART",
            description = "Further files of the same network. A file's name is the type of its untyped edges.")
    private List<Path> further = new ArrayList<>();

    /** Set before the command runs, from its call and from what a study remembers. */
    ReadOptions options = ReadOptions.NONE;

    private final List<String> notes = new ArrayList<>();
    private List<String> ends = List.of();
    private @Nullable String typeInTable;
    private @Nullable Shape shapeRead;
    private @Nullable Workspace opened;

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<Path> files() {
        return Stream.concat(parts().stream(), options.get(ReadOption.NODE_TABLE).map(Path::of).stream())
                .collect(toList());
    }

    FileFormat format() {
        return NetworkSource.of(parts(), options.encoding()).format();
    }

    List<String> checksums() {
        return files().stream().map(InputFile::checksum).collect(toList());
    }

    List<Path> parts() {
        return Stream.concat(Stream.of(path), further.stream()).collect(toList());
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

    /** The network to score, without Gephi's graph where the format allows. */
    Network read(Terminal terminal, Work work) {
        NetworkSource source = NetworkSource.of(parts(), options.encoding());
        return source.format().needsGephi() || options.hasPeriod()
                ? new Snapshot(Workspaces.scope(Workspaces.model(open(terminal, work)), null))
                : table(source, terminal, work);
    }

    private NetworkTable table(NetworkSource source, Terminal terminal, Work work) {
        NetworkTable table = source.read(options, work);

        ends = table.endColumns();
        shapeRead = table.shape();
        if (!ends.isEmpty() && options.get(ReadOption.TYPE_COLUMN).orElse("").matches("#?\\d+")) {
            typeInTable = table.suggestedTypeColumn();
        }
        notes.addAll(table.notes());
        notes.forEach(terminal::warn);
        return table;
    }

    Workspace open(Terminal terminal, Work work) {
        NetworkSource source = NetworkSource.of(parts(), options.encoding());
        List<String> more = new ArrayList<>();
        Workspace workspace = source.format().needsGephi()
                ? Opening.open(source, options, false, more, work)
                : Opening.build(
                        source.file().stem(), table(source, terminal, work.part(0, 0.6)), false, work.part(0.6, 1));
        GraphModel model = Workspaces.model(workspace);
        if (!source.format().needsGephi()) {
            Times.show(model, options);
        } else if (model.isDynamic() && !Workspaces.isTimelineActive(model)) {
            more.add(say("NetworkFile.momentsMerged"));
        }
        warn(more, terminal);
        opened = workspace;
        return workspace;
    }

    String howRead(Network data) {
        String counts = say("NetworkFile.counts", data.nodeCount(), data.edgeCount(), data.direction());
        EdgeTimes times = data.times();
        return (ends.isEmpty() ? counts + "." : say("NetworkFile.endColumns", counts, ends.get(0), ends.get(1)))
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
}
