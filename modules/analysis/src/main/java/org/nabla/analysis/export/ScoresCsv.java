package org.nabla.analysis.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.nabla.io.text.Texts.unusable;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.summary.DrawNotes;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.io.network.Cells;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WholeFile;

/**
 * The table of a detection: one row for each edge, in the network's order. The released columns come first, and the
 * user's own last. Blocks of rows are formatted in parallel.
 */
public final class ScoresCsv {
    private static final int ROWS_IN_A_BLOCK = 512;
    private static final int BLOCKS_AT_ONCE = 256;
    private static final int LETTERS_BESIDE_NAMES = 120;

    private final Result result;
    private final Network whole;
    private final IntUnaryOperator scoredEdge;
    private final Cells types;
    private final String[] typeTexts;
    private final List<ScoreColumn> early;
    private final List<ScoreColumn> late;
    private final List<DataColumn> own;
    private final String[] nodeIds;
    private final String[] nodeNames;

    private ScoresCsv(Result result, Network whole, IntUnaryOperator scoredEdge) {
        this.result = result;
        this.whole = whole;
        this.scoredEdge = scoredEdge;
        DataColumn typeColumn =
                TypeColumns.named(whole, result.graph().types().column().id());
        types = new Cells(typeColumn, Work.unobserved());
        typeTexts = types.distinct().stream()
                .map(cell -> CsvText.cell(TypeValues.text(cell)))
                .toArray(String[]::new);
        early = result.values().columns().stream()
                .filter(column -> column.family().compareTo(ScoreColumn.Family.PROPOSALS) < 0)
                .collect(toList());
        late = result.values().columns().stream()
                .filter(column -> column.family().compareTo(ScoreColumn.Family.PROPOSALS) >= 0)
                .collect(toList());
        own = new ArrayList<>(whole.ownColumns(typeColumn));
        addLookUps();
        // The released columns cannot say these two things, without which the table would not read back as it was.
        if (types.distinct().stream().anyMatch(cell -> TypeValues.names(cell).size() > 1)) {
            own.add(
                    0,
                    new DataColumn(
                            "",
                            "type_list",
                            String.class,
                            whole.edgeCount(),
                            edge -> TypeValues.list(TypeValues.names(typeColumn.cell(edge)))));
        }
        if (!whole.times().isEmpty() && own.stream().noneMatch(column -> column.isNamed(EdgeTimes.TIMESET))) {
            own.add(new DataColumn("", EdgeTimes.TIMESET, String.class, whole.edgeCount(), whole.times()::timeset));
        }
        if (!whole.direction().equals("directed")) {
            own.add(new DataColumn("", "directed", Boolean.class, whole.edgeCount(), whole::isDirected));
        }
        nodeIds = IntStream.range(0, whole.nodeCount())
                .mapToObj(node -> CsvText.cell(whole.nodeId(node)))
                .toArray(String[]::new);
        nodeNames = IntStream.range(0, whole.nodeCount())
                .mapToObj(node -> CsvText.cell(whole.nodeName(node)))
                .toArray(String[]::new);
    }

    /** The further columns of the sheets, unless the network has them already, and which look-ups were draws. */
    private void addLookUps() {
        OpenStudy study = result.study();
        if (result.checked().all().isEmpty()) {
            return;
        }
        Map<String, Map<Integer, String>> columns = new LinkedHashMap<>();
        DrawNotes draws = new DrawNotes(result);
        int[] rows = Indices.where(
                whole.edgeCount(),
                edge -> study.study().log.edges().contains(study.studyEdge(scoredEdge.applyAsInt(edge))));
        for (int edge : rows) {
            study.notes(study.studyEdge(scoredEdge.applyAsInt(edge)))
                    .forEach((title, text) -> columns.computeIfAbsent(title, unseen -> new HashMap<>())
                            .put(edge, text));
        }
        own.forEach(column -> columns.computeIfPresent(
                column.title(),
                (title, cells) -> cells.entrySet().stream()
                                .allMatch(cell -> cell.getValue().equals(TypeValues.text(column.cell(cell.getKey()))))
                        ? null
                        : cells));
        columns.put(
                DataColumn.DRAW,
                Arrays.stream(rows)
                        .filter(edge -> !result.checked()
                                .of(scoredEdge.applyAsInt(edge))
                                .isEmpty())
                        .boxed()
                        .collect(toMap(edge -> edge, edge -> draws.of(scoredEdge.applyAsInt(edge)))));
        columns.forEach(
                (title, cells) -> own.add(new DataColumn("", title, String.class, whole.edgeCount(), cells::get)));
    }

    public static ScoresCsv of(Result result) {
        return new ScoresCsv(result, result.data(), edge -> edge);
    }

    /** Edges of the whole network that were not scored get a row without scores. */
    public static ScoresCsv of(Result result, Network whole) {
        if (result.data().isWhole()) {
            return of(result);
        }
        Map<String, Integer> scored = IntStream.range(0, result.data().edgeCount())
                .boxed()
                .collect(toMap(result.data()::edgeId, edge -> edge));
        return new ScoresCsv(result, whole, edge -> scored.getOrDefault(whole.edgeId(edge), -1));
    }

    private List<String> titles() {
        return CsvText.distinct(Stream.of(
                        Stream.of("id", "source", "target", "type"),
                        early.stream().map(ScoreColumn::title),
                        Stream.of("source_label", "target_label"),
                        late.stream().map(ScoreColumn::title),
                        Stream.of(DataColumn.CHECKED),
                        own.stream().map(DataColumn::title))
                .flatMap(part -> part));
    }

    /** The same table for a spreadsheet, which then cannot take a name for a date. */
    private void writeWorkbook(Path file, Work work) {
        if (whole.edgeCount() >= WorkbookWriter.MOST_ROWS) {
            throw unusable("ScoresCsv.tooManyRows", whole.edgeCount());
        }
        List<List<? extends @Nullable Object>> rows = new AbstractList<>() {
            @Override
            public int size() {
                return whole.edgeCount() + 1;
            }

            @Override
            public List<? extends @Nullable Object> get(int row) {
                work.step(row, size());
                return row == 0 ? titles() : cells(row - 1);
            }
        };
        WholeFile.write(
                file,
                new WorkbookWriter(
                        rows,
                        titles().indexOf(DataColumn.CHECKED),
                        result.study().vocabulary().choices())::write);
    }

    private Function<ScoreColumn, @Nullable Object> valuesOf(int scored) {
        return scored < 0 ? column -> null : result.values().of(scored);
    }

    private List<@Nullable Object> cells(int edge) {
        int scored = scoredEdge.applyAsInt(edge);
        Function<ScoreColumn, @Nullable Object> values = valuesOf(scored);
        List<@Nullable Object> cells = new ArrayList<>(List.of(
                whole.edgeId(edge),
                whole.nodeId(whole.source(edge)),
                whole.nodeId(whole.target(edge)),
                TypeValues.text(types.distinct().get(types.of(edge)))));
        early.forEach(column -> cells.add(values.apply(column)));
        cells.addAll(List.of(whole.nodeName(whole.source(edge)), whole.nodeName(whole.target(edge))));
        late.forEach(column -> cells.add(values.apply(column)));
        cells.add(result.checked().of(scored));
        own.forEach(column -> cells.add(plain(column.cell(edge))));
        return cells;
    }

    private static @Nullable Object plain(@Nullable Object cell) {
        return cell != null && cell.getClass().isArray() ? TypeValues.list(TypeValues.names(cell)) : cell;
    }

    /** A workbook if the name ends in .xlsx, and else CSV, with a byte-order mark if it is {@code forExcel}. */
    public void write(Path file, boolean forExcel, Work work) {
        if (TableFile.isWorkbook(file)) {
            writeWorkbook(file, work);
        } else {
            writeCsv(file, forExcel, work);
        }
    }

    private void writeCsv(Path file, boolean forExcel, Work work) {
        WholeFile.write(file, out -> {
            out.write(((forExcel ? CsvText.BYTE_ORDER_MARK : "") + CsvText.line(titles())).getBytes(UTF_8));
            int count = (whole.edgeCount() + ROWS_IN_A_BLOCK - 1) / ROWS_IN_A_BLOCK;
            for (int done = 0; done < count; done += BLOCKS_AT_ONCE) {
                int first = done;
                byte[][] blocks = new byte[Math.min(BLOCKS_AT_ONCE, count - done)][];
                Parallel.tasks(
                        work.part((double) done / count, (double) (done + blocks.length) / count),
                        blocks.length,
                        () -> i -> blocks[i] = block(first + i));
                for (byte[] block : blocks) {
                    out.write(block);
                }
            }
        });
    }

    private byte[] block(int number) {
        int first = number * ROWS_IN_A_BLOCK;
        int end = Math.min(whole.edgeCount(), first + ROWS_IN_A_BLOCK);
        StringBuilder text = new StringBuilder(room(first, end));
        for (int edge = first; edge < end; edge++) {
            row(text, edge);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Measuring the names in one tight loop also brings them into the cache, with the waits overlapping. */
    private int room(int first, int end) {
        int letters = 0;
        for (int edge = first; edge < end; edge++) {
            letters += LETTERS_BESIDE_NAMES + letters(whole.source(edge)) + letters(whole.target(edge));
        }
        return letters;
    }

    private int letters(int node) {
        return nodeIds[node].length() + nodeNames[node].length();
    }

    private void row(StringBuilder text, int edge) {
        text.append(CsvText.cell(whole.edgeId(edge)))
                .append(',')
                .append(nodeIds[whole.source(edge)])
                .append(',')
                .append(nodeIds[whole.target(edge)])
                .append(',')
                .append(typeTexts[types.of(edge)]);
        int scored = scoredEdge.applyAsInt(edge);
        Function<ScoreColumn, @Nullable Object> values = valuesOf(scored);
        for (ScoreColumn column : early) {
            CsvText.append(text.append(','), values.apply(column));
        }
        text.append(',').append(nodeNames[whole.source(edge)]).append(',').append(nodeNames[whole.target(edge)]);
        for (ScoreColumn column : late) {
            CsvText.append(text.append(','), values.apply(column));
        }
        text.append(',').append(CsvText.cell(result.checked().of(scored)));
        for (DataColumn column : own) {
            CsvText.append(text.append(','), plain(column.cell(edge)));
        }
        text.append('\n');
    }
}
