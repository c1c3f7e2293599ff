package org.nabla.plugin.importer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.text.Words;
import org.nabla.plugin.workspace.Workspaces;

/** Opens GraphML, GEXF, SIF, an edge table or a Gephi project, keeping every edge and its order. */
public final class NetworkImport {
    private final Path path;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Charset encoding;
    private boolean fitToView;

    public NetworkImport(Path path) {
        this.path = path;
    }

    /** The text's encoding. With null, it is taken from the file. */
    public NetworkImport encoding(@Nullable Charset charset) {
        encoding = charset;
        return this;
    }

    /** Scales positions that Gephi could not show, such as longitudes. The originals stay in columns. */
    NetworkImport fitToView() {
        fitToView = true;
        return this;
    }

    /**
     * Reads the file into a new workspace, which becomes the current one. A Gephi project replaces the open project.
     *
     * @throws UnusableInputException if the file cannot be used; no workspace is then left behind
     * @throws CancellationException if the work was cancelled
     */
    public Workspace open(Work work) {
        notes.clear();
        try {
            InputFile file = new InputFile(path, encoding, notes);
            FileFormat format = FileFormat.of(file);
            if (format == FileFormat.PROJECT) {
                return ProjectFile.open(path);
            }
            Work reading = work.part("Reading " + file.name(), 0, 0.6);
            if (format == FileFormat.GEXF) {
                return new GexfReader(file, notes).open(reading);
            }
            Draft draft = format.read(file, reading);
            notes.addAll(draft.notes);
            return Workspaces.create(
                    file.stem(),
                    workspace -> new GraphBuilder(draft, Workspaces.model(workspace), notes)
                            .build(fitToView, work.part("Building the graph", 0.6, 1)));
        } catch (UnusableInputException e) {
            throw failure(String.valueOf(e.getMessage()), e);
        } catch (UncheckedIOException e) {
            throw failure(Words.reason(requireNonNull(e.getCause())), e);
        } catch (IOException e) {
            throw failure(Words.reason(e), e);
        }
    }

    private UnusableInputException failure(String reason, Exception cause) {
        return new UnusableInputException("Cannot read " + path + ": " + reason, cause);
    }

    /** What the last {@link #open} had to mend or assume. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
