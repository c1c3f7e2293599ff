package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.unusable;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.draft.ValueType;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Limits;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;

/**
 * Reads Cytoscape's SIF: each line is a node, or a source, an interaction and one or more targets. A file with a
 * header, or with further columns that hold no nodes, is an ordinary table.
 */
public final class SifReader {
    /** Fewer lines could have the same number of targets by chance. */
    private static final int FEWEST_EVEN_LINES = 5;

    private SifReader() {}

    /** As in Cytoscape, names may hold spaces only in a file with a tab anywhere. */
    public static Grid cells(InputFile file, Work work) throws IOException {
        boolean tabbed = Lines.any(file, work.part(0, 0.1), line -> line.strip().contains("\t"));
        Grid grid = new Grid(Grid.LINE);
        try (BufferedReader text = file.text(work.part(0.1, 1))) {
            int number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                List<String> fields = List.of(line.strip().split(tabbed ? "\t" : " +", -1));
                number++;
                // A hub's line may be longer than any table is wide.
                for (int from = 2; from == 2 || from < fields.size(); from += Limits.COLUMNS) {
                    List<String> part = new ArrayList<>(fields.subList(0, Math.min(2, fields.size())));
                    part.addAll(fields.subList(
                            part.size() < 2 ? fields.size() : from, Math.min(fields.size(), from + Limits.COLUMNS)));
                    grid.add(number, part);
                }
            }
        }
        return grid;
    }

    /** The options by which the cells are read as a table; empty if they are plain SIF. */
    public static Optional<ReadOptions> asTable(Grid grid, ReadOptions options) {
        if (options.namesAnEnd()) {
            return Optional.of(options);
        }
        if (grid.width() < 3) {
            return Optional.empty();
        }
        Header header = new Header(grid, options.isOn(ReadOption.HEADER), List.of());
        boolean titled = header.row >= 0
                && header.titles.size() > 2
                && (options.isOn(ReadOption.HEADER) != null
                        || !EndTitles.pairs(header.titles).isEmpty()
                        || (!header.doubtful
                                && header.titles.stream().map(EndTitles::word).anyMatch(TypeColumns::isTypeWord)));
        if (titled && !EndTitles.pairs(header.titles).isEmpty()) {
            return Optional.of(options);
        }
        if (!titled && !hasColumnsWithoutNodes(grid)) {
            return Optional.empty();
        }
        String type = options.get(ReadOption.TYPE_COLUMN).orElse("#2");
        return Optional.of(
                options.switched(ReadOption.HEADER, titled).ends("#1", "#3").with(ReadOption.TYPE_COLUMN, type));
    }

    private static boolean hasColumnsWithoutNodes(Grid grid) {
        if (grid.size() < FEWEST_EVEN_LINES
                || grid.width() == 3
                || Indices.count(grid.size(), row -> grid.length(row) == grid.width()) < 0.8 * grid.size()) {
            return false;
        }
        Set<String> nodes = IntStream.range(0, grid.size())
                .boxed()
                .flatMap(row -> Stream.of(grid.cell(row, 0), grid.cell(row, 2)))
                .collect(toSet());
        return Indices.count(grid.size(), row -> nodes.contains(grid.cell(row, 3))) < 0.05 * grid.size();
    }

    public static Draft read(Grid grid) {
        Draft draft = new Draft();
        DraftColumn interaction = draft.edgeColumn("interaction");
        interaction.declare("interaction", ValueType.TEXT, null);
        for (int row = 0; row < grid.size(); row++) {
            List<String> fields = grid.row(row);
            if (fields.get(0).matches("(?s)#+(\\s.*)?")) {
                continue;
            }
            if (fields.size() == 2) {
                throw unusable("SifReader.missingTarget", grid.place(row));
            }
            draft.node(fields.get(0));
            fields.stream()
                    .skip(2)
                    .filter(target -> !target.isEmpty())
                    .forEach(target -> interaction.set(draft.addEdge(fields.get(0), target), fields.get(1)));
        }
        return draft;
    }
}
