package org.nabla.plugin.gephi.opening;

import java.util.List;
import org.gephi.project.api.Workspace;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.Texts;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.workspace.Workspaces;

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
        return source.format() == FileFormat.PROJECT ? workspace : naming(source, workspace);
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
            return build(source.file().stem(), table, fitToView, work.part(0.6, 1));
        }
        return NetworkSource.naming(source.file().path(), () -> {
            FileFormat.refuseTableOptions(options);
            if (options.nodeTable() != null) {
                throw new UnusableInputException(Texts.of(Opening.class, "nodeTableUnused"));
            } else if (source.format() == FileFormat.GEXF) {
                return new GexfReader(source.file(), options.directed(), notes)
                        .open(work.part(
                                Texts.of(
                                        Opening.class,
                                        "readingPhase",
                                        source.file().name()),
                                0,
                                1));
            } else if (options.directed() != null) {
                throw new UnusableInputException(Texts.of(Opening.class, "directionUnused"));
            }
            return ProjectFile.open(source.file().path());
        });
    }

    public static Workspace build(String name, NetworkTable table, boolean fitToView, Work work) {
        return Workspaces.create(
                name,
                workspace -> new GraphBuilder(table, Workspaces.model(workspace))
                        .build(fitToView, work.part(Texts.of(Opening.class, "buildingPhase"), 0, 1)));
    }
}
