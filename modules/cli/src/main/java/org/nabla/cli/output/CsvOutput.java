package org.nabla.cli.output;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.plugin.graph.ScoreColumns;
import org.nabla.plugin.run.Outcome;

/** A table with one row for each edge, in the graph's order. */
public final class CsvOutput {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').build();
    private static final Pattern HARMLESS = Pattern.compile("[-+]((\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?)?");

    private final GraphModel model;
    private final Map<String, Function<Edge, String>> columns = new LinkedHashMap<>();

    private CsvOutput(GraphModel model) {
        this.model = model;
        columns.put("id", edge -> edge.getId().toString());
        columns.put("source", edge -> edge.getSource().getId().toString());
        columns.put("target", edge -> edge.getTarget().getId().toString());
    }

    public static CsvOutput ofScores(GraphModel model, Outcome outcome) {
        CsvOutput table = new CsvOutput(model);
        table.columns.put("type", outcome.graph.types.source()::text);
        List<Column> scores = ScoreColumns.in(model).columns();
        IntStream.range(0, scores.size())
                .forEach(i -> table.add(
                        List.of("nabla", "d_top", "novelty", "novelty_q").get(i), scores.get(i)));
        return table;
    }

    public static CsvOutput ofColumns(GraphModel model, String... ids) {
        CsvOutput table = new CsvOutput(model);
        Arrays.stream(ids).forEach(id -> table.add(id, model.getEdgeTable().getColumn(id)));
        return table;
    }

    private void add(String heading, Column column) {
        columns.put(heading, edge -> {
            Object value = edge.getAttribute(column);
            return value instanceof Double ? decimal((Double) value) : Objects.toString(value, "");
        });
    }

    /** Never in exponent form, which spreadsheets in some languages take for text. */
    private static String decimal(double value) {
        return value == 0 || Math.abs(value) >= 0.001
                ? Double.toString(value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    void write(Path file) {
        write(
                file,
                List.copyOf(columns.keySet()),
                Arrays.stream(model.getGraph().getEdges().toArray())
                        .map(edge -> columns.values().stream()
                                .map(cell -> cell.apply(edge))
                                .collect(toList())));
    }

    public static void write(Path file, List<String> headings, Stream<List<String>> rows) {
        WholeFile.writeText(file, out -> {
            FORMAT.printRecord(out, headings.toArray());
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                FORMAT.printRecord(
                        out, each.next().stream().map(CsvOutput::asText).toArray());
            }
        });
    }

    /** A spreadsheet would run a cell that starts like a formula. An apostrophe makes it text; numbers stay numbers. */
    private static String asText(String cell) {
        String start = cell.stripLeading();
        boolean formula = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !HARMLESS.matcher(cell).matches();
        return formula ? "'" + cell : cell;
    }
}
