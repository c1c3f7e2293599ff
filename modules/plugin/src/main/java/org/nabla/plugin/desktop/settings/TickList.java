package org.nabla.plugin.desktop.settings;

import static java.util.stream.Collectors.toList;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.TableCells;
import org.nabla.plugin.desktop.forms.Tables;

/** A list of names, each with a box to tick and a detail, above buttons that tick all and none. */
final class TickList {
    private static final int VISIBLE_ROWS = 5;

    private static final int WIDEST_COLUMN = 250;

    /** One line of the list. */
    static final class Row {
        final String key;
        final String name;
        final String detail;
        /** Whether the button for all ticks it. */
        final boolean usual;

        Row(String key, String name, String detail, boolean usual) {
            this.key = key;
            this.name = name;
            this.detail = detail;
            this.usual = usual;
        }
    }

    private final List<String> headings;

    private final Set<String> ticked = new HashSet<>();
    private final TableCells cells;
    private List<Row> rows = List.of();
    private final JTable table;

    TickList(Form form, String key, Runnable changed) {
        headings = List.of(form.text(key + ".tick"), form.text(key + ".name"), form.text(key + ".detail"));

        cells = new TableCells(headings, () -> rows.size(), this::cellsOf, this::tick);
        table = Tables.plain(cells);
        table.getColumnModel().getColumn(0).setMaxWidth(70);

        table.setPreferredScrollableViewportSize(new Dimension(400, VISIBLE_ROWS * table.getRowHeight()));
        // Space ticks the selected rows whichever cell has the focus.
        table.registerKeyboardAction(
                event -> Arrays.stream(table.getSelectedRows())
                        .forEach(row -> cells.setValueAt(!ticked.contains(rows.get(row).key), row, 0)),
                KeyStroke.getKeyStroke(KeyEvent.VK_SPACE, 0),
                JComponent.WHEN_FOCUSED);
        form.addScrolling(key, table);
        form.buttons(
                form.button(
                        key + ".all",
                        () -> tick(rows.stream()
                                .filter(row -> row.usual)
                                .map(row -> row.key)
                                .collect(toList()))),
                form.button(key + ".none", () -> tick(List.of())));
        cells.addTableModelListener(event -> changed.run());
    }

    void show(List<Row> shown, List<String> keys) {
        rows = shown;
        fitColumn(1, row -> row.name);
        fitColumn(2, row -> row.detail);
        tick(keys);
    }

    /** Columns share the width by their longest texts. */
    private void fitColumn(int column, Function<Row, String> text) {
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        int longest = Stream.concat(
                        Stream.of(headings.get(column)), rows.stream().map(text))
                .mapToInt(metrics::stringWidth)
                .max()
                .orElse(0);
        table.getColumnModel()
                .getColumn(column)
                .setPreferredWidth(Math.min(WIDEST_COLUMN, longest + metrics.getHeight()));
    }

    private void tick(List<String> keys) {
        ticked.clear();
        ticked.addAll(keys);
        cells.fireTableDataChanged();
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    List<String> ticked() {
        return rows.stream().map(row -> row.key).filter(ticked::contains).collect(toList());
    }

    private List<?> cellsOf(int place) {
        Row row = rows.get(place);
        return List.of(ticked.contains(row.key), row.name, row.detail);
    }

    private void tick(boolean on, int place) {
        if (on) {
            ticked.add(rows.get(place).key);
        } else {
            ticked.remove(rows.get(place).key);
        }
    }
}
