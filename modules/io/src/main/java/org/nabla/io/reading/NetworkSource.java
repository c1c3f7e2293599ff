package org.nabla.io.reading;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.reading.file.FileFailures.naming;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.TimeColumns;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.NameColumn;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.table.NodeTable;
import org.nabla.io.reading.table.ShapedTable;
import org.nabla.io.text.Words;

/**
 * The input of one network: a file, or several. A table's cells are read once, and can then be laid out in any number
 * of ways.
 */
public final class NetworkSource {

    private final InputFile file;
    private final FileFormat format;
    /** This source, and then those of the further files. */
    private final List<NetworkSource> all = new ArrayList<>(List.of(this));

    private @Nullable Sheets sheets;
    private @Nullable Character separator;

    public NetworkSource(Path path, @Nullable Charset encoding) {
        this(naming(path, () -> new InputFile(path, encoding)));
    }

    NetworkSource(InputFile file) {
        this.file = file;
        format = naming(file.place(), () -> FileFormat.of(file));
    }

    /** The files are the parts of one network. */
    public static NetworkSource of(List<Path> paths, @Nullable Charset encoding) {
        NetworkSource source = new NetworkSource(paths.get(0), encoding);
        paths.stream().skip(1).forEach(path -> source.all.add(new NetworkSource(path, encoding)));
        if (paths.size() > 1) {
            source.all.forEach(NetworkSource::refuseAsPart);
        }
        return source;
    }

    void refuseAsPart() {
        if (format.needsGephi()) {
            throw unusable("FileFailures.unreadable", file.place(), say("NetworkSource.partNeedsGephi"));
        }
    }

    /** Each file's name and SHA-256, as sha256sum prints it. */
    public List<String> checksums() {
        return all.stream()
                .map(source -> InputFile.checksum(source.file.path()))
                .collect(toList());
    }

    /** The first, if there are several. */
    public InputFile file() {
        return file;
    }

    /** What to call the network: after its first file of edges. */
    public String name() {
        return all.stream()
                .map(source -> source.file.stem())
                .filter(stem -> !Sheets.isOfNodes(stem))
                .findFirst()
                .orElse(file.stem());
    }

    /** For several files, each one's name with what it gives: "3 edges", or that it describes nodes. Empty for one. */
    public Map<String, String> parts(Work work) {
        Map<String, String> parts = new LinkedHashMap<>();
        all.stream()
                .filter(any -> all.size() > 1)
                .forEach(source -> parts.put(
                        source.file.name(),
                        SeveralFiles.holdsEdges(source)
                                ? Words.edges(source.whole(ReadOptions.NONE, work.nested())
                                        .edgeCount())
                                : say("NetworkSource.describes")));
        return parts;
    }

    public FileFormat format() {
        return format;
    }

    /** The tables in the file by name; none unless it is delimited text, SIF or a workbook. */
    public Map<String, Grid> sheets(Work work) {
        return sheets(ReadOptions.NONE.with(ReadOption.SEPARATOR, separator), work)
                .all();
    }

    private Sheets sheets(ReadOptions options, Work work) {
        if (sheets == null || !Objects.equals(separator, options.separator())) {
            sheets = naming(file.place(), () -> new Sheets(file, format, options, work));
            separator = options.separator();
        }
        return sheets;
    }

    /** The names of the sheets that are read for the edges. */
    public List<String> edgeSheets(ReadOptions options, Work work) {
        return naming(file.place(), () -> sheets(options, work).ofEdges(options));
    }

    /** The first table of edges; empty for several files, and for one that is no table. */
    public Optional<ShapedTable> table(ReadOptions options, Work work) {
        return all.size() > 1 || sheets(options, work).all().isEmpty()
                ? Optional.empty()
                : naming(
                        file.place(),
                        () -> sheets(options, work)
                                .table(edgeSheets(options, work).get(0), options));
    }

    /** For every format that does not need Gephi. */
    public NetworkTable read(ReadOptions options, Work work) {
        Work phase = work.part(say("NetworkSource.phase", file.name()), 0, 1);
        Draft draft = all.size() == 1
                ? whole(options, phase.part(0, 0.9))
                : SeveralFiles.merge(all, options, phase.part(0, 0.9));
        return naming(file.place(), () -> {
            options.get(ReadOption.NODE_TABLE)
                    .map(path -> new NetworkSource(Path.of(path), options.encoding()))
                    .ifPresent(nodes -> nodes.describeNodes(draft, work.nested()));
            Boolean directed = options.isOn(ReadOption.DIRECTED);
            if (directed != null) {
                draft.undirected.set(0, draft.edgeCount(), !directed);
            }
            options.get(ReadOption.NAME_COLUMN).ifPresent(title -> NameColumn.choose(title, draft));
            options.get(ReadOption.TIME_COLUMN).ifPresent(titles -> draft.graphValues.put(EdgeTimes.COLUMNS, titles));
            options.get(ReadOption.DATE_FORMAT).ifPresent(pattern -> draft.graphValues.put(EdgeTimes.FORMAT, pattern));
            NetworkTable table = new NetworkTable(draft, phase.part(0.9, 1));
            TimeColumns.check(table, options.timeColumns());
            if (options.hasPeriod()) {
                table.times().refuseUnread();
            }
            return table;
        });
    }

    void describeNodes(Draft draft, Work work) {
        Sheets own = sheets(ReadOptions.NONE, work);
        NodeTable.join(
                own.ofNodes()
                        .or(() -> own.all().values().stream().findFirst())
                        .orElseThrow(() -> unusable("NetworkSource.nodeTableFormat")),
                draft);
    }

    /** This file alone, with all its sheets or entries. */
    Draft whole(ReadOptions options, Work work) {
        return naming(file.place(), () -> {
            if (format == FileFormat.ZIP) {
                return SeveralFiles.unzip(file, options, work);
            }
            Sheets own = sheets(options, work.part(0, 0.6));
            return own.all().isEmpty() ? format.read(file, options, work) : own.read(options, work.part(0.6, 1));
        });
    }

    /** Frees the memory of the cells, which are read again if they are needed. */
    void forgetCells() {
        sheets = null;
    }
}
