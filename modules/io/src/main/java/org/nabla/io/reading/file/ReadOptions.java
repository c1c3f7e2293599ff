package org.nabla.io.reading.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.Dates;

/** What the user says about how to read a file. Whatever is left unsaid is told from the file. */
public final class ReadOptions {
    private @Nullable Charset encoding;
    private @Nullable String sourceColumn;
    private @Nullable String targetColumn;
    private @Nullable String typeColumn;
    private @Nullable Boolean header;
    private @Nullable Boolean directed;
    private @Nullable String sheet;
    private @Nullable Path nodeTable;
    private @Nullable Shape shape;
    private @Nullable Character separator;
    private List<String> timeColumns = List.of();
    private @Nullable String nameColumn;
    private @Nullable String dateFormat;

    public @Nullable String dateFormat() {
        return dateFormat;
    }

    /** "day-first", "month-first" or a pattern of java.time. */
    public ReadOptions dateFormat(@Nullable String format) {
        Optional.ofNullable(format).ifPresent(Dates::reader);
        dateFormat = format;
        return this;
    }

    public List<String> timeColumns() {
        return timeColumns;
    }

    /** The title of the time, those of a start and an end, or "none". */
    public ReadOptions timeColumns(List<String> titles) {
        timeColumns = List.copyOf(titles);
        return this;
    }

    public @Nullable String nameColumn() {
        return nameColumn;
    }

    /** The node column with the nodes' names. */
    public ReadOptions nameColumn(@Nullable String title) {
        nameColumn = title;
        return this;
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    public ReadOptions encoding(@Nullable Charset charset) {
        encoding = charset;
        return this;
    }

    public @Nullable String sourceColumn() {
        return sourceColumn;
    }

    /** A column is named by its title, or by its number from 1. "#2" is the second even if another is titled 2. */
    public ReadOptions sourceColumn(@Nullable String column) {
        sourceColumn = column;
        return this;
    }

    public @Nullable String targetColumn() {
        return targetColumn;
    }

    public ReadOptions targetColumn(@Nullable String column) {
        targetColumn = column;
        return this;
    }

    public @Nullable String typeColumn() {
        return typeColumn;
    }

    public ReadOptions typeColumn(@Nullable String column) {
        typeColumn = column;
        return this;
    }

    public @Nullable Boolean header() {
        return header;
    }

    public ReadOptions header(@Nullable Boolean present) {
        header = present;
        return this;
    }

    public @Nullable Boolean directed() {
        return directed;
    }

    public ReadOptions directed(@Nullable Boolean all) {
        directed = all;
        return this;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    public ReadOptions sheet(@Nullable String name) {
        sheet = name;
        return this;
    }

    public @Nullable Path nodeTable() {
        return nodeTable;
    }

    public ReadOptions nodeTable(@Nullable Path file) {
        nodeTable = file;
        return this;
    }

    public boolean isAboutTables() {
        return sourceColumn != null
                || targetColumn != null
                || header != null
                || sheet != null
                || shape != null
                || separator != null;
    }

    public @Nullable Shape shape() {
        return shape;
    }

    public ReadOptions shape(@Nullable Shape stated) {
        shape = stated;
        return this;
    }

    public @Nullable Character separator() {
        return separator;
    }

    /** A space stands for any run of white space. */
    public ReadOptions separator(@Nullable Character stated) {
        separator = stated;
        return this;
    }

    /** Readers settle options as they go, so each part of a network gets its own. */
    public ReadOptions copy() {
        return new ReadOptions()
                .encoding(encoding)
                .sourceColumn(sourceColumn)
                .targetColumn(targetColumn)
                .typeColumn(typeColumn)
                .header(header)
                .directed(directed)
                .sheet(sheet)
                .nodeTable(nodeTable)
                .shape(shape)
                .separator(separator)
                .timeColumns(timeColumns)
                .nameColumn(nameColumn)
                .dateFormat(dateFormat);
    }
}
