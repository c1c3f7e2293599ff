package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.export.TableFile;
import org.nabla.io.text.CsvText;

/** Writes some edges of Gephi's graph as CSV: the id and the ends, the given columns, and the names of the ends. */
public final class EdgeTableFile {
    private EdgeTableFile() {}

    public static void write(Path file, Stream<Edge> edges, List<Column> columns, boolean forExcel) {
        List<String> titles = new ArrayList<>(List.of("id", "source", "target"));
        columns.forEach(column -> titles.add(column.getTitle()));
        titles.addAll(List.of("source_label", "target_label"));
        TableFile.writeCsv(file, Stream.concat(Stream.of(titles), edges.map(edge -> cells(edge, columns))), forExcel);
    }

    /** All edges, with the columns that have these ids. */
    public static void write(Path file, GraphModel model, String... ids) {
        List<Column> columns =
                Arrays.stream(ids).map(model.getEdgeTable()::getColumn).collect(toList());
        write(file, Arrays.stream(model.getGraph().getEdges().toArray()), columns, false);
    }

    private static List<String> cells(Edge edge, List<Column> columns) {
        List<String> cells = new ArrayList<>();
        Stream.of(edge, edge.getSource(), edge.getTarget())
                .forEach(part -> cells.add(part.getId().toString()));
        columns.forEach(column -> cells.add(CsvText.of(edge.getAttribute(column))));
        cells.addAll(List.of(Names.of(edge.getSource()), Names.of(edge.getTarget())));
        return cells;
    }
}
