package org.nabla.io.reading.table;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.text.TypeValues;

/** The cells of a table as they stand in the file, before anything is known about its header or its columns. */
public final class Grid {
    /** What messages call a row of delimited text. */
    static final String LINE = "Line";

    private static final Pattern REMARK = Pattern.compile("(?s)[#%/]+(\\s.*)?");
    private static final int MOST_SHARED = 200_000;

    private final String rowWord;
    private final List<String[]> rows = new ArrayList<>();
    private final TIntArrayList numbers = new TIntArrayList();
    private final Map<String, String> shared = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, DraftColumn> sideColumns = new LinkedHashMap<>();
    private int width;

    /** Whether the workbook hides this sheet. */
    boolean hidden;

    /** {@code rowWord} is what messages call a row, such as "Line". */
    public Grid(String rowWord) {
        this.rowWord = rowWord;
    }

    /** Cells are trimmed, and a row without any is left out. */
    public void add(long number, List<String> raw) {
        String[] cells = new String[raw.size()];
        int length = 0;
        for (int i = 0; i < cells.length; i++) {
            String cell = TypeValues.trim(raw.get(i));
            cells[i] = shared.size() < MOST_SHARED
                    ? shared.computeIfAbsent(cell, Function.identity())
                    : shared.getOrDefault(cell, cell);
            length = cell.isEmpty() ? length : i + 1;
        }
        if (length > 0) {
            rows.add(length == cells.length ? cells : Arrays.copyOf(cells, length));
            numbers.add((int) number);
            width = Math.max(width, length);
        }
    }

    /** Puts titles above all rows. */
    public void addHeader(List<String> titles) {
        rows.add(0, titles.toArray(new String[0]));
        numbers.insert(0, 0);
        width = Math.max(width, titles.size());
    }

    /** Repeats a cell in the rows below it, down to a row number of the file. */
    void fillDown(int firstNumber, int lastNumber, int column) {
        int first = numbers.binarySearch(firstNumber);
        for (int row = first + 1;
                first >= 0
                        && row < size()
                        && numbers.get(row) <= lastNumber
                        && !cell(first, column).isEmpty();
                row++) {
            String[] cells = Arrays.copyOf(rows.get(row), Math.max(length(row), column + 1));
            Arrays.fill(cells, length(row), cells.length, "");
            cells[column] = cell(first, column);
            rows.set(row, cells);
        }
    }

    public boolean isHidden() {
        return hidden;
    }

    public int size() {
        return rows.size();
    }

    public int width() {
        return width;
    }

    /** Without the empty cells at the row's end. */
    public int length(int row) {
        return rows.get(row).length;
    }

    public String cell(int row, int column) {
        String[] cells = rows.get(row);
        return column < cells.length ? cells[column] : "";
    }

    public List<String> row(int row) {
        return List.of(rows.get(row));
    }

    /** Such as "Line 7". */
    public String place(int row) {
        return rowWord + " " + numbers.get(row);
    }

    /** In delimited text, a row that is longer than the header has a separator too many. */
    boolean isDelimited() {
        return rowWord.equals(LINE);
    }

    List<String> notes() {
        return notes;
    }

    /** A comment, or a title above the table. */
    boolean isRemark(int row) {
        return isRemark(cell(row, 0));
    }

    /** Marks with nothing but a space or the end after them. In "#a" or "%5", they may begin a name or a title. */
    static boolean isRemark(String firstCell) {
        return isMarked(firstCell) && REMARK.matcher(firstCell).matches();
    }

    static boolean isMarked(String text) {
        return text.startsWith("#") || text.startsWith("%") || text.startsWith("//");
    }

    /** Columns that are too rare to widen every row, by title. Their rows are the numbers given to {@link #add}. */
    public Map<String, DraftColumn> sideColumns() {
        return sideColumns;
    }

    /** The row that was added with this number. */
    public int rowNumbered(int number) {
        return numbers.binarySearch(number);
    }
}
