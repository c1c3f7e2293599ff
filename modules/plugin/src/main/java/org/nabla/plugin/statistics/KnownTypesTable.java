package org.nabla.plugin.statistics;

import static java.util.stream.Collectors.toList;

import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.nabla.plugin.ui.Form;

/** The values of the type column with their counts, each with a box to tick. */
final class KnownTypesTable {
    private final Rows rows = new Rows();
    private final JTable table = new JTable(rows);
    private final Set<String> ticked = new HashSet<>();
    private List<Map.Entry<String, Integer>> counts = List.of();

    KnownTypesTable(Form form, Runnable changed) {
        rows.headings = List.of(form.text("known.tick"), form.text("known.type"), form.text("known.count"));
        rows.fireTableStructureChanged();
        DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
        Form.showAsPlainText(plain);
        table.setDefaultRenderer(String.class, plain);
        table.getColumnModel().getColumn(0).setMaxWidth(70);
        table.getColumnModel().getColumn(2).setMaxWidth(90);
        table.getTableHeader().setReorderingAllowed(false);
        table.setFillsViewportHeight(true);
        table.setPreferredScrollableViewportSize(new Dimension(300, 7 * table.getRowHeight()));
        // Tab leaves the table, and Space ticks the selected rows whichever cell has the focus.
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        table.registerKeyboardAction(
                event -> Arrays.stream(table.getSelectedRows())
                        .forEach(row ->
                                rows.setValueAt(!ticked.contains(counts.get(row).getKey()), row, 0)),
                KeyStroke.getKeyStroke(KeyEvent.VK_SPACE, 0),
                JComponent.WHEN_FOCUSED);
        table.putClientProperty("JTable.autoStartsEdit", false);
        form.addScrolling("known", table);
        form.buttons(
                form.button(
                        "known.all",
                        () -> tick(counts.stream().map(Map.Entry::getKey).collect(toList()))),
                form.button("known.none", () -> tick(List.of())));
        rows.addTableModelListener(event -> changed.run());
    }

    void show(Map<String, Integer> values, List<String> known) {
        counts = List.copyOf(values.entrySet());
        tick(known);
    }

    private void tick(List<String> names) {
        ticked.clear();
        ticked.addAll(names);
        rows.fireTableDataChanged();
    }

    List<String> known() {
        return counts.stream().map(Map.Entry::getKey).filter(ticked::contains).collect(toList());
    }

    @SuppressWarnings("serial") // never serialised
    private final class Rows extends AbstractTableModel {
        private List<String> headings = List.of();

        @Override
        public int getRowCount() {
            return counts == null ? 0 : counts.size();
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
            return List.of(Boolean.class, String.class, Integer.class).get(column);
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column == 0;
        }

        @Override
        public Object getValueAt(int row, int column) {
            Map.Entry<String, Integer> entry = counts.get(row);
            return List.<Object>of(ticked.contains(entry.getKey()), entry.getKey(), entry.getValue())
                    .get(column);
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            if (Boolean.TRUE.equals(value)) {
                ticked.add(counts.get(row).getKey());
            } else {
                ticked.remove(counts.get(row).getKey());
            }
            fireTableRowsUpdated(row, row);
        }
    }
}
