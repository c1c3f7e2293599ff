package org.nabla.probe;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.AttributeFunction;
import org.gephi.appearance.api.Function;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.filesystems.FileUtil;
import org.openide.util.Lookup;

/** Import, detect, filter, style, export, save and reopen, through Gephi's interfaces alone. */
final class MainJob {
    private final Path folder;
    private final Properties seen;
    private final ProjectController projects = service(ProjectController.class);
    private final FilterController filters = service(FilterController.class);

    MainJob(Path folder, Properties seen) {
        this.folder = folder;
        this.seen = seen;
    }

    private static <T> T service(Class<T> kind) {
        return Lookup.getDefault().lookup(kind);
    }

    private static <T> T ours(Class<T> kind) {
        return Lookup.getDefault().lookupAll(kind).stream()
                .filter(found -> found.getClass().getName().startsWith("org.nabla.plugin"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Nabla's " + kind.getSimpleName() + " is not installed"));
    }

    private void note(String name, Object value) {
        seen.setProperty(name, value.toString());
    }

    void run() throws IOException {
        StatisticsBuilder builder = ours(StatisticsBuilder.class);
        note("statistic", builder.getName());
        note("generator", ours(Generator.class).getName());
        note("filter", ours(FilterBuilder.class).getName());
        note(
                "menu",
                Arrays.stream(FileUtil.getConfigFile("Menu/File").getChildren())
                        .filter(entry -> entry.getName().contains("nabla"))
                        .count());

        note(
                "window",
                FileUtil.getConfigFile("Windows2/Roles/overview/Components/NablaWindow.settings") != null
                        && FileUtil.getConfigFile("Windows2/Modes/nablamode.wsmode") != null
                        && Arrays.stream(FileUtil.getConfigFile("Menu/Window").getChildren())
                                .anyMatch(entry -> entry.getName().contains("NablaWindow")));
        Workspace workspace = projects.openNewWorkspace();
        ImportController importer = service(ImportController.class);
        importer.process(
                importer.importFile(folder.resolve("input.graphml").toFile()), service(Processor.class), workspace);
        Statistics statistics = builder.getStatistics();
        service(StatisticsController.class).execute(statistics);
        filters.add(filters.createQuery(ours(FilterBuilder.class)));
        note("kept", keptTypes());
        rankByNabla();
        service(ExportController.class).exportFile(folder.resolve("picture.svg").toFile());

        File saved = Files.createFile(folder.resolve("saved.gephi")).toFile();
        projects.saveProject(projects.getCurrentProject(), saved);
        projects.closeCurrentProject();
        projects.openProject(saved);
        note("reopened.kept", keptTypes());
        note("reopened.report", service(StatisticsController.class).getModel().getReport(statistics.getClass()));
    }

    private static GraphModel model() {
        return service(GraphController.class).getGraphModel();
    }

    private String keptTypes() {
        Graph kept = model().getGraph(filters.filter(filters.getModel().getQueries()[0]));
        return Arrays.stream(kept.getEdges().toArray())
                .map(edge -> String.valueOf(edge.getAttribute("truth")))
                .collect(joining(" "));
    }

    private void rankByNabla() {
        AppearanceController appearance = service(AppearanceController.class);
        Column nabla = model().getEdgeTable().getColumn("nabla");
        Function ranking = Arrays.stream(appearance.getModel().getEdgeFunctions())
                .filter(function -> function.isRanking()
                        && function instanceof AttributeFunction
                        && ((AttributeFunction) function).getColumn().equals(nabla))
                .filter(function ->
                        function.getTransformer().getClass().getSimpleName().equals("RankingElementColorTransformer"))
                .findFirst()
                .orElseThrow();
        appearance.transform(ranking);
        service(PreviewController.class)
                .getModel()
                .getProperties()
                .putValue(PreviewProperty.EDGE_COLOR, new EdgeColor(EdgeColor.Mode.ORIGINAL));
        note(
                "colours",
                Arrays.stream(model().getGraph().getEdges().toArray())
                        .map(Edge::getColor)
                        .distinct()
                        .count());
    }
}
