package org.nabla.io.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.draft.Parts;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.reading.table.DelimitedText;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.reading.table.NodeTable;
import org.nabla.io.reading.table.OdsReader;
import org.nabla.io.reading.table.ShapedTable;
import org.nabla.io.reading.table.SifReader;
import org.nabla.io.reading.table.TableLayout;
import org.nabla.io.reading.table.WorkbookReader;

/** The tables of one file, by name, and which of them hold the edges and the nodes. */
final class Sheets {
    private static final Pattern OF_NODES = Pattern.compile(
            "(?i)(.*[^a-z])?(nodes?|vertices|actors|attributes?|attr)([ _-]?(list|table|attributes|data))?");

    private final Map<String, Grid> all;
    private final boolean isSif;

    /** There are none unless the file is delimited text, SIF or a workbook. */
    Sheets(InputFile file, FileFormat format, ReadOptions options, Work work) throws IOException {
        all = cells(file, format, options, work);
        isSif = format == FileFormat.SIF;
    }

    static boolean isOfNodes(String name) {
        return OF_NODES.matcher(name).matches();
    }

    Map<String, Grid> all() {
        return all;
    }

    Grid grid(String name) {
        return requireNonNull(all.get(name));
    }

    Optional<Grid> ofNodes() {
        return all.keySet().stream().filter(Sheets::isOfNodes).findFirst().map(this::grid);
    }

    /**
     * The sheet that the options name; or else the clearest table of edges, and all others that are laid out like it.
     */
    List<String> ofEdges(ReadOptions options) {
        String wanted = options.get(ReadOption.SHEET).orElse(null);
        if (wanted != null) {
            return List.of(named(wanted));
        } else if (all.size() == 1) {
            return List.copyOf(all.keySet());
        }
        Map<String, ShapedTable> tables = new LinkedHashMap<>();
        all.forEach((name, grid) ->
                shaped(grid, options).filter(any -> !grid.isHidden()).ifPresent(table -> tables.put(name, table)));
        Optional<String> clearest = tables.keySet().stream()
                .max(Comparator.comparing((String name) -> !isOfNodes(name))
                        .thenComparingInt(name -> clarity(requireNonNull(tables.get(name)))));
        if (clearest.isEmpty()) {
            return List.of(all.keySet().iterator().next());
        }
        ShapedTable model = requireNonNull(tables.get(clearest.get()));
        List<String> alike = tables.keySet().stream()
                .filter(name -> name.equals(clearest.get())
                        || (!isOfNodes(name) && areAlike(model, requireNonNull(tables.get(name)))))
                .collect(toList());
        return alike.stream()
                .filter(name -> alike.stream().noneMatch(other -> isViewOf(name, other, tables)))
                .collect(toList());
    }

    /** A sheet such as "Time Series Edges" that is named after another, and only repeats its rows. */
    private static boolean isViewOf(String name, String other, Map<String, ShapedTable> tables) {
        return name.length() > other.length()
                && name.toLowerCase(Locale.ROOT).contains(other.toLowerCase(Locale.ROOT))
                && requireNonNull(tables.get(name)).layout().namesType()
                && ends(requireNonNull(tables.get(other)).layout())
                        .containsAll(ends(requireNonNull(tables.get(name)).layout()));
    }

    private static Set<List<String>> ends(TableLayout layout) {
        return layout.firstRows(Integer.MAX_VALUE).stream()
                .map(row -> List.of(row.get(layout.source()), row.get(layout.target())))
                .collect(toSet());
    }

    private String named(String wanted) {
        return all.keySet().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .or(() -> wanted.matches("[1-9]\\d{0,3}")
                        ? all.keySet().stream().skip(Long.parseLong(wanted) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> new UnusableInputException(
                        all.containsKey("")
                                ? say("NetworkSource.sheetWithoutWorkbook")
                                : say("NetworkSource.unknownSheet", wanted, all.keySet())));
    }

    private static Optional<ShapedTable> shaped(Grid grid, ReadOptions options) {
        try {
            return Optional.of(ShapedTable.of(grid, options));
        } catch (UnusableInputException e) {
            return Optional.empty();
        }
    }

    private static int clarity(ShapedTable table) {
        if (table.question().isPresent()) {
            return 1;
        }
        return table.layout().hasTitledEnds() ? 3 : 2;
    }

    private static boolean areAlike(ShapedTable one, ShapedTable other) {
        return other.question().isEmpty()
                && one.shape() == other.shape()
                && endTitles(one.layout()).equalsIgnoreCase(endTitles(other.layout()));
    }

    private static String endTitles(TableLayout layout) {
        return layout.titles().get(layout.source()) + "\n" + layout.titles().get(layout.target());
    }

    private static Map<String, Grid> cells(InputFile file, FileFormat format, ReadOptions options, Work work)
            throws IOException {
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

    /** Empty for plain SIF, which is no table. */
    Optional<ShapedTable> table(String sheet, ReadOptions options) {
        Optional<ReadOptions> settled = isSif ? SifReader.asTable(grid(sheet), options) : Optional.of(options);
        return settled.map(own -> ShapedTable.of(grid(sheet), own));
    }
    /** The edges of all sheets that hold some, with the nodes of the sheet that describes them. */
    Draft read(ReadOptions options, Work work) {

        List<String> names = ofEdges(options);
        Draft draft;
        if (names.size() == 1) {
            draft = table(names.get(0), options)
                    .map(table -> table.read(work))
                    .orElseGet(() -> SifReader.read(grid("")));
        } else {
            Parts parts = new Parts();
            names.forEach(name -> parts.add(
                    name, new NetworkTable(ShapedTable.of(grid(name), options).read(work.nested()), work.nested())));
            draft = parts.merged(options.typeColumn(), work);
        }
        if (all.size() > names.size()) {
            draft.notes.add(say("NetworkSource.sheetTaken", all.size(), names));
            try {
                ofNodes()
                        .filter(grid -> !options.hasAny(ReadOption.NODE_TABLE))
                        .ifPresent(grid -> NodeTable.join(grid, draft));
            } catch (UnusableInputException e) {
                draft.notes.add(String.valueOf(e.getMessage()));
            }
        }
        return draft;
    }
}
