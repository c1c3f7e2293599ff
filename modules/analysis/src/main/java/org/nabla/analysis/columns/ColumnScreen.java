package org.nabla.analysis.columns;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.Labels;
import org.nabla.core.Work;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.Leaks;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.Cells;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.text.Dates;
import org.nabla.io.text.TypeValues;

/** Tells columns that describe nodes and edges from those that name them, decorate them or give their label away. */
public final class ColumnScreen {
    /** Texts that differ on nearly every row are names, since nothing can be learnt from a value seen once. */
    private static final double ALL_DIFFERENT = 0.9;

    private static final int SAMPLE = 2000;
    private static final int MOST_SENTENCES_AS_CATEGORIES = 30;
    private static final int WORDS_OF_A_SENTENCE = 6;
    private static final Pattern ID_TITLE = Pattern.compile(
            "(?i)(.*[ _.:-])?(id|ids|uid|suid|uuid|key|index|pmid)|.*(?-i:[a-z]I[dD])|(.*[ _.])?(no|nr)\\.?");
    private static final Pattern COLOUR =
            Pattern.compile("(?i)#\\p{XDigit}{3,8}|0x\\p{XDigit}{6,8}|(rgba?|hsl)\\(.*\\)");
    private static final Pattern COLOUR_TITLE =
            Pattern.compile("(?i)(node|edge|fill|line|border|label|font)?[ _.]?colou?r|fill|stroke");

    private final Labels labels;
    private final EdgeTimes times;
    private final DataColumn typeColumn;
    private final @Nullable DataColumn truthColumn;
    private final List<DataColumn> edgeColumns;
    private @Nullable Leaks leaks;

    public ColumnScreen(Network network, Labels labels, DataColumn typeColumn, @Nullable DataColumn truthColumn) {
        edgeColumns = network.edgeColumns();
        times = network.times();
        this.labels = labels;
        this.typeColumn = typeColumn;
        this.truthColumn = truthColumn;
    }

    /** Node columns first. Each is read only when the stream reaches it. */
    public Stream<ColumnOffer> offers(Network network, Work work) {
        return Stream.concat(
                network.nodeColumns().stream().map(column -> offer(column, true, work)),
                network.edgeColumnsWithTime().stream()
                        .filter(column -> !column.id().equals(typeColumn.id()) && column.holdsValues())
                        .map(column -> offer(column, false, work)));
    }

    ColumnOffer offer(DataColumn column, boolean ofNodes, Work work) {
        if (!ofNodes && times.isLearntAs(column)) {
            double unit = times.scale().isOfDates() ? Dates.DAY : 1;
            Attribute starts = Attribute.ofNumbers(
                            column.title(),
                            false,
                            times.scale().isOfDates(),
                            IntStream.range(0, column.rows())
                                    .mapToDouble(edge -> times.start(edge) / unit)
                                    .toArray())
                    .asTime();
            return new ColumnOffer(column, starts, times.first() == times.last() ? Objection.CONSTANT : null);
        }
        Cells cells = new Cells(column, work);
        Attribute values = ColumnValues.read(column.title(), ofNodes, cells, column.rows());
        Objection leak = ofNodes ? null : leak(column, values);
        Objection objection = leak != null ? leak : uselessness(column, cells, values);
        boolean text = objection == Objection.FREE_TEXT
                || (objection == Objection.IDS
                        && !values.isOrdered()
                        && !ID_TITLE.matcher(column.title()).matches());
        return (text ? CommonWords.of(column.title(), ofNodes, cells) : Optional.<Attribute>empty())
                .map(words -> new ColumnOffer(column, words, null))
                .orElseGet(() -> new ColumnOffer(column, values, objection));
    }

    boolean isRefused(DataColumn column) {
        return column.id().equals(typeColumn.id())
                || (truthColumn != null && column.id().equals(truthColumn.id()));
    }

    private @Nullable Objection leak(DataColumn column, Attribute values) {
        if (column.id().equals(typeColumn.id())) {
            return Objection.TYPE_COLUMN;
        } else if (isRefused(column) || column.word().matches("(ground)?truth|truetype")) {
            return Objection.TRUTH;
        } else if (column.isNablasOwn(edgeColumns)) {
            return Objection.OUR_OWN;
        } else if (!values.isOrdered() && spellsType(column)) {
            return Objection.COPY_OF_TYPE;
        }
        if (leaks == null) {
            leaks = new Leaks(typeColumn.rows(), edge -> labels.has(edge) ? labels.of(edge)[0] : -1);
        }
        return leaks.in(values)
                .map(kind -> kind == Leaks.Kind.COPY_OF_TYPE ? Objection.COPY_OF_TYPE : Objection.MARKS_LABELS)
                .orElse(null);
    }

    /** As Cytoscape's edge names do: "A (pp) B". */
    private boolean spellsType(DataColumn column) {
        int[] labelled = Sampling.spread(Indices.where(column.rows(), labels::has), SAMPLE);
        return labelled.length > 0
                && Indices.count(labelled, edge -> {
                            String type = labels.names().get(labels.of(edge)[0]).toLowerCase(Locale.ROOT);
                            String text = TypeValues.text(column.cell(edge)).toLowerCase(Locale.ROOT);
                            return text.equals(type)
                                    || text.contains("(" + type + ")")
                                    || (type.length() > 2 && text.contains(type));
                        })
                        >= ALL_DIFFERENT * labelled.length;
    }

    private static @Nullable Objection uselessness(DataColumn column, Cells cells, Attribute values) {
        int distinct = cells.distinct().size();
        int[] filled = Indices.where(column.rows(), row -> !Double.isNaN(values.value(row)));
        if (distinct < 2 || filled.length == 0) {
            return Objection.CONSTANT;
        }
        List<String> texts = Arrays.stream(Sampling.spread(filled, SAMPLE))
                .mapToObj(row -> TypeValues.text(column.cell(row)))
                .collect(toList());
        if (COLOUR_TITLE.matcher(column.title()).matches() || texts.stream().allMatch(COLOUR.asMatchPredicate())) {
            return Objection.COLOURS;
        }
        boolean allDifferent = (values.isOrdered() ? distinct : values.names().size()) >= ALL_DIFFERENT * filled.length;
        if (values.isOrdered()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(filled).mapToDouble(values::value).summaryStatistics();
            boolean counting = distinct == column.rows()
                    && range.getMax() - range.getMin() + 1 == distinct
                    && values.kind() == Attribute.Kind.NUMBER;
            // The size of an id means nothing, however often each occurs. An index may be a measurement.
            boolean numbering = ID_TITLE.matcher(column.title()).matches()
                    && (allDifferent || !column.word().endsWith("index"))
                    && Arrays.stream(filled).allMatch(row -> values.value(row) % 1 == 0);
            return counting || numbering ? Objection.IDS : null;
        }
        boolean wordy = texts.stream()
                        .mapToInt(text -> text.split(" ", -1).length)
                        .average()
                        .orElse(0)
                >= WORDS_OF_A_SENTENCE;
        if (wordy && distinct > MOST_SENTENCES_AS_CATEGORIES) {
            return Objection.FREE_TEXT;
        }
        return allDifferent ? Objection.IDS : null;
    }
}
