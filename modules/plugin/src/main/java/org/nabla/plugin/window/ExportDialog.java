package org.nabla.plugin.window;

import static java.util.stream.Collectors.toList;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.figure.Figure;
import org.nabla.io.network.DataColumn;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.forms.Validation;
import org.nabla.plugin.desktop.state.ExportFile;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.settings.Score;
import org.openide.awt.StatusDisplayer;

/** Asks which files to write, and where. */
final class ExportDialog {
    private ExportDialog() {}

    static void ask(GraphModel model, Session session, String network) {
        Form form = new Form("window");
        form.introduction("exportAll.introduction");
        Map<ExportFile, JCheckBox> boxes = new EnumMap<>(ExportFile.class);
        for (ExportFile part : ExportFile.values()) {
            JCheckBox box = form.checkBox("exportFile." + part);
            box.setSelected(true);
            boxes.put(part, box);
        }
        JTextField title = form.textField("figureTitle");
        title.setText(Figure.usualTitle(network));
        JCheckBox wholeNetwork = form.checkBox("wholeNetwork");
        Choice<Optional<DataColumn>> summaryBy = form.choice(
                "summaryBy",
                Choice.orNone(session.snapshot().nodeColumns()),
                column -> column.map(DataColumn::title).orElse(form.text("summaryBy.none")));
        summaryBy.box().setEnabled(false);
        wholeNetwork.addItemListener(event -> summaryBy.box().setEnabled(wholeNetwork.isSelected()));
        String name = form.text("exportAll.title");
        if (!new Validation(form.panel()).ask(name)) {
            return;
        }
        List<ExportFile> wanted = boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(toList());
        String heading = title.getText();
        boolean whole = wholeNetwork.isSelected();
        String column = summaryBy.selected().map(DataColumn::id).orElse(null);
        Dialogs.nameToSave(name, network.replaceAll("[^\\p{L}\\p{N}_-]+", "-"))
                .filter(start -> Dialogs.mayReplace(
                        name, wanted.stream().map(part -> part.file(start)).collect(toList())))
                .ifPresent(start -> TicketWork.inBackground(name, work -> {
                    ExportFile.write(
                            wanted,
                            start,
                            session,
                            model,
                            part -> whole
                                    ? Figure.ofNetwork(
                                            session.result(), session.summary(), Score.AUTO, heading, column, part)
                                    : Figure.ofFinding(session.result(), session.summary(), heading, part),
                            work);
                    StatusDisplayer.getDefault()
                            .setStatusText(
                                    form.text(
                                            "exportAll.done",
                                            wanted.size(),
                                            String.valueOf(
                                                    start.toAbsolutePath().getParent())),
                                    StatusDisplayer.IMPORTANCE_ANNOTATION);
                }));
    }
}
