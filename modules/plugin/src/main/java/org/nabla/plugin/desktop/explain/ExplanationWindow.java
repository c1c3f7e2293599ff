package org.nabla.plugin.desktop.explain;

import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.TableCells;
import org.nabla.plugin.desktop.forms.Tables;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;

/** Shows an explanation beside the Data Laboratory, without blocking it. */
final class ExplanationWindow {
    private static final int VISIBLE_ROWS = 10;
    private static final int CELL_PADDING = 20;
    private static final int WIDEST = 1000;

    private final Explanation explanation;
    private final List<Explanation> answers;
    private final Form form = new Form("explain");
    private final JTable table;

    /** Shows the first answer, with a button for the other score if there is one. */
    ExplanationWindow(List<Explanation> answers) {
        this.answers = answers;
        explanation = answers.get(0);
        table = Tables.plain(new TableCells(explanation.headings(), explanation::rowCount, explanation::row));
        JTextArea headline = form.paragraph(explanation.headline());
        headline.setFont(headline.getFont()
                .deriveFont(Font.BOLD, 1.2f * headline.getFont().getSize2D()));
        explanation.paragraphs().forEach(form::paragraph);
        if (explanation.rowCount() > 0) {

            table.setToolTipText(form.text("table.tip"));
            table.setPreferredScrollableViewportSize(
                    new Dimension(fitColumns(), Math.min(VISIBLE_ROWS, explanation.rowCount()) * table.getRowHeight()));

            form.addWide(new JScrollPane(table));
        }
    }

    /** Gives each column the width of its first rows, and returns the table's. */
    private int fitColumns() {
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int i = 0; i < table.getColumnCount(); i++) {
            int column = i;
            table.getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(CELL_PADDING
                            + Stream.concat(
                                            Stream.of(explanation.headings()),
                                            IntStream.range(0, explanation.rowCount())
                                                    .limit(10L * VISIBLE_ROWS)
                                                    .mapToObj(explanation::row))
                                    .mapToInt(row -> metrics.stringWidth(row.get(column)))
                                    .max()
                                    .orElse(0));
        }
        return Math.min(WIDEST, table.getPreferredSize().width);
    }

    JPanel panel() {
        return form.panel();
    }

    void show(String title) {
        DialogDescriptor descriptor = new DialogDescriptor(panel(), title, false, null);
        JButton subgraph = form.button("subgraph", () -> {
            IntStream rows = table.getSelectedRowCount() > 0
                    ? Arrays.stream(table.getSelectedRows())
                    : IntStream.range(0, explanation.rowCount());
            TicketWork.inBackground(title, work -> {
                EvidenceGraph.show(form.text("subgraph.name"), explanation.edges(rows));
                StatusDisplayer.getDefault()
                        .setStatusText(form.text("subgraph.shown"), StatusDisplayer.IMPORTANCE_ANNOTATION);
            });
        });
        subgraph.setEnabled(explanation.rowCount() > 0);
        JButton other =
                form.button("other", () -> new ExplanationWindow(answers.subList(1, answers.size())).show(title));
        descriptor.setOptions(
                answers.size() > 1
                        ? new Object[] {subgraph, other, NotifyDescriptor.CLOSED_OPTION}
                        : new Object[] {subgraph, NotifyDescriptor.CLOSED_OPTION});
        descriptor.setClosingOptions(null);
        Dialog dialog = DialogDisplayer.getDefault().createDialog(descriptor);
        // Wrapped text knows its height only after a first layout.
        dialog.pack();
        dialog.pack();
        dialog.setVisible(true);
    }
}
