package org.nabla.plugin.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.RowFilter;
import javax.swing.table.TableRowSorter;
import org.gephi.graph.api.Edge;
import org.nabla.core.UnusableInputException;
import org.nabla.core.study.Entry;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.TableCells;
import org.nabla.plugin.desktop.forms.Tables;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.state.EdgeRows;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.gephi.graph.Names;
import org.openide.awt.StatusDisplayer;

/** A group's edges in a table that sorts, searches and exports, above the chosen edge's explanation. */
final class EdgeListPage {
    private static final int SCORE_WIDTH = 70;

    private final Background explaining = new Background();
    private final WorkspaceState state;
    private final EdgeRows rows;
    private final Form form = new Form("window");
    private final JTable table;
    private final JTextArea explanation;
    private final JPanel panel = new JPanel(new BorderLayout());

    EdgeListPage(WorkspaceState state, EdgeRows rows, Consumer<Edge> centre, Consumer<Edge> answer) {
        this.state = state;
        this.rows = rows;
        TableCells cells = new TableCells(rows.headings(), rows::size, rows::cells);
        table = Tables.plain(cells);
        TableRowSorter<TableCells> sorter = new TableRowSorter<>(cells);
        // The default collator takes seconds for 100,000 names.
        sorter.setComparator(0, String.CASE_INSENSITIVE_ORDER);
        sorter.setComparator(1, String.CASE_INSENSITIVE_ORDER);
        table.setRowSorter(sorter);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getColumnModel().getColumn(2).setMaxWidth(SCORE_WIDTH);
        JTextField search = form.textField("search");
        search.addCaretListener(event -> {
            if (!search.getText().equals(Objects.toString(search.getClientProperty(rows), ""))) {
                search.putClientProperty(rows, search.getText());
                sorter.setRowFilter(matching(rows.matching(search.getText())));
            }
        });
        JPanel top = new JPanel(new BorderLayout());
        top.add(form.panel());
        JPanel beside = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 7));
        beside.add(form.button("export", this::export));
        top.add(beside, BorderLayout.EAST);
        Stack below = new Stack(8);
        explanation = below.text(form.text("choose"));
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, new JScrollPane(table), below.scrolling());
        table.setPreferredScrollableViewportSize(new Dimension(1, 7 * table.getRowHeight()));
        split.setResizeWeight(0.4);
        split.setBorder(null);
        panel.add(top, BorderLayout.NORTH);
        panel.add(split);
        JButton answerButton = form.button(
                "answerThis", () -> answer.accept(rows.edge(table.convertRowIndexToModel(table.getSelectedRow()))));
        answerButton.setEnabled(false);
        Stack foot = new Stack(4);
        foot.add(answerButton);
        panel.add(foot, BorderLayout.SOUTH);
        table.getSelectionModel().addListSelectionListener(event -> {
            answerButton.setEnabled(table.getSelectedRow() >= 0);
            if (!event.getValueIsAdjusting() && table.getSelectedRow() >= 0) {
                Edge edge = rows.edge(table.convertRowIndexToModel(table.getSelectedRow()));
                centre.accept(edge);
                explain(edge);
            }
        });
    }

    private static RowFilter<TableCells, Integer> matching(IntPredicate test) {
        return new RowFilter<>() {
            @Override
            public boolean include(Entry<? extends TableCells, ? extends Integer> entry) {
                return test.test(entry.getIdentifier());
            }
        };
    }

    /** Choosing another edge cancels the work on this one. */
    private void explain(Edge edge) {
        explanation.setText(Names.of(edge) + " ...");
        explaining.latest(work -> {
            try {
                String text = state.explain(edge, work);
                return () -> explanation.setText(text);
            } catch (UnusableInputException e) {
                return () -> explanation.setText(e.getMessage());
            }
        });
    }

    private void export() {
        Path file = Dialogs.fileToSave(form.text("export.title"), "edges.csv").orElse(null);
        if (file != null) {
            int[] shown = IntStream.range(0, table.getRowCount())
                    .map(table::convertRowIndexToModel)
                    .toArray();

            TicketWork.inBackground(form.text("export.title"), work -> {
                rows.export(file, shown);
                StatusDisplayer.getDefault().setStatusText(form.text("export.done", shown.length));
            });
        }
    }

    JPanel panel() {
        return panel;
    }
}
