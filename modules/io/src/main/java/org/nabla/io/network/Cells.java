package org.nabla.io.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.text.TypeValues;

/** A column as its distinct cells, so that each is looked at only once. */
public final class Cells {
    private final List<Object> distinct = new ArrayList<>();
    private final int[] ofRow;

    public Cells(DataColumn column, Work work) {
        ofRow = new int[column.rows()];
        Map<Object, Integer> numbers = new HashMap<>();
        for (int row = 0; row < ofRow.length; row++) {
            work.step(row, ofRow.length);
            Object key = key(column.cell(row));
            Integer number = numbers.get(key);
            if (number == null) {
                number = distinct.size();
                numbers.put(key, number);
                distinct.add(key);
            }
            ofRow[row] = number;
        }
    }

    /** Arrays are equal only to themselves, so a list stands for one. */
    static Object key(@Nullable Object cell) {
        if (cell == null) {
            return "";
        } else if (cell instanceof String || cell instanceof Number) {
            return cell;
        }
        return cell.getClass().isArray() ? TypeValues.names(cell) : cell;
    }

    /** A gap is the empty text. */
    public List<Object> distinct() {
        return Collections.unmodifiableList(distinct);
    }

    /** The place of the row's cell in {@link #distinct}. */
    public int of(int row) {
        return ofRow[row];
    }

    public int[] ofRows() {
        return ofRow.clone();
    }

    /** For each distinct cell, the number of rows that hold it. */
    public int[] counts() {
        int[] counts = new int[distinct.size()];
        for (int cell : ofRow) {
            counts[cell]++;
        }
        return counts;
    }
}
