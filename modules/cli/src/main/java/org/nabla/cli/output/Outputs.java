package org.nabla.cli.output;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.text.Texts;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.workspace.Workspaces;

/** Writes a workspace in any of the formats. Each command says what its table and its picture show. */
public final class Outputs {
    private final Workspace workspace;
    private final BiConsumer<Path, Work> table;
    private final Supplier<Drawing> drawing;
    private @Nullable Picture picture;

    public Outputs(Workspace workspace, BiConsumer<Path, Work> table, Supplier<Drawing> drawing) {
        this.workspace = workspace;
        this.table = table;
        this.drawing = drawing;
    }

    /** Pictures come last, because they add a workspace that a saved project must not hold. */
    public void write(List<Path> files, Work work, Consumer<String> notes) {
        List<Path> ordered =
                files.stream().sorted(Comparator.comparing(Outputs::format)).collect(toList());
        for (int i = 0; i < ordered.size(); i++) {
            Path file = ordered.get(i);
            Work part = work.part(
                    Texts.of(Outputs.class, "writing", file.getFileName()),
                    (double) i / files.size(),
                    (i + 1.0) / files.size());
            part.report(0);
            write(file, part, notes);
            notes.accept(Texts.of(Outputs.class, "wrote", file));
        }
    }

    private static OutputFormat format(Path file) {
        return OutputFormat.of(file).orElseThrow();
    }

    private void write(Path file, Work work, Consumer<String> notes) {
        switch (format(file)) {
            case CSV:
                table.accept(file, work);
                break;
            case GRAPHML:
                WholeFile.writeText(file, out -> new GraphMlOutput(Workspaces.model(workspace), out).write(work));
                break;
            case GEXF:
                WholeFile.writeText(file, out -> GexfOutput.write(workspace, out));
                break;
            case GEPHI:
                WholeFile.write(file, out -> ProjectOutput.write(workspace, out));
                break;
            default:
                Picture drawn = picture == null
                        ? new Picture(Workspaces.model(workspace), drawing.get(), work, notes)
                        : picture;
                picture = drawn;
                WholeFile.write(file, out -> PictureOutput.write(drawn.workspace, format(file), out));
        }
    }
}
