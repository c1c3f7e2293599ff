package org.nabla.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.pipeline.Run;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.session.Sessions;
import org.nabla.plugin.importer.NetworkImport;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.statistics.Findings;
import org.nabla.plugin.statistics.NablaStatistics;
import org.openide.util.Lookup;

/** A test on the real Gephi Toolkit, in a project of its own. */
public abstract class GephiTest {
    protected static final Work WORK = Work.unobserved();

    @TempDir
    protected Path folder;

    @AfterEach
    void closeProject() {
        ScriptedUser.reset();
        Workspaces.projects().closeCurrentProject();
    }

    protected static GraphModel open(Path file) {
        return Workspaces.model(new NetworkImport(file).open(WORK));
    }

    protected GraphModel open(String name, String content) {
        return open(write(name, content.getBytes(UTF_8)));
    }

    protected Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected static GraphModel sample(String name) {
        return open(Path.of(System.getProperty("nabla.root"), "sample-graphs", name + ".graphml"));
    }

    protected static Findings detect(GraphModel model, DetectionSettings settings) {
        NablaStatistics statistics = new NablaStatistics();
        statistics.setSettings(settings);
        return statistics.detect(model, WORK);
    }

    protected static DetectionSettings nablaOnly() {
        return new DetectionSettings().novelty(false);
    }

    protected static List<Edge> edges(GraphModel model) {
        return List.of(model.getGraph().getEdges().toArray());
    }

    protected static List<Object> column(GraphModel model, String id) {
        return edges(model).stream().map(edge -> edge.getAttribute(id)).collect(toList());
    }

    /** Each edge as "source>target:types", with "-" in place of ">" if it is undirected. */
    protected static List<String> typed(GraphModel model) {
        Snapshot snapshot = new Snapshot(model.getGraph());
        DataColumn types = TypeColumns.choose(snapshot, null);
        return IntStream.range(0, snapshot.edgeCount())
                .mapToObj(edge -> snapshot.nodeId(snapshot.source(edge)) + (snapshot.isDirected(edge) ? ">" : "-")
                        + snapshot.nodeId(snapshot.target(edge)) + ":"
                        + String.join("+", TypeValues.names(types.cell(edge))))
                .collect(toList());
    }

    protected static FilterController filters() {
        return Lookup.getDefault().lookup(FilterController.class);
    }

    /** A panel's parts at every depth. */
    protected static Stream<Component> parts(Component parent) {
        return Stream.concat(
                Stream.of(parent),
                parent instanceof java.awt.Container
                        ? Arrays.stream(((java.awt.Container) parent).getComponents())
                                .flatMap(GephiTest::parts)
                        : Stream.empty());
    }

    protected static <T> List<T> parts(Component parent, Class<T> kind) {
        return parts(parent).filter(kind::isInstance).map(kind::cast).collect(toList());
    }

    /** Saves the project, closes it and opens it again. */
    protected GraphModel reopened() throws IOException {
        File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
        Workspaces.projects().saveProject(Workspaces.projects().getCurrentProject(), file);
        return open(file.toPath());
    }

    /** Detects, and returns all that the run worked out. */
    protected static Run run(GraphModel model, DetectionSettings settings) {
        detect(model, settings);
        return Sessions.of(model, WORK).run();
    }
}
