package org.nabla.plugin.window;

import static java.util.stream.Collectors.toList;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;
import org.nabla.analysis.result.Result;
import org.nabla.core.Work;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.Tables;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.forms.Validation;
import org.nabla.plugin.desktop.state.AnswerRow;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.gephi.session.SheetExchange;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;

/** All answers, of which any can be changed, and the way to and from a spreadsheet. */
final class AnswerList {
    private final Session session;
    private final Consumer<IntSupplier> step;
    private final Form form = new Form("window");
    private final DefaultTableModel cells = new DefaultTableModel(
            new Object[] {"#", form.text("edgeColumn"), form.text("answerColumn"), form.text("originColumn")}, 0);
    private final JTable table = Tables.plain(cells);
    private final JPanel panel = new JPanel(new BorderLayout());
    private List<Integer> edges = List.of();

    /**
     * {@code step} makes a change off the UI thread, and then asks about the edge that the change returns, or any for
     * -1.
     */
    AnswerList(Session session, Consumer<IntSupplier> step) {
        this.session = session;
        this.step = step;
        table.setDefaultEditor(Object.class, null);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setPreferredScrollableViewportSize(new Dimension(1, 1));
        table.getColumnModel().getColumn(0).setMaxWidth(32);
        table.getColumnModel().getColumn(1).setPreferredWidth(180);
        table.getColumnModel().getColumn(2).setPreferredWidth(130);
        Stack buttons = new Stack(4);
        buttons.row(
                form.button("change", () -> withSelected(edge -> edge)),
                form.button(
                        "remove",
                        () -> withSelected(edge -> {
                            session.answer(Map.of(edge, ""));
                            return -1;
                        })),
                form.button("rename", this::rename));
        buttons.row(form.button("writeSheet", this::writeSheet), form.button("readSheets", this::readSheets));
        panel.add(new JScrollPane(table));
        panel.add(buttons, BorderLayout.SOUTH);
    }

    JComponent panel() {
        return panel;
    }

    void show(Result result) {
        List<AnswerRow> rows = AnswerRow.all(result);
        edges = rows.stream().map(row -> row.edge).collect(toList());
        cells.setRowCount(0);
        rows.forEach(row -> cells.addRow(row.cells.toArray()));
    }

    /** -1 for none. */
    int selected() {
        return table.getSelectedRow() < 0 ? -1 : edges.get(table.getSelectedRow());
    }

    private void withSelected(IntUnaryOperator change) {
        int edge = selected();
        if (edge >= 0) {
            step.accept(() -> change.applyAsInt(edge));
        }
    }

    private void rename() {
        List<String> names = session.result().newNames();
        if (names.isEmpty()) {
            Dialogs.tell(form.text("rename.title"), form.text("rename.none"), NotifyDescriptor.INFORMATION_MESSAGE);
            return;
        }
        Form dialog = new Form("window");
        dialog.introduction("rename.introduction");
        Choice<String> old = dialog.choice("rename.old", names, name -> name);
        JTextField name = dialog.textField("rename.new");
        if (new Validation(dialog.panel()).ask(form.text("rename.title"))
                && !name.getText().isBlank()) {
            String from = old.selected();
            String to = TypeValues.trim(name.getText());
            step.accept(() -> {
                session.rename(from, to);
                return -1;
            });
        }
    }

    private void writeSheet() {
        Dialogs.fileToSave(form.text("writeSheet.title"), "to-check.xlsx")
                .ifPresent(file -> TicketWork.inBackground(form.text("writeSheet.title"), work -> {
                    SheetExchange.write(session, file, work);
                    StatusDisplayer.getDefault().setStatusText(form.text("wrote", file.toString()));
                }));
    }

    private void readSheets() {
        List<Path> files = Dialogs.filesToOpen(form.text("readSheets.title"));
        if (!files.isEmpty()) {
            step.accept(() -> {
                Dialogs.tell(
                        form.text("readSheets.title"),
                        String.join("\n\n", SheetExchange.read(session, files, Work.unobserved())),
                        NotifyDescriptor.INFORMATION_MESSAGE);
                return -1;
            });
        }
    }
}
