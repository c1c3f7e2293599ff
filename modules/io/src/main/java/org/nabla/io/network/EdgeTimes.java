package org.nabla.io.network;

import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.TimeScale;

/** When the edges exist. Each has any number of spells, which are a start and an end; an event's are the same. */
public final class EdgeTimes {
    /** The graph attribute with the titles of the time columns, a line each, or {@link #NO_COLUMN}. */
    public static final String COLUMNS = "org.nabla.timeColumns";

    /** The graph attribute with the format of the dates, where the user has given one. */
    public static final String FORMAT = "org.nabla.dateFormat";

    public static final String NO_COLUMN = "none";
    /** Gephi's name for the spells, and ours in tables. */
    public static final String TIMESET = "timeset";

    public static final EdgeTimes NONE = new EdgeTimes(new double[0][], false, List.of(), List.of());

    private final double[][] spells;
    private final List<String> columns;
    private final List<String> notes;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private final TimeScale scale;
    private @Nullable UnusableInputException refusal;
    private @Nullable String unread;

    /** The array is kept. {@code columns} has the ids of the user's columns that say the same. */
    public EdgeTimes(double[][] spells, boolean dates, List<String> columns, List<String> notes) {
        this.spells = spells;
        this.columns = List.copyOf(columns);
        this.notes = List.copyOf(notes);
        double[] all = Arrays.stream(spells)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        Arrays.stream(all).forEach(range);
        scale = TimeScale.of(dates, Arrays.stream(all));
    }

    /** No times, because the columns cannot be read without asking. */
    static EdgeTimes refused(UnusableInputException why) {
        EdgeTimes none = new EdgeTimes(new double[0][], false, List.of(), List.of(String.valueOf(why.getMessage())));
        none.refusal = why;
        return none;
    }

    EdgeTimes withUnread(@Nullable String cell) {
        unread = cell;
        return this;
    }

    public Optional<UnusableInputException> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Refuses a cell that should hold a time and could not be read, since its edge would be in every period. */
    public void refuseUnread() {
        if (unread != null) {
            throw unusable("TimeColumns.unreadTime", unread);
        }
    }

    public boolean isEmpty() {
        return range.getCount() == 0;
    }

    public TimeScale scale() {
        return scale;
    }

    public double first() {
        return range.getMin();
    }

    public double last() {
        return range.getMax();
    }

    /** Starts and ends by turns, rising. An open one is infinite. */
    public double[] spells(int edge) {
        return isEmpty() ? new double[0] : spells[edge].clone();
    }

    /** NaN for an edge without a time. */
    public double start(int edge) {
        return isEmpty() || spells[edge].length == 0 ? Double.NaN : Math.max(first(), spells[edge][0]);
    }

    public String words(double time) {
        return scale.words(time, last() - first());
    }

    /** The start, as a study knows an edge by it. */
    public String text(int edge) {
        return isEmpty() || spells[edge].length == 0 ? "" : scale.lastingText(spells[edge][0]);
    }

    /** The spells as Gephi's tables have them; null for none. */
    public @Nullable String timeset(int edge) {
        StringJoiner text = new StringJoiner("]; [", "<[", "]>");
        double[] own = spells(edge);
        for (int i = 0; i < own.length; i += 2) {
            String start = scale.lastingText(own[i]);
            text.add(start + ", " + (own[i] == own[i + 1] ? start : scale.lastingText(own[i + 1])));
        }
        return own.length == 0 ? null : text.toString();
    }

    public boolean comesFrom(DataColumn column) {
        return columns.contains(column.id());
    }

    /** Whether the column stands for the time among those that can be learnt from. */
    public boolean isLearntAs(DataColumn column) {
        return !isEmpty() && column.id().equals(columns.isEmpty() ? TIMESET : columns.get(0));
    }

    /** A column for times that the user has in none. */
    Optional<DataColumn> standIn() {
        return isEmpty() || !columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new DataColumn(TIMESET, "Time", String.class, spells.length, this::text));
    }

    /** What had to be assumed or left out. */
    public List<String> notes() {
        return notes;
    }
}
