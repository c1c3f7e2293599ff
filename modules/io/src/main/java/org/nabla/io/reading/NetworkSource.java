package org.nabla.io.reading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.json.JsonNetworks;
import org.nabla.io.reading.table.DelimitedText;
import org.nabla.io.reading.table.EdgeTable;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.table.NodeTable;
import org.nabla.io.reading.table.SifReader;
import org.nabla.io.reading.table.TableLayout;
import org.nabla.io.reading.table.WorkbookReader;
import org.nabla.io.reading.text.DotReader;
import org.nabla.io.reading.text.GdfReader;
import org.nabla.io.reading.text.GmlReader;
import org.nabla.io.reading.text.PajekReader;
import org.nabla.io.reading.xml.GraphMlReader;
import org.nabla.io.reading.xml.XgmmlReader;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** One input file. A table's cells are read once, and can then be laid out in any number of ways. */
public final class NetworkSource {
    /** A step of reading. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    private final InputFile file;
    private final FileFormat format;
    private @Nullable Map<String, Grid> sheets;

    public NetworkSource(Path path, @Nullable Charset encoding) {
        InputFile opened = naming(path, () -> new InputFile(path, encoding));
        file = opened;
        format = naming(path, () -> FileFormat.of(opened));
    }

    /** Runs a step, and names the file in whatever goes wrong. */
    public static <T> T naming(Path path, Reading<T> step) {
        try {
            return step.run();
        } catch (UnusableInputException e) {
            throw String.valueOf(e.getMessage()).startsWith(cannotRead(path, ""))
                    ? e
                    : new UnusableInputException(cannotRead(path, String.valueOf(e.getMessage())), e);
        } catch (UncheckedIOException e) {
            throw new UnusableInputException(cannotRead(path, Words.reason(requireNonNull(e.getCause()))), e);
        } catch (IOException e) {
            throw new UnusableInputException(cannotRead(path, Words.reason(e)), e);
        }
    }

    private static String cannotRead(Path path, String reason) {
        return Texts.of(NetworkSource.class, "unreadable", path, reason);
    }

    public InputFile file() {
        return file;
    }

    public FileFormat format() {
        return format;
    }

    /** The tables in the file by name; none unless it is delimited text, SIF or a workbook. */
    public Map<String, Grid> sheets(Work work) {
        if (sheets == null) {
            sheets = naming(
                    file.path(),
                    () -> format == FileFormat.WORKBOOK
                            ? WorkbookReader.read(file.path(), work)
                            : format == FileFormat.DELIMITED
                                    ? Map.of("", DelimitedText.read(file, work))
                                    : format == FileFormat.SIF ? Map.of("", SifReader.cells(file, work)) : Map.of());
        }
        return sheets;
    }

    /** The sheet that the options name, or else the one that is most clearly a table of edges. */
    public String sheet(ReadOptions options, Work work) {
        Map<String, Grid> all = sheets(work);
        String wanted = options.sheet();
        if (wanted != null) {
            return all.keySet().stream()
                    .filter(wanted::equalsIgnoreCase)
                    .findFirst()
                    .or(() -> wanted.matches("[1-9]\\d{0,3}")
                            ? all.keySet().stream()
                                    .skip(Long.parseLong(wanted) - 1)
                                    .findFirst()
                            : Optional.empty())
                    .orElseThrow(() -> new UnusableInputException(
                            format == FileFormat.WORKBOOK
                                    ? Texts.of(
                                            NetworkSource.class,
                                            "unknownSheet",
                                            Words.quote(wanted),
                                            Words.quote(all.keySet()))
                                    : Texts.of(NetworkSource.class, "sheetWithoutWorkbook")));
        }
        return all.entrySet().stream()
                .max(Comparator.comparingInt(entry -> clarity(entry.getValue(), options)))
                .orElseThrow()
                .getKey();
    }

    private static int clarity(Grid grid, ReadOptions options) {
        try {
            TableLayout layout = new TableLayout(grid, options);
            return layout.question().isPresent() ? 1 : layout.hasTitledEnds() ? 3 : 2;
        } catch (UnusableInputException e) {
            return 0;
        }
    }

    /** Empty for a file that is no table. */
    public Optional<TableLayout> layout(ReadOptions options, Work work) {
        return naming(file.path(), () -> {
            if (sheets(work).isEmpty()) {
                return Optional.empty();
            }
            Grid grid = requireNonNull(sheets(work).get(sheet(options, work)));
            return format == FileFormat.SIF && !SifReader.isTable(grid, options)
                    ? Optional.empty()
                    : Optional.of(new TableLayout(grid, options));
        });
    }

    /** For every format that does not need Gephi. */
    public NetworkTable read(ReadOptions options, Work work) {
        return naming(file.path(), () -> {
            Work reading = work.part(Texts.of(NetworkSource.class, "phase", file.name()), 0, 0.9);
            TableLayout layout = layout(options, reading.part(0, 0.7)).orElse(null);
            Draft draft = layout == null
                    ? draft(options, reading)
                    : EdgeTable.read(layout, new Draft(), reading.part(0.7, 1));
            draft.notes.addAll(0, file.notes());
            Path nodeTable = options.nodeTable();
            if (nodeTable != null) {
                NetworkSource nodes = new NetworkSource(nodeTable, options.encoding());
                NodeTable.join(
                        nodes.nodeSheet(work.nested())
                                .or(() -> nodes.sheets(work).values().stream().findFirst())
                                .orElseThrow(() ->
                                        new UnusableInputException(Texts.of(NetworkSource.class, "nodeTableFormat"))),
                        draft);
                draft.notes.addAll(nodes.file.notes());
            } else if (sheets(work).size() > 1) {
                joinNodeSheet(sheet(options, work), draft, work);
            }
            Boolean directed = options.directed();
            if (directed != null) {
                draft.undirected.set(0, draft.edgeCount(), !directed);
            }
            return new NetworkTable(draft, work.part(Texts.of(NetworkSource.class, "phase", file.name()), 0.9, 1));
        });
    }

    private Optional<Grid> nodeSheet(Work work) {
        return sheets(work).entrySet().stream()
                .filter(entry -> entry.getKey().matches("(?i)nodes?( ?(list|table))?|vertices"))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private void joinNodeSheet(String read, Draft draft, Work work) {
        draft.notes.add(Texts.of(NetworkSource.class, "sheetTaken", sheets(work).size(), Words.quote(read)));
        try {
            nodeSheet(work).ifPresent(grid -> NodeTable.join(grid, draft));
        } catch (UnusableInputException e) {
            draft.notes.add(String.valueOf(e.getMessage()));
        }
    }

    private Draft draft(ReadOptions options, Work work) throws IOException {
        if (format == FileFormat.JSON) {
            return JsonNetworks.read(file, options, work);
        } else if (format == FileFormat.SIF) {
            return SifReader.read(requireNonNull(sheets(work).get("")));
        }
        refuseTableOptions(options);
        switch (format) {
            case GRAPHML:
                return GraphMlReader.read(file, work);
            case XGMML:
                return XgmmlReader.read(file, work);
            case GML:
                return GmlReader.read(file, work);
            case DOT:
                return DotReader.read(file, work);
            case PAJEK:
                return PajekReader.read(file, work);
            case GDF:
                return GdfReader.read(file, work);
            default:
                throw new IllegalStateException(format + " is read by Gephi");
        }
    }

    public void refuseTableOptions(ReadOptions options) {
        if (options.isAboutTables()) {
            throw new UnusableInputException(Texts.of(NetworkSource.class, "tableOptionsUnused"));
        }
    }
}
