package org.nabla.plugin.desktop.forms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** A table's cells, which are asked for when they are shown. The first column may hold boxes to tick. */
@SuppressWarnings("serial") // never serialised
public final class TableCells extends AbstractTableModel {
    private final List<String> headings;
    private final IntSupplier rowCount;
    private final IntFunction<List<?>> cellsOfRow;
    private final @Nullable ObjIntConsumer<Boolean> tick;

    public TableCells(List<String> headings, IntSupplier rowCount, IntFunction<List<?>> cellsOfRow) {
        this(headings, rowCount, cellsOfRow, null);
    }

    /** {@code tick} is told whether a box is now ticked, and its row. */
    public TableCells(
            List<String> headings,
            IntSupplier rowCount,
            IntFunction<List<?>> cellsOfRow,
            @Nullable ObjIntConsumer<Boolean> tick) {
        this.headings = headings;
        this.rowCount = rowCount;
        this.cellsOfRow = cellsOfRow;
        this.tick = tick;
    }

    @Override
    public int getRowCount() {
        return rowCount.getAsInt();
    }

    @Override
    public int getColumnCount() {
        return headings.size();
    }

    @Override
    public String getColumnName(int column) {
        return headings.get(column);
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return getRowCount() == 0 ? Object.class : getValueAt(0, column).getClass();
    }

    @Override
    public Object getValueAt(int row, int column) {
        return cellsOfRow.apply(row).get(column);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return tick != null && column == 0;
    }

    @Override
    public void setValueAt(Object ticked, int row, int column) {
        requireNonNull(tick).accept(Boolean.TRUE.equals(ticked), row);
        fireTableRowsUpdated(row, row);
    }
}
