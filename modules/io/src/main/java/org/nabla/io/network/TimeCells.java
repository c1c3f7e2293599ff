package org.nabla.io.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;
import org.nabla.io.text.Dates;
import org.nabla.io.text.OpenQuestion;
import org.nabla.io.text.TypeValues;

/** One column read as times. Whether they are dates, and in which order, is settled from all its cells. */
final class TimeCells {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d++(\\.\\d*+)?([eE][-+]?\\d{1,2})?");
    private static final Pattern BRACKETS = Pattern.compile("[\\[(]([^\\[\\]()]*)[])]");
    private static final Pattern OPEN = Pattern.compile("(?i)[-+]?inf(inity)?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern UNKNOWN_PART =
            Pattern.compile("(?i)(?<=^\\d{4}|^\\d{4}-\\d\\d)(-(##|xx|\\?\\?|00))+$");
    private static final Pattern PERIOD = Pattern.compile("(\\d{4}(?:-[^/]+)?)/(\\d{4}(?:-[^/]+)?)");
    private static final int SAMPLE = 2000;
    private static final double SERIAL_OF_1970 = 25_569;
    private static final double MOST_ODD = 0.2;

    /** The ways to read a cell, the most telling first. */
    enum Form {
        /** As the user has said. */
        STATED,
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
    private final boolean anyDate;
    private final List<String> notes = new ArrayList<>();

    private final ToDoubleFunction<String> stated;
    private @Nullable UnusableInputException refusal;
    private @Nullable String unread;

    /** {@code format} is as {@link Dates#reader} takes it. */
    TimeCells(DataColumn column, @Nullable String format) {
        this.column = column;
        stated = format == null ? text -> Double.NaN : Dates.reader(format);
        List<String> cells = Arrays.stream(
                        Sampling.spread(Indices.where(column.rows(), row -> column.cell(row) != null), SAMPLE))
                .mapToObj(row -> TypeValues.trim(String.valueOf(column.cell(row))))
                .filter(text -> !isGap(text))
                .collect(toList());
        spelt = 2 * Indices.count(cells.size(), i -> cells.get(i).matches("(?s)<.*>")) > cells.size();
        stamps = spelt && cells.stream().flatMap(TimeCells::groups).anyMatch(group -> group.size() != 2);
        List<String> times = spelt
                ? cells.stream()
                        .flatMap(TimeCells::groups)
                        .flatMap(List::stream)
                        .filter(OPEN.asMatchPredicate().negate())
                        .collect(toList())
                : cells.stream().flatMap(cell -> bounds(cell).stream()).collect(toList());
        boolean asStated = times.stream().anyMatch(text -> !Double.isNaN(stated.applyAsDouble(text)));
        anyDate = asStated || times.stream().anyMatch(Dates::isDate);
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

        Form best = asStated
                ? Form.STATED
                : Arrays.stream(Form.values())
                        .filter(way -> way != Form.STATED
                                && (way != Form.SERIAL || column.word().matches(".*(date|datum).*"))
                                && read.applyAsLong(way) >= enough)
                        .findFirst()
                        .orElse(Form.NUMBER);
        readable = !times.isEmpty() && read.applyAsLong(best) >= (1 - MOST_ODD) * times.size();
        form = readable && !spelt && (best == Form.DAY_FIRST || best == Form.MONTH_FIRST) ? order() : best;
    }

    private Form order() {
        List<String> texts = new Cells(column, Work.unobserved())
                .distinct().stream()
                        .map(cell -> TypeValues.trim(cell.toString()))
                        .filter(text -> text.matches("\\d\\d?\\D\\d\\d?\\D.*"))
                        .collect(toList());
        Set<Boolean> orders = texts.stream()
                .filter(text -> Double.isNaN(Dates.parse(text, true)) != Double.isNaN(Dates.parse(text, false)))
                .map(text -> Double.isNaN(Dates.parse(text, false)))
                .collect(toSet());
        if (orders.size() != 1) {
            refusal = texts.stream()
                    .filter(text -> Double.compare(Dates.parse(text, true), Dates.parse(text, false)) != 0)
                    .findFirst()
                    .map(text -> OpenQuestion.refusal(
                            OpenQuestion.Topic.DATE_ORDER,
                            say("TimeCells.order", column.title(), text),
                            text.getBytes(UTF_8)))
                    .orElse(null);
        }
        return orders.contains(false) ? Form.MONTH_FIRST : Form.DAY_FIRST;
    }

    /** A time without the parts that are marked as unknown, or the two ends of an ISO period. */
    private static List<String> bounds(String cell) {
        Matcher period = PERIOD.matcher(cell);
        return (period.matches() ? Stream.of(period.group(1), period.group(2)) : Stream.of(cell))
                .map(time -> UNKNOWN_PART.matcher(time).replaceFirst(""))
                .collect(toList());
    }

    private static boolean isGap(String text) {
        return text.isEmpty() || TypeValues.isMissingMark(text) || text.equals("<empty>");
    }

    private static Stream<List<String>> groups(String cell) {
        return BRACKETS.matcher(cell)
                .results()
                .map(group -> List.of(group.group(1).strip().split("\\s*,\\s*", -1)));
    }

    private double time(String text, Form way) {
        if (way.compareTo(Form.MONTH_FIRST) <= 0) {
            // Among dates, a bare year is one that is known less well.
            if (anyDate
                    && text.length() == 4
                    && NUMBER.matcher(text).matches()
                    && Dates.isYear(Double.parseDouble(text))) {
                return Dates.parse(text + "-01", true);
            }
            return way == Form.STATED ? stated.applyAsDouble(text) : Dates.parse(text, way == Form.DAY_FIRST);
        }
        if (way == Form.COMPACT) {
            return Dates.parse(
                    COMPACT.matcher(text).matches() ? COMPACT.matcher(text).replaceFirst("$1-$2-$3") : "", true);
        }
        return NUMBER.matcher(text).matches() ? time(Double.parseDouble(text), way) : Double.NaN;
    }

    private static double time(double number, Form form) {
        if (form == Form.SERIAL) {
            return number > SERIAL_OF_1970 / 2 && number < 2 * SERIAL_OF_1970
                    ? 1000 * Math.rint((number - SERIAL_OF_1970) * Dates.DAY / 1000)
                    : Double.NaN;
        }
        if (form == Form.UNIX) {
            return Dates.ofUnix(number);
        }
        return form == Form.NUMBER || Dates.isYear(number) ? number : Double.NaN;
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
            unread = example.toString();
            notes.add(say("TimeCells.odd", column.title(), odd, example.toString()));
        }
        return spells;
    }

    private static double[] event(double time) {
        return Double.isFinite(time) ? new double[] {time, time} : new double[0];
    }

    /** Gephi refuses spells that overlap, so those become one. */
    private double[] spells(String cell) {
        if (!spelt) {
            double[] ends =
                    bounds(cell).stream().mapToDouble(text -> time(text, form)).toArray();
            return Double.isFinite(ends[0]) && ends[0] <= ends[ends.length - 1]
                    ? new double[] {ends[0], ends[ends.length - 1]}
                    : new double[0];
        }
        List<double[]> joined = new ArrayList<>();
        groups(cell)
                .flatMap(group -> stamps ? group.stream().map(stamp -> List.of(stamp, stamp)) : Stream.of(group))
                .map(group -> group.stream()
                        .mapToDouble(text -> {
                            if (!OPEN.matcher(text).matches()) {
                                return time(text, form);
                            }
                            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
                        })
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

    /** Why the dates cannot be read without asking. */
    Optional<UnusableInputException> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** A cell that {@link #spells} could not read. */
    Optional<String> unread() {
        return Optional.ofNullable(unread);
    }

    List<String> notes() {
        return notes;
    }
}
