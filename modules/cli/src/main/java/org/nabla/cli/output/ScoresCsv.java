package org.nabla.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.network.Cells;
import org.nabla.plugin.network.Network;
import org.nabla.plugin.network.TypeColumns;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.text.CsvText;
import org.nabla.plugin.text.TypeValues;
import org.nabla.plugin.text.WholeFile;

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
    private final Map<String, String> likelyTexts = new HashMap<>();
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
        outcome.graph().labels().names().forEach(name -> likelyTexts.put(name, CsvText.cell(name)));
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
    public static ScoresCsv of(Outcome outcome, GraphModel model) {
        if (outcome.data().isWhole()) {
            return of(outcome);
        }
        Snapshot whole = new Snapshot(model.getGraph());
        Map<String, Integer> scored = IntStream.range(0, outcome.data().edgeCount())
                .boxed()
                .collect(toMap(outcome.data()::edgeId, edge -> edge));
        return new ScoresCsv(outcome, whole, edge -> scored.getOrDefault(whole.edgeId(edge), -1));
    }

    public void write(Path file, Work work) {
        WholeFile.write(file, out -> {
            out.write(("id,source,target,type,nabla,d_top,"
                            + (outcome.novelty().isPresent()
                                    ? "novelty,novelty_q,new_type,likely_type,likely_type_p,"
                                    : "")
                            + "source_label,target_label\n")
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
        if (scored < 0) {
            text.append(",".repeat(outcome.novelty().isPresent() ? 7 : 2));
        } else {
            text.append(outcome.detection().nabla(scored))
                    .append(',')
                    .append(outcome.detection().inDTop(scored))
                    .append(',');
            if (outcome.novelty().isPresent()) {
                decimal(text, outcome.detection().novelty(scored));
                decimal(text, outcome.q(scored));
                text.append(Objects.toString(outcome.newType(scored), ""))
                        .append(',')
                        .append(likelyTexts.getOrDefault(outcome.likelyType(scored), ""))
                        .append(',');
                decimal(text, outcome.likelyTypeChance(scored));
            }
        }
        text.append(nodeNames[whole.source(edge)])
                .append(',')
                .append(nodeNames[whole.target(edge)])
                .append('\n');
    }

    private static void decimal(StringBuilder text, @Nullable Double value) {
        if (value != null) {
            CsvText.appendDecimal(text, value);
        }
        text.append(',');
    }
}
