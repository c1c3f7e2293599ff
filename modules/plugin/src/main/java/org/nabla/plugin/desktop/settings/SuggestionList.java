package org.nabla.plugin.desktop.settings;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.AbstractTableModel;
import org.nabla.analysis.types.Suggestion;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.TableCells;
import org.nabla.plugin.desktop.forms.Tables;
import org.nabla.plugin.desktop.state.TypeEdits;

/** The suggestions, grouped by the name that would stay. A group's first line ticks all its members. */
final class SuggestionList {
    private static final int TICK_WIDTH = 30;

    private final TypeEdits edits;
    private final AbstractTableModel names;
    private final Form form = new Form("settings");

    /** What each line ticks. */
    private final List<List<Suggestion>> lines = new ArrayList<>();

    private final List<String> titles = new ArrayList<>();

    /** {@code names} is the table of all names, which shows the same decisions. */
    SuggestionList(TypeEdits edits, AbstractTableModel names) {
        this.edits = edits;
        this.names = names;
        edits.overview.suggestions().stream()
                .collect(groupingBy(offer -> offer.readAs, LinkedHashMap::new, toList()))
                .forEach((kept, group) -> {
                    lines.add(group);
                    titles.add(form.text("types.group", Words.quote(kept)));
                    for (Suggestion offer : group) {
                        lines.add(List.of(offer));
                        titles.add("      " + (offer.reversed ? form.text("types.reversed", offer.name) : offer.name));
                    }
                });
    }

    JComponent panel() {
        JTable table = Tables.plain(new TableCells(
                List.of("", ""),
                lines::size,
                line -> List.of(lines.get(line).stream().allMatch(edits::isAccepted), titles.get(line)),
                this::tick));
        table.setTableHeader(null);
        table.getColumnModel().getColumn(0).setMaxWidth(TICK_WIDTH);
        table.setPreferredScrollableViewportSize(new Dimension(1, 1));
        names.addTableModelListener(event -> table.repaint());
        Stack below = new Stack(4);
        JTextArea why = below.lines(6);
        why.setText(form.text("types.tick"));
        table.getSelectionModel()
                .addListSelectionListener(event -> why.setText(
                        table.getSelectedRow() < 0
                                ? form.text("types.tick")
                                : lines.get(table.getSelectedRow()).get(0).why));
        JPanel page = new JPanel(new BorderLayout());
        page.add(new JScrollPane(table));
        page.add(below, BorderLayout.SOUTH);
        return page;
    }

    private void tick(boolean ticked, int line) {
        lines.get(line).forEach(offer -> edits.accept(offer, ticked));
        names.fireTableRowsUpdated(0, names.getRowCount() - 1);
    }
}
