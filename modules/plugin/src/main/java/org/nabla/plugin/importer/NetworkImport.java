package org.nabla.plugin.importer;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.file.Shape;
import org.nabla.plugin.gephi.opening.Opening;

/**
 * Opens a network file or a Gephi project, keeping every edge and its order. Whatever is not set is told from the
 * file.
 */
public final class NetworkImport {
    private final List<Path> paths = new ArrayList<>();
    private final ReadOptions options = new ReadOptions();
    private final List<String> notes = new ArrayList<>();

    public NetworkImport(Path path) {
        paths.add(path);
    }

    /** Adds a further file of the same network. Each file's name becomes the type of its untyped edges. */
    public NetworkImport part(Path path) {
        paths.add(path);
        return this;
    }

    /** For a table: "edges", "matrix", "adjacency" or "relations". */
    public NetworkImport shape(@Nullable String shape) {
        options.shape(shape == null ? null : Shape.valueOf(shape.toUpperCase(Locale.ROOT)));
        return this;
    }

    /** For delimited text. A space stands for any run of white space. */
    public NetworkImport separator(@Nullable Character sign) {
        options.separator(sign);
        return this;
    }

    /** The text's encoding. With null, it is taken from the file. */
    public NetworkImport encoding(@Nullable Charset charset) {
        options.encoding(charset);
        return this;
    }

    /** For a table, the columns of the two ends: each a title, or a number from 1. */
    public NetworkImport ends(@Nullable String sourceColumn, @Nullable String targetColumn) {
        options.sourceColumn(sourceColumn).targetColumn(targetColumn);
        return this;
    }

    /** For a table, the column that detection takes for the types unless its settings name another. */
    public NetworkImport typeColumn(@Nullable String column) {
        options.typeColumn(column);
        return this;
    }

    /** For a table, whether its first row holds titles. */
    public NetworkImport header(@Nullable Boolean present) {
        options.header(present);
        return this;
    }

    /** Makes all edges directed or undirected, whatever the file says. */
    public NetworkImport directed(@Nullable Boolean all) {
        options.directed(all);
        return this;
    }

    /** The column with the edges' time, those with its start and its end, or "none". */
    public NetworkImport timeColumns(List<String> titles) {
        options.timeColumns(titles);
        return this;
    }

    /** How dates are written: "day-first", "month-first", or a pattern of java.time. */
    public NetworkImport dateFormat(@Nullable String format) {
        options.dateFormat(format);
        return this;
    }

    /** The node column with the nodes' names. */
    public NetworkImport nameColumn(@Nullable String title) {
        options.nameColumn(title);
        return this;
    }

    /** For a workbook, the sheet with the edges. */
    public NetworkImport sheet(@Nullable String name) {
        options.sheet(name);
        return this;
    }

    /** A table with a row for each node, whose columns are added. */
    public NetworkImport nodeTable(@Nullable Path file) {
        options.nodeTable(file);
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
        return Opening.open(NetworkSource.of(paths, options.encoding()), options, false, notes, work);
    }

    /** What the last {@link #open} had to mend or assume. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
