package org.nabla.plugin.gephi.session;

import static java.util.stream.Collectors.toList;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.OverwriteGuard;
import org.nabla.core.Work;
import org.nabla.io.reading.file.FileFailures;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.ScoreColumns;

/** Holds every output to the rule of {@link OverwriteGuard}, a Gephi project too. */
public final class Overwriting {
    private Overwriting() {}

    /** Refuses a file that holds work which the study lacks. */
    public static void check(Path file, @Nullable OpenStudy study, Work work) {
        OverwriteGuard kept = new OverwriteGuard(file, study);
        Optional<List<GraphModel>> graphs =
                Files.isRegularFile(file) ? FileFailures.naming(file, () -> graphsOf(file)) : Optional.empty();
        graphs.ifPresentOrElse(all -> all.forEach(model -> checkGraph(model, kept)), () -> kept.check(work));
    }

    /** Reads the graphs alone, since opening the project would close the user's. Empty if the file is no project. */
    private static Optional<List<GraphModel>> graphsOf(Path file) throws IOException {
        List<GraphModel> graphs = new ArrayList<>();
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : archive.stream()
                    .filter(part -> part.getName().endsWith("graphstore_bytes"))
                    .collect(toList())) {
                try (DataInputStream in = new DataInputStream(new BufferedInputStream(archive.getInputStream(entry)))) {
                    graphs.add(GraphModel.Serialization.read(in));
                }
            }
            return archive.stream().anyMatch(part -> part.getName().startsWith("Project"))
                    ? Optional.of(graphs)
                    : Optional.empty();
        } catch (ZipException e) {
            return Optional.empty();
        }
    }

    private static void checkGraph(GraphModel model, OverwriteGuard kept) {
        ProjectStudy.in(model).ifPresent(stored -> kept.checkStudy(stored.study));
        Column answers = CheckColumn.in(model);
        kept.checkAnswers(Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(edge -> ScoreColumns.cell(edge, answers) != null)
                .map(edge -> Stream.of(
                                edge.getId(),
                                edge.getSource().getId(),
                                edge.getTarget().getId(),
                                edge.getAttribute(answers))
                        .map(String::valueOf)
                        .collect(toList()))
                .collect(toList()));
    }
}
