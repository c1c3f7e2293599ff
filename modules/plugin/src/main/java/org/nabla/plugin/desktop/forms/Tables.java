package org.nabla.plugin.desktop.forms;

import java.awt.KeyboardFocusManager;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;

/** Tables that show users' text as text. */
public final class Tables {
    private Tables() {}

    public static JTable plain(TableModel model) {
        JTable table = new JTable(model);
        DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
        Form.showAsPlainText(plain);
        table.setDefaultRenderer(Object.class, plain);
        table.setDefaultRenderer(String.class, plain);
        if (table.getTableHeader().getDefaultRenderer() instanceof JComponent) {
            Form.showAsPlainText((JComponent) table.getTableHeader().getDefaultRenderer());
        }
        table.getTableHeader().setReorderingAllowed(false);
        table.setFillsViewportHeight(true);
        // Tab leaves the table.
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        table.putClientProperty("JTable.autoStartsEdit", false);
        return table;
    }
}
