package org.nabla.cli.output;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.figure.Figure;
import org.nabla.core.Work;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.opening.GraphMlOutput;

/** Writes a result in any of the formats. Each command says what its table and its figure show. */
public final class Outputs {
    private final @Nullable Workspace workspace;
    private final BiConsumer<Path, Work> table;
    private final Function<Work, Figure> drawing;
    private @Nullable Figure figure;

    /** Only the {@link OutputFormat#needsGephi formats that need Gephi} need a workspace. */
    public Outputs(@Nullable Workspace workspace, BiConsumer<Path, Work> table, Function<Work, Figure> drawing) {
        this.workspace = workspace;
        this.table = table;
        this.drawing = drawing;
    }

    public void write(List<Path> files, Work work, Consumer<String> notes) {
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            Work part = work.part(
                    say("Outputs.writing", file.getFileName()), (double) i / files.size(), (i + 1.0) / files.size());
            part.report(0);
            write(file, part);
            notes.accept(say("Outputs.wrote", file));
        }
    }

    private void write(Path file, Work work) {
        switch (OutputFormat.of(file).orElseThrow()) {
            case CSV:
            case XLSX:
                table.accept(file, work);
                break;
            case GRAPHML:
                WholeFile.writeText(
                        file, out -> new GraphMlOutput(Workspaces.model(requireNonNull(workspace)), out).write(work));
                break;
            case GEXF:
                WholeFile.writeText(file, out -> GexfOutput.write(requireNonNull(workspace), out));
                break;
            case GEPHI:
                WholeFile.write(file, out -> ProjectOutput.write(requireNonNull(workspace), out));
                break;
            default:
                figure = figure == null ? drawing.apply(work) : figure;
                figure.write(file, Figure.Format.of(file).orElseThrow());
        }
    }
}
