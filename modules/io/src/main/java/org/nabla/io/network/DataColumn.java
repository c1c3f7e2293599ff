package org.nabla.io.network;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.TypeValues;

/** One value for each node or each edge of a network. */
public final class DataColumn {
    /** Gephi's built-in edge type, which is no column there. */
    public static final String KIND = "Kind";

    public static final String KIND_ID = "(kind)";
    /** The user's answers for the edges that they looked up. */
    public static final String CHECKED = "checked_type";
    /** Which card a look-up was drawn from at random, in our sheets and tables. */
    public static final String DRAW = "checked_draw";

    /** The texts that stood in place of a weight. Gephi needs a number there, and has 1. */
    public static final String UNREAD_WEIGHT = "unread weight";

    private final String id;
    private final String title;
    private final Class<?> type;
    private final int rows;
    private final IntFunction<@Nullable Object> cells;
    /** Rows beyond these hold nothing new. */
    private int varying;

    public DataColumn(String id, String title, Class<?> type, int rows, IntFunction<@Nullable Object> cells) {
        this.id = id;
        this.title = title;
        this.type = type;
        this.rows = rows;
        this.cells = cells;
        varying = rows;
    }

    /** A built-in column that the file does not fill. */
    public static DataColumn constant(String id, String title, Class<?> type, int rows, @Nullable Object value) {
        DataColumn column = new DataColumn(id, title, type, rows, row -> value);
        column.varying = Math.min(1, rows);
        return column;
    }

    /** The same column with the values of this moment. */
    public DataColumn copied() {
        @Nullable Object[] values = new Object[rows];
        Arrays.setAll(values, cells);
        return new DataColumn(id, title, type, rows, row -> values[row]);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Class<?> type() {
        return type;
    }

    public int rows() {
        return rows;
    }

    /** A text, a number, a boolean, a date or an array of them; null for a gap. */
    public @Nullable Object cell(int row) {
        return cells.apply(row);
    }

    public boolean isNamed(String name) {
        String wanted = TypeValues.trim(name);
        return id.equalsIgnoreCase(wanted) || TypeValues.trim(title).equalsIgnoreCase(wanted);
    }

    /** Whether a run or a look-up wrote this column, which is one of {@code all}. */
    public boolean isNablasOwn(List<DataColumn> all) {
        return isChecked()
                || title.equalsIgnoreCase(DRAW)
                || ScoreColumn.isOurs(title, all.stream().map(DataColumn::title).collect(toList()));
    }

    /** False for a built-in column that nobody has filled. */
    public boolean holdsValues() {
        return distinct(1)
                > (id.equals("weight") && rows > 0 && Double.valueOf(1).equals(cell(0)) ? 1 : 0);
    }

    public boolean isChecked() {
        return title.equalsIgnoreCase(CHECKED);
    }

    /** The title in lower case, with letters only. */
    public String word() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    /** The number of distinct values; it stops counting just past {@code most}. */
    public int distinct(int most) {
        Set<Object> seen = new HashSet<>();
        for (int row = 0; row < varying && seen.size() <= most; row++) {
            Object cell = cell(row);
            if (cell != null) {
                seen.add(Cells.key(cell));
            }
        }
        return (int)
                seen.stream().filter(cell -> !TypeValues.names(cell).isEmpty()).count();
    }
}
