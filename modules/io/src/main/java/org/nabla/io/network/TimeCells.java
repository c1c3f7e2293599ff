package org.nabla.io.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nabla.core.Work;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Ranks;
import org.nabla.io.text.Dates;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TimeScale;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** One column read as times. Whether they are dates, and in which order, is settled from all its cells. */
final class TimeCells {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d++(\\.\\d*+)?([eE][-+]?\\d{1,2})?");
    private static final Pattern BRACKETS = Pattern.compile("[\\[(]([^\\[\\]()]*)[])]");
    private static final Pattern OPEN = Pattern.compile("(?i)[-+]?inf(inity)?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final int SAMPLE = 2000;
    private static final double SERIAL_OF_1970 = 25_569;
    private static final double MOST_ODD = 0.2;

    /** The ways to read a cell, the most telling first. */
    enum Form {
        DAY_FIRST,
        MONTH_FIRST,
        COMPACT,
        /** The days by which spreadsheets count. */
        SERIAL,
        UNIX,
        YEAR,
        NUMBER
    }

    final DataColumn column;
    final Form form;
    /** Whether nearly all cells are times of that form. */
    final boolean readable;

    private final boolean spelt;
    private final boolean stamps;
    private final List<String> notes = new ArrayList<>();

    TimeCells(DataColumn column) {
        this.column = column;
        List<String> cells = Arrays.stream(
                        Sampling.spread(Ranks.where(column.rows(), row -> column.cell(row) != null), SAMPLE))
                .mapToObj(row -> TypeValues.trim(String.valueOf(column.cell(row))))
                .filter(text -> !isGap(text))
                .collect(toList());
        spelt = 2
                        * cells.stream()
                                .filter(text -> text.startsWith("<") && text.endsWith(">"))
                                .count()
                > cells.size();
        stamps = spelt && cells.stream().flatMap(TimeCells::groups).anyMatch(group -> group.size() != 2);
        List<String> times = spelt
                ? cells.stream()
                        .flatMap(TimeCells::groups)
                        .flatMap(List::stream)
                        .filter(OPEN.asMatchPredicate().negate())
                        .collect(toList())
                : cells;

        Map<Form, Long> counts = new EnumMap<>(Form.class);
        ToLongFunction<Form> read = way -> counts.computeIfAbsent(
                way,
                uncounted -> times.stream()
                        .filter(text -> !Double.isNaN(time(text, way)))
                        .count());
        // A year or a Unix time is a number too, so it has to fit nearly all numbers.
        long enough = Math.max(
                Math.max(read.applyAsLong(Form.DAY_FIRST), read.applyAsLong(Form.MONTH_FIRST)),
                read.applyAsLong(Form.NUMBER) - times.size() / 50);
        Form best = Arrays.stream(Form.values())
                .filter(way -> (way != Form.SERIAL || column.word().matches(".*(date|datum).*"))
                        && read.applyAsLong(way) >= enough)
                .findFirst()
                .orElse(Form.NUMBER);
        readable = !times.isEmpty() && read.applyAsLong(best) >= (1 - MOST_ODD) * times.size();
        form = readable && !spelt && best.compareTo(Form.MONTH_FIRST) <= 0 ? order() : best;
    }

    private Form order() {
        List<String> texts = new Cells(column, Work.unobserved())
                .distinct().stream()
                        .map(cell -> TypeValues.trim(cell.toString()))
                        .filter(text -> text.matches("\\d\\d?\\D\\d\\d?\\D.*"))
                        .collect(toList());
        long lead = texts.stream()
                .mapToLong(text ->
                        Boolean.compare(Double.isNaN(Dates.parse(text, false)), Double.isNaN(Dates.parse(text, true))))
                .sum();
        if (lead == 0) {
            texts.stream()
                    .filter(text -> Double.compare(Dates.parse(text, true), Dates.parse(text, false)) != 0)
                    .filter(text -> !Double.isNaN(Dates.parse(text, true)))
                    .findFirst()
                    .ifPresent(text -> notes.add(Texts.of(
                            TimeCells.class,
                            "dayFirst",
                            Words.quote(column.title()),
                            text,
                            TimeScale.DAYS.words(Dates.parse(text, true), 0))));
        }
        return lead < 0 ? Form.MONTH_FIRST : Form.DAY_FIRST;
    }

    private static boolean isGap(String text) {
        return text.isEmpty() || TypeValues.isMissingMark(text) || text.equals("<empty>");
    }

    private static Stream<List<String>> groups(String cell) {
        return BRACKETS.matcher(cell)
                .results()
                .map(group -> List.of(group.group(1).strip().split("\\s*,\\s*", -1)));
    }

    private static double time(String text, Form form) {
        if (form.compareTo(Form.MONTH_FIRST) <= 0) {
            return Dates.parse(text, form == Form.DAY_FIRST);
        }
        return form == Form.COMPACT
                ? Dates.parse(
                        COMPACT.matcher(text).matches() ? COMPACT.matcher(text).replaceFirst("$1-$2-$3") : "", true)
                : NUMBER.matcher(text).matches() ? time(Double.parseDouble(text), form) : Double.NaN;
    }

    private static double time(double number, Form form) {
        if (form == Form.SERIAL) {
            return number > SERIAL_OF_1970 / 2 && number < 2 * SERIAL_OF_1970
                    ? 1000 * Math.rint((number - SERIAL_OF_1970) * Dates.DAY / 1000)
                    : Double.NaN;
        }
        return form == Form.UNIX
                ? Dates.ofUnix(number)
                : form == Form.NUMBER || Dates.isYear(number) ? number : Double.NaN;
    }

    boolean holdsDates() {
        return form.compareTo(Form.UNIX) <= 0;
    }

    boolean holdsSpells() {
        return spelt;
    }

    /** Each row's starts and ends by turns. An odd cell has none, and is counted in the {@link #notes}. */
    double[][] spells() {
        Map<Object, double[]> seen = new HashMap<>();
        double[][] spells = new double[column.rows()][];
        int odd = 0;
        Object example = "";
        for (int row = 0; row < spells.length; row++) {
            Object cell = Cells.key(column.cell(row));
            spells[row] = cell instanceof Number && form.compareTo(Form.UNIX) >= 0
                    ? event(time(((Number) cell).doubleValue(), form))
                    : seen.computeIfAbsent(cell, unseen -> spells(TypeValues.trim(cell.toString())));
            if (spells[row].length == 0 && !isGap(TypeValues.trim(cell.toString())) && odd++ == 0) {
                example = cell;
            }
        }
        if (odd > 0) {
            notes.add(Texts.of(
                    TimeCells.class,
                    "odd",
                    Words.quote(column.title()),
                    Words.count(odd, "cell"),
                    Words.quote(example.toString())));
        }
        return spells;
    }

    private static double[] event(double time) {
        return Double.isFinite(time) ? new double[] {time, time} : new double[0];
    }

    /** Gephi refuses spells that overlap, so those become one. */
    private double[] spells(String cell) {
        if (!spelt) {
            // Among dates, a bare year is one that is known less well.
            return event(time(form.compareTo(Form.MONTH_FIRST) <= 0 && cell.length() == 4 ? cell + "-01" : cell, form));
        }
        List<double[]> joined = new ArrayList<>();
        groups(cell)
                .flatMap(group -> stamps ? group.stream().map(stamp -> List.of(stamp, stamp)) : Stream.of(group))
                .map(group -> group.stream()
                        .mapToDouble(text -> !OPEN.matcher(text).matches()
                                ? time(text, form)
                                : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                        .toArray())
                .filter(spell -> spell.length == 2 && spell[0] <= spell[1])
                .sorted(Comparator.comparingDouble(spell -> spell[0]))
                .forEachOrdered(spell -> {
                    double[] last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
                    if (last != null && spell[0] <= last[1]) {
                        last[1] = Math.max(last[1], spell[1]);
                    } else {
                        joined.add(spell);
                    }
                });
        return joined.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    List<String> notes() {
        return notes;
    }
}
