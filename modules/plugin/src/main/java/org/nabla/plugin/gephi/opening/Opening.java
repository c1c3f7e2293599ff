package org.nabla.plugin.gephi.opening;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.project.api.Workspace;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.TimeColumns;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NameColumn;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.FileFailures;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Times;
import org.nabla.plugin.gephi.graph.Workspaces;

/** Turns a file into a new workspace, which becomes the current one. */
public final class Opening {
    private Opening() {}

    /**
     * With {@code fitToView}, positions that Gephi could not show are scaled. Notes on the reading are added to
     * {@code notes}.
     */
    public static Workspace open(
            NetworkSource source, ReadOptions options, boolean fitToView, List<String> notes, Work work) {
        Workspace workspace = read(source, options, fitToView, notes, work);
        if (source.format().needsGephi()) {
            takeStatedColumns(Workspaces.model(workspace), options, source.format() == FileFormat.PROJECT);
            if (options.hasPeriod()) {
                Times.refuseUnread(Workspaces.model(workspace));
            }
        }
        Times.show(Workspaces.model(workspace), options);
        return source.format() == FileFormat.PROJECT ? workspace : naming(source, workspace);
    }

    private static void takeStatedColumns(GraphModel model, ReadOptions options, boolean ofProject) {
        String title = options.get(ReadOption.NAME_COLUMN).orElse(null);
        if (title != null) {
            Column[] all = model.getNodeTable().toArray();
            Column names = Arrays.stream(all)
                    .filter(column -> column.getTitle().equalsIgnoreCase(title))
                    .findFirst()
                    .orElseThrow(() -> NameColumn.unknown(
                            title, Arrays.stream(all).map(Column::getTitle).collect(toList())));
            Arrays.stream(model.getGraph().getNodes().toArray())
                    .filter(node -> node.getAttribute(names) != null)
                    .forEach(node -> node.setLabel(node.getAttribute(names).toString()));
        }
        options.get(ReadOption.DATE_FORMAT)
                .ifPresent(format -> model.getGraph().setAttribute(EdgeTimes.FORMAT, format));
        if (!options.timeColumns().isEmpty()) {
            model.getGraph().setAttribute(EdgeTimes.COLUMNS, String.join("\n", options.timeColumns()));
            TimeColumns.check(new Snapshot(model.getGraph()), options.timeColumns());
        }
        if (!model.isDynamic() && model.getConfiguration().getTimeRepresentation() == TimeRepresentation.INTERVAL) {
            Snapshot whole = new Snapshot(model.getGraph());
            if (!ofProject) {
                TimeColumns.check(whole, List.of());
            }
            Locks.writing(model, () -> Times.set(model, whole.edges(), whole));
        }
    }

    /** A report names the files that the workspace came from. */
    public static Workspace naming(NetworkSource source, Workspace workspace) {
        ProjectStudy.rememberInputs(Workspaces.model(workspace), source.checksums());
        return workspace;
    }

    private static Workspace read(
            NetworkSource source, ReadOptions options, boolean fitToView, List<String> notes, Work work) {
        if (!source.format().needsGephi()) {
            NetworkTable table = source.read(options, work.part(0, 0.6));
            notes.addAll(table.notes());
            return build(source.name(), table, fitToView, work.part(0.6, 1));
        }
        return FileFailures.naming(source.file().path(), () -> {
            FileFormat.refuseTableOptions(options);
            if (options.hasAny(ReadOption.NODE_TABLE)) {
                throw unusable("Opening.nodeTableUnused");
            } else if (source.format() == FileFormat.GEXF) {
                return new GexfReader(source.file(), options.isOn(ReadOption.DIRECTED), notes)
                        .open(work.part(
                                say("Opening.readingPhase", source.file().name()), 0, 1));
            } else if (options.isOn(ReadOption.DIRECTED) != null) {
                throw unusable("Opening.directionUnused");
            }
            return ProjectFile.open(source.file().path());
        });
    }

    public static Workspace build(String name, NetworkTable table, boolean fitToView, Work work) {
        return Workspaces.create(
                name,
                workspace -> new GraphBuilder(table, Workspaces.model(workspace))
                        .build(fitToView, work.part(say("Opening.buildingPhase"), 0, 1)));
    }
}
