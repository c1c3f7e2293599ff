package org.nabla.io.network;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.Dates;

/** Finds the columns that date the edges: Gephi's timeset, a start with its end, or one time. */
public final class TimeColumns {
    private static final Pattern OF_START = Pattern.compile(
            "(valid|date|time|year)?(start(ed)?|begin|onset|since|from|first)(date|time|year|at|seen)?");
    private static final Pattern OF_END = Pattern.compile(
            "(valid|date|time|year)?(end(ed)?|stop|finish|terminus|until|to|last)(date|time|year|at|seen)?");
    /** Under these titles any numbers are times. "travel time" and "years known" are amounts. */
    private static final Pattern OF_TICKS =
            Pattern.compile("t|ts|time|time(stamp|step|point|slice)|tick|step|wave|period|day|week|onset");

    private static final Pattern OF_DATES =
            Pattern.compile(".*(date|datum|time|year|jahr|month|when|fecha|created|epoch|unix).*|column");

    private final List<DataColumn> all;
    private final Map<String, TimeCells> read = new HashMap<>();

    private final @Nullable String format;

    private TimeColumns(List<DataColumn> all, @Nullable String format) {
        this.all = all;
        this.format = format;
    }

    /** Whether a title, in lower case and with letters only, may be that of a time. */
    public static boolean isTimeWord(String word) {
        return Stream.of(OF_START, OF_END, OF_TICKS, OF_DATES)
                .anyMatch(title -> title.matcher(word).matches());
    }

    /** {@code stated} is as {@link EdgeTimes#COLUMNS} has it; without it the time has to be evident. */
    public static EdgeTimes read(List<DataColumn> columns, @Nullable String stated, @Nullable String format) {
        if (EdgeTimes.NO_COLUMN.equals(stated)) {
            return EdgeTimes.NONE;
        }
        TimeColumns finder = new TimeColumns(
                columns.stream()
                        .filter(column -> !column.word().matches("checked.*|weight|label|kind")
                                || named(List.of(column), stated).size() == 1)
                        .collect(toList()),
                format);
        List<DataColumn> own = named(columns, stated).isEmpty() ? finder.evident() : named(columns, stated);
        List<DataColumn> used =
                columns.stream().filter(TimeColumns::holdsSpells).limit(1).collect(toList());
        return finder.times(used.isEmpty() ? own : used, own);
    }

    /** Whether the column is Gephi's own of times, which becomes the edges' time and is kept in no other way. */
    public static boolean holdsSpells(DataColumn column) {
        return Optional.of(column)
                .filter(titled -> titled.word().matches("time(set|interval)?|interval"))
                .map(titled -> new TimeCells(titled, null))
                .filter(cells -> cells.holdsSpells() && cells.readable)
                .isPresent();
    }

    /** Those of the stated columns that exist. */
    public static List<DataColumn> named(List<DataColumn> columns, @Nullable String stated) {
        return Stream.ofNullable(stated)
                .flatMap(String::lines)
                .flatMap(title ->
                        columns.stream().filter(column -> column.isNamed(title)).limit(1))
                .collect(toList());
    }

    private TimeCells cells(DataColumn column) {
        return read.computeIfAbsent(column.id(), unread -> new TimeCells(column, format));
    }

    private Optional<DataColumn> first(Pattern title, TimeCells.Form vaguest) {
        return all.stream()
                .filter(column -> title.matcher(column.word()).matches()
                        && cells(column).readable
                        && !cells(column).holdsSpells()
                        && cells(column).form.compareTo(vaguest) <= 0)
                .min(Comparator.comparing(column -> !cells(column).holdsDates()));
    }

    /** Bare numbers under "start" and "end" are as often places on a chromosome or in a text. */
    private List<DataColumn> evident() {
        Optional<DataColumn> start = first(OF_START, TimeCells.Form.YEAR)
                .or(() -> first(Pattern.compile("onset|starttime|timestart"), TimeCells.Form.NUMBER));
        if (start.isPresent()) {
            return Stream.concat(
                            start.stream(),
                            first(OF_END, TimeCells.Form.NUMBER)
                                    .filter(end -> cells(end).holdsDates()
                                            == cells(start.get()).holdsDates())
                                    .stream())
                    .collect(toList());
        }
        return first(OF_DATES, TimeCells.Form.YEAR)
                .or(() -> first(OF_TICKS, TimeCells.Form.NUMBER))
                .or(() -> all.stream()
                        .filter(column -> column.type() == String.class
                                && IntStream.range(0, Math.min(column.rows(), 20))
                                        .anyMatch(row -> Dates.isDate(String.valueOf(column.cell(row)))))
                        .filter(column ->
                                cells(column).readable && cells(column).holdsDates())
                        .findFirst())
                .stream()
                .collect(toList());
    }

    private EdgeTimes times(List<DataColumn> used, List<DataColumn> own) {
        Optional<UnusableInputException> refusal = used.stream()
                .flatMap(column -> cells(column).refusal().stream())
                .findFirst();
        if (format != null
                && !format.endsWith("-first")
                && used.stream().noneMatch(column -> cells(column).form == TimeCells.Form.STATED)) {
            return EdgeTimes.refused(unusable("TimeColumns.unusedFormat", format));
        } else if (used.isEmpty() || refusal.isPresent()) {
            return refusal.map(EdgeTimes::refused).orElse(EdgeTimes.NONE);
        }
        TimeCells starts = cells(used.get(0));
        double[][] spells = starts.spells();
        if (used.size() > 1) {
            double[][] ends = cells(used.get(1)).spells();
            Arrays.setAll(
                    spells,
                    row -> spells[row].length + ends[row].length == 0 ? spells[row] : spell(spells[row], ends[row]));
        }
        return new EdgeTimes(
                        spells,
                        starts.holdsDates(),
                        own.stream().map(DataColumn::id).collect(toList()),
                        used.stream()
                                .flatMap(column -> cells(column).notes().stream())
                                .collect(toList()))
                .withUnread(used.stream()
                        .flatMap(column -> cells(column).unread().stream())
                        .findFirst()
                        .orElse(null));
    }

    private static double[] spell(double[] start, double[] end) {
        double first = start.length == 0 ? Double.NEGATIVE_INFINITY : start[0];
        return new double[] {first, end.length == 0 ? Double.POSITIVE_INFINITY : Math.max(first, end[1])};
    }

    /** Refuses dates that can be read in two ways, and time columns that the user has named in vain. */
    public static void check(Network network, List<String> titles) {
        if (network.times().refusal().isPresent()) {
            throw network.times().refusal().get();
        } else if (titles.size() > 2) {
            throw unusable("TimeColumns.tooManyTimes");
        }
        for (String title : titles.equals(List.of(EdgeTimes.NO_COLUMN)) ? List.<String>of() : titles) {
            if (named(network.edgeColumns(), title).isEmpty() || network.times().isEmpty()) {
                List<String> filled = network.edgeColumns().stream()
                        .filter(DataColumn::holdsValues)
                        .map(DataColumn::title)
                        .collect(toList());
                throw unusable("TimeColumns.noTimes", title, filled);
            }
        }
    }
}
