package org.nabla.io.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.study.DrawOrder;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.network.TimeColumns;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.NameColumn;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.draft.Parts;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.DelimitedText;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.table.NodeTable;
import org.nabla.io.reading.table.OdsReader;
import org.nabla.io.reading.table.ShapedTable;
import org.nabla.io.reading.table.SifReader;
import org.nabla.io.reading.table.WorkbookReader;
import org.nabla.io.text.Words;

/**
 * The input of one network: a file, or several. A table's cells are read once, and can then be laid out in any number
 * of ways.
 */
public final class NetworkSource {
    /** A step of reading. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    private final InputFile file;
    private final FileFormat format;
    private final List<NetworkSource> further = new ArrayList<>();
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
        paths.stream().skip(1).forEach(path -> source.further.add(new NetworkSource(path, encoding)));
        if (paths.size() > 1) {
            source.refuseAsPart();
            source.further.forEach(NetworkSource::refuseAsPart);
        }
        return source;
    }

    void refuseAsPart() {
        if (format.needsGephi()) {
            throw new UnusableInputException(cannotRead(file.place(), say("NetworkSource.partNeedsGephi")));
        }
    }

    /** Runs a step, and names the file in whatever goes wrong. */
    public static <T> T naming(Path path, Reading<T> step) {
        return naming(path.toString(), step);
    }

    private static <T> T naming(String place, Reading<T> step) {
        try {
            return step.run();
        } catch (UnusableInputException e) {
            throw String.valueOf(e.getMessage())
                            .startsWith(cannotRead(place, "").replaceFirst(": $", ""))
                    ? e
                    : new UnusableInputException(cannotRead(place, String.valueOf(e.getMessage())), e);
        } catch (UncheckedIOException e) {
            throw new UnusableInputException(cannotRead(place, Words.reason(requireNonNull(e.getCause()))), e);
        } catch (IOException e) {
            throw new UnusableInputException(cannotRead(place, Words.reason(e)), e);
        }
    }

    private static String cannotRead(String place, String reason) {
        return say("NetworkSource.unreadable", place, reason);
    }

    /** Each file's name and SHA-256, as sha256sum prints it. */
    public List<String> checksums() {
        return Stream.concat(Stream.of(this), further.stream())
                .map(source -> checksum(source.file.path()))
                .collect(toList());
    }

    public static String checksum(Path path) {
        return naming(path, () -> {
            if (!Files.isRegularFile(path)) {
                return String.valueOf(path.getFileName());
            }
            MessageDigest digest = DrawOrder.sha256();
            try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return String.format(
                    Locale.ROOT, "%s (SHA-256 %064x)", path.getFileName(), new BigInteger(1, digest.digest()));
        });
    }

    /** The first, if there are several. */
    public InputFile file() {
        return file;
    }

    /** What to call the network: after its first file of edges. */
    public String name() {
        return Stream.concat(Stream.of(this), further.stream())
                .map(source -> source.file.stem())
                .filter(stem -> !Sheets.isOfNodes(stem))
                .findFirst()
                .orElse(file.stem());
    }

    /** For several files, each one's name with what it gives: "3 edges", or that it describes nodes. Empty for one. */
    public Map<String, String> parts(Work work) {
        Map<String, String> parts = new LinkedHashMap<>();
        Stream.concat(Stream.of(this), further.stream())
                .filter(any -> !further.isEmpty())
                .forEach(source -> parts.put(
                        source.file.name(),
                        SeveralFiles.holdsEdges(source)
                                ? Words.edges(source.whole(new ReadOptions(), work.nested())
                                        .edgeCount())
                                : say("NetworkSource.describes")));
        return parts;
    }

    public FileFormat format() {
        return format;
    }

    /** The tables in the file by name; none unless it is delimited text, SIF or a workbook. */
    public Map<String, Grid> sheets(Work work) {
        return sheets(new ReadOptions().separator(separator), work).all();
    }

    private Sheets sheets(ReadOptions options, Work work) {
        if (sheets == null || !Objects.equals(separator, options.separator())) {
            sheets = new Sheets(naming(file.place(), () -> cells(options, work)));
            separator = options.separator();
        }
        return sheets;
    }

    private Map<String, Grid> cells(ReadOptions options, Work work) throws IOException {
        switch (format) {
            case WORKBOOK:
                return WorkbookReader.read(file.path(), work);
            case ODS:
                return OdsReader.read(file.path(), work);
            case DELIMITED:
                return Map.of("", DelimitedText.read(file, options.separator(), work));
            case SIF:
                return Map.of("", SifReader.cells(file, work));
            default:
                return Map.of();
        }
    }

    /** The names of the sheets that are read for the edges. */
    public List<String> edgeSheets(ReadOptions options, Work work) {
        return naming(file.place(), () -> sheets(options, work).ofEdges(options));
    }

    /** The first table of edges; empty for several files, and for one that is no table. */
    public Optional<ShapedTable> table(ReadOptions options, Work work) {
        return !further.isEmpty() || sheets(options, work).all().isEmpty()
                ? Optional.empty()
                : naming(file.place(), () -> table(edgeSheets(options, work).get(0), options, work));
    }

    private Optional<ShapedTable> table(String sheet, ReadOptions options, Work work) {
        Grid grid = sheets(options, work).grid(sheet);
        return format == FileFormat.SIF && !SifReader.isTable(grid, options)
                ? Optional.empty()
                : Optional.of(ShapedTable.of(grid, options));
    }

    /** For every format that does not need Gephi. */
    public NetworkTable read(ReadOptions options, Work work) {
        Work phase = work.part(say("NetworkSource.phase", file.name()), 0, 1);
        Draft draft = further.isEmpty()
                ? whole(options, phase.part(0, 0.9))
                : SeveralFiles.merge(
                        Stream.concat(Stream.of(this), further.stream()).collect(toList()),
                        options,
                        phase.part(0, 0.9));
        return naming(file.place(), () -> {
            Path nodeTable = options.nodeTable();
            if (nodeTable != null) {
                new NetworkSource(nodeTable, options.encoding()).describeNodes(draft, work.nested());
            }
            Boolean directed = options.directed();
            if (directed != null) {
                draft.undirected.set(0, draft.edgeCount(), !directed);
            }
            Optional.ofNullable(options.nameColumn()).ifPresent(title -> NameColumn.choose(title, draft));
            if (!options.timeColumns().isEmpty()) {
                draft.graphValues.put(EdgeTimes.COLUMNS, String.join("\n", options.timeColumns()));
            }
            Optional.ofNullable(options.dateFormat())
                    .ifPresent(pattern -> draft.graphValues.put(EdgeTimes.FORMAT, pattern));
            NetworkTable table = new NetworkTable(draft, phase.part(0.9, 1));
            checkTimes(table, options.timeColumns());
            return table;
        });
    }

    /** Refuses dates that can be read in two ways, and time columns that the user has named in vain. */
    public static void checkTimes(Network network, List<String> titles) {
        network.times().refusal().ifPresent(refusal -> {
            throw refusal;
        });
        if (titles.size() > 2) {
            throw unusable("NetworkSource.tooManyTimes");
        } else if (!titles.isEmpty() && !titles.equals(List.of(EdgeTimes.NO_COLUMN))) {
            titles.stream()
                    .filter(title ->
                            TimeColumns.named(network.edgeColumns(), title).isEmpty()
                                    || network.times().isEmpty())
                    .findFirst()
                    .ifPresent(title -> {
                        throw unusable(
                                "NetworkSource.noTimes",
                                Words.quote(title),
                                Words.quote(network.edgeColumns().stream()
                                        .filter(DataColumn::holdsValues)
                                        .map(DataColumn::title)
                                        .collect(toList())));
                    });
        }
    }

    void describeNodes(Draft draft, Work work) {
        Sheets own = sheets(new ReadOptions(), work);
        NodeTable.join(
                own.ofNodes()
                        .or(() -> own.all().values().stream().findFirst())
                        .orElseThrow(() -> unusable("NetworkSource.nodeTableFormat")),
                draft);
    }

    /** This file alone, with all its sheets or entries. */
    Draft whole(ReadOptions options, Work work) {
        return naming(file.place(), () -> {
            return format == FileFormat.ZIP
                    ? SeveralFiles.unzip(file, options, work)
                    : sheets(options, work.part(0, 0.6)).all().isEmpty()
                            ? format.read(file, options, work)
                            : tables(options, work.part(0.6, 1));
        });
    }

    private Draft tables(ReadOptions options, Work work) {
        Sheets own = sheets(options, work);
        List<String> names = own.ofEdges(options);
        Draft draft;
        if (names.size() == 1) {
            draft = table(names.get(0), options, work)
                    .map(table -> table.read(work))
                    .orElseGet(() -> SifReader.read(own.grid("")));
        } else {
            Parts parts = new Parts();
            names.forEach(name -> parts.add(
                    name,
                    new NetworkTable(ShapedTable.of(own.grid(name), options).read(work.nested()), work.nested())));
            draft = parts.merged(options.typeColumn(), work);
        }
        if (own.all().size() > names.size()) {
            draft.notes.add(say("NetworkSource.sheetTaken", own.all().size(), Words.quote(names)));
            try {
                own.ofNodes()
                        .filter(grid -> options.nodeTable() == null)
                        .ifPresent(grid -> NodeTable.join(grid, draft));
            } catch (UnusableInputException e) {
                draft.notes.add(String.valueOf(e.getMessage()));
            }
        }
        return draft;
    }

    /** Frees the memory of the cells, which are read again if they are needed. */
    void forgetCells() {
        sheets = null;
    }
}
