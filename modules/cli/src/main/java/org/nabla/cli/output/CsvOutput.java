package org.nabla.cli.output;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.graph.Names;

/** Plain tables. */
public final class CsvOutput {
    private CsvOutput() {}

    /** One row for each edge in the graph's order: its id and ends, the given columns, and its ends' names. */
    public static void ofColumns(Path file, GraphModel model, String... ids) {
        write(
                file,
                Stream.of(List.of("id", "source", "target"), List.of(ids), List.of("source_label", "target_label"))
                        .flatMap(List::stream)
                        .collect(toList()),
                Arrays.stream(model.getGraph().getEdges().toArray())
                        .map(edge -> Stream.of(
                                        Stream.of(
                                                edge.getId(),
                                                edge.getSource().getId(),
                                                edge.getTarget().getId()),
                                        Arrays.stream(ids).map(edge::getAttribute),
                                        Stream.of(Names.of(edge.getSource()), Names.of(edge.getTarget())))
                                .flatMap(cells -> cells.map(CsvText::of))
                                .collect(toList())));
    }

    public static void write(Path file, List<String> headings, Stream<List<String>> rows) {
        WholeFile.writeText(file, out -> {
            out.write(CsvText.line(headings));
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                out.write(CsvText.line(each.next()));
            }
        });
    }
}
