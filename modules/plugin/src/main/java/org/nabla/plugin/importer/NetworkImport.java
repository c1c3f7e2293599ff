package org.nabla.plugin.importer;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.gephi.opening.Opening;

/**
 * Opens a network file or a Gephi project, keeping every edge and its order. Whatever is not set is told from the
 * file.
 */
public final class NetworkImport {
    private final List<Path> paths = new ArrayList<>();
    private ReadOptions options = ReadOptions.NONE;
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
        return with(ReadOption.SHAPE, shape);
    }

    /** For delimited text. A space stands for any run of white space. */
    public NetworkImport separator(@Nullable Character sign) {
        return with(ReadOption.SEPARATOR, sign);
    }

    /** The text's encoding. With null, it is taken from the file. */
    public NetworkImport encoding(@Nullable Charset charset) {
        return with(ReadOption.ENCODING, charset);
    }

    /** For a table, the columns of the two ends: each a title, or a number from 1. */
    public NetworkImport ends(@Nullable String sourceColumn, @Nullable String targetColumn) {
        return with(ReadOption.SOURCE_COLUMN, sourceColumn).with(ReadOption.TARGET_COLUMN, targetColumn);
    }

    /** For a table, the column that detection takes for the types unless its settings name another. */
    public NetworkImport typeColumn(@Nullable String column) {
        return with(ReadOption.TYPE_COLUMN, column);
    }

    /** For a table, whether its first row holds titles. */
    public NetworkImport header(@Nullable Boolean present) {
        options = options.switched(ReadOption.HEADER, present);
        return this;
    }

    /** Makes all edges directed or undirected, whatever the file says. */
    public NetworkImport directed(@Nullable Boolean all) {
        options = options.switched(ReadOption.DIRECTED, all);
        return this;
    }

    /** The column with the edges' time, those with its start and its end, or "none". */
    public NetworkImport timeColumns(List<String> titles) {
        return with(ReadOption.TIME_COLUMN, titles.isEmpty() ? null : String.join("\n", titles));
    }

    /** How dates are written: "day-first", "month-first", or a pattern of java.time. */
    public NetworkImport dateFormat(@Nullable String format) {
        return with(ReadOption.DATE_FORMAT, format);
    }

    /** The node column with the nodes' names. */
    public NetworkImport nameColumn(@Nullable String title) {
        return with(ReadOption.NAME_COLUMN, title);
    }

    /** For a workbook, the sheet with the edges. */
    public NetworkImport sheet(@Nullable String name) {
        return with(ReadOption.SHEET, name);
    }

    /** A table with a row for each node, whose columns are added. */
    public NetworkImport nodeTable(@Nullable Path file) {
        return with(ReadOption.NODE_TABLE, file);
    }

    /** Shows a dated network as it is at this date or time. A detection then scores only what is shown. */
    public NetworkImport at(@Nullable String time) {
        return with(ReadOption.AT, time);
    }

    /** Shows only the edges from the first date or time to the end of the second. Null leaves that side open. */
    public NetworkImport period(@Nullable String since, @Nullable String until) {
        return with(ReadOption.SINCE, since).with(ReadOption.UNTIL, until);
    }

    private NetworkImport with(ReadOption option, @Nullable Object value) {
        options = options.with(option, value);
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
