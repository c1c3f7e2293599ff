package org.nabla.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gephi.filters.api.FilterController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.StatisticsModelImpl;
import org.gephi.statistics.api.StatisticsController;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.filter.DTopFilterBuilder;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.statistics.NablaStatistics;
import org.openide.util.Lookup;

/** Saves a .gephi project. */
public final class ProjectOutput {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String PROJECT_PART = "Project_xml";

    private ProjectOutput() {}

    /** Leaves the project as a run in the desktop would, but with the filter switched off. */
    public static void addReportAndFilter(Workspace workspace, NablaStatistics statistics) {
        ((StatisticsModelImpl)
                        Lookup.getDefault().lookup(StatisticsController.class).getModel(workspace))
                .addReport(statistics);
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        if (Arrays.stream(filters.getModel(workspace).getQueries())
                .allMatch(query -> query.getQueries(DTopFilter.class).length == 0)) {
            filters.add(filters.createQuery(new DTopFilterBuilder()));
        }
    }

    static void write(Workspace workspace, OutputStream out) throws IOException {
        if (!workspace.getProject().hasFile()) {
            // Gephi would fill these in from a counter and from the login name.
            Workspaces.projects().renameProject(workspace.getProject(), workspace.getName());
            workspace.getProject().getProjectMetadata().setAuthor("");
        }
        // Gephi saves only over a file that exists.
        Path saved = Files.createTempFile("nabla", ".gephi");
        saved.toFile().deleteOnExit();
        try {
            LoggedFailures.rethrow(() -> Workspaces.projects().saveProject(workspace.getProject(), saved.toFile()));
            copyReproducibly(saved, out);
        } finally {
            Files.deleteIfExists(saved);
        }
    }

    /** Without the clock times and the random project id that would make each run's bytes differ. */
    private static void copyReproducibly(Path saved, OutputStream out) throws IOException {
        try (ZipFile archive = new ZipFile(saved.toFile());
                ZipOutputStream copy = new ZipOutputStream(out)) {
            List<ZipEntry> entries = archive.stream().collect(toList());
            UUID id = UUID.nameUUIDFromBytes(entries.stream()
                    .filter(entry -> entry.getName().endsWith("_bytes"))
                    .map(entry -> Long.toString(entry.getCrc()))
                    .collect(joining())
                    .getBytes(UTF_8));
            for (ZipEntry entry : entries) {
                ZipEntry plain = new ZipEntry(entry.getName());
                plain.setTimeLocal(ENTRY_TIME);
                copy.putNextEntry(plain);
                try (InputStream content = archive.getInputStream(entry)) {
                    if (entry.getName().equals(PROJECT_PART)) {
                        copy.write(new String(content.readAllBytes(), UTF_8)
                                .replaceFirst("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", id.toString())
                                .replaceFirst("(?s)<lastModifiedDate>.*?</lastModifiedDate>", "")
                                .getBytes(UTF_8));
                    } else {
                        content.transferTo(copy);
                    }
                }
            }
        }
    }
}
