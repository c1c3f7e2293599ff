package org.nabla.analysis.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Work;
import org.nabla.io.network.Cells;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WholeFile;

/**
 * The table of a detection: one row for each edge, in the network's order. Blocks of rows are formatted in parallel.
 */
public final class ScoresCsv {
    private static final int ROWS_IN_A_BLOCK = 8192;
    private static final int BLOCKS_AT_ONCE = 16;

    private final Outcome outcome;
    private final Network whole;
    private final IntUnaryOperator scoredEdge;
    private final Cells types;
    private final String[] typeTexts;
    private final List<ScoreColumn> columns;
    private final String[] nodeIds;
    private final String[] nodeNames;

    private ScoresCsv(Outcome outcome, Network whole, IntUnaryOperator scoredEdge) {
        this.outcome = outcome;
        this.whole = whole;
        this.scoredEdge = scoredEdge;
        types = new Cells(
                TypeColumns.named(whole, outcome.graph().types().column().id()), Work.unobserved());
        typeTexts = types.distinct().stream()
                .map(cell -> CsvText.cell(TypeValues.text(cell)))
                .toArray(String[]::new);
        columns = outcome.columns();
        nodeIds = IntStream.range(0, whole.nodeCount())
                .mapToObj(node -> CsvText.cell(whole.nodeId(node)))
                .toArray(String[]::new);
        nodeNames = IntStream.range(0, whole.nodeCount())
                .mapToObj(node -> CsvText.cell(whole.nodeName(node)))
                .toArray(String[]::new);
    }

    public static ScoresCsv of(Outcome outcome) {
        return new ScoresCsv(outcome, outcome.data(), edge -> edge);
    }

    /** Edges of the graph that were not scored get a row without scores. */
    public static ScoresCsv of(Outcome outcome, Network whole) {
        if (outcome.data().isWhole()) {
            return of(outcome);
        }

        Map<String, Integer> scored = IntStream.range(0, outcome.data().edgeCount())
                .boxed()
                .collect(toMap(outcome.data()::edgeId, edge -> edge));
        return new ScoresCsv(outcome, whole, edge -> scored.getOrDefault(whole.edgeId(edge), -1));
    }

    public void write(Path file, Work work) {
        WholeFile.write(file, out -> {
            out.write(CsvText.line(Stream.of(
                                    Stream.of("id", "source", "target", "type"),
                                    columns.stream().map(ScoreColumn::title),
                                    Stream.of("source_label", "target_label"))
                            .flatMap(titles -> titles)
                            .collect(toList()))
                    .getBytes(UTF_8));
            int count = (whole.edgeCount() + ROWS_IN_A_BLOCK - 1) / ROWS_IN_A_BLOCK;
            for (int done = 0; done < count; done += BLOCKS_AT_ONCE) {
                int first = done;
                byte[][] blocks = new byte[Math.min(BLOCKS_AT_ONCE, count - done)][];
                work.part((double) done / count, (double) (done + blocks.length) / count)
                        .inParallel(blocks.length, () -> i -> blocks[i] = block(first + i));
                for (byte[] block : blocks) {
                    out.write(block);
                }
            }
        });
    }

    private byte[] block(int number) {
        StringBuilder text = new StringBuilder(100 * ROWS_IN_A_BLOCK);
        for (int edge = number * ROWS_IN_A_BLOCK;
                edge < Math.min(whole.edgeCount(), (number + 1) * ROWS_IN_A_BLOCK);
                edge++) {
            row(text, edge);
        }
        return text.toString().getBytes(UTF_8);
    }

    private void row(StringBuilder text, int edge) {
        text.append(CsvText.cell(whole.edgeId(edge)))
                .append(',')
                .append(nodeIds[whole.source(edge)])
                .append(',')
                .append(nodeIds[whole.target(edge)])
                .append(',')
                .append(typeTexts[types.of(edge)])
                .append(',');
        int scored = scoredEdge.applyAsInt(edge);
        for (ScoreColumn column : columns) {
            CsvText.append(text, scored < 0 ? null : outcome.value(column, scored));
            text.append(',');
        }
        text.append(nodeNames[whole.source(edge)])
                .append(',')
                .append(nodeNames[whole.target(edge)])
                .append('\n');
    }
}
