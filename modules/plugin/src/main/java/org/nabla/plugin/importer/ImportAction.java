package org.nabla.plugin.importer;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.graph.api.Graph;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.ui.Dialogs;
import org.nabla.plugin.ui.TicketWork;
import org.nabla.plugin.workspace.Workspaces;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle;
import org.openide.util.NbPreferences;

/** The File menu's entry for the lossless import. */
@ActionID(category = "File", id = "org.nabla.plugin.importer.ImportAction")
@ActionRegistration(displayName = "#import")
@ActionReference(path = "Menu/File", position = 690)
public final class ImportAction implements ActionListener {
    private static final String LAST_FOLDER = "importFolder";

    @Override
    public void actionPerformed(ActionEvent event) {
        Preferences preferences = NbPreferences.forModule(ImportAction.class);
        JFileChooser chooser = new JFileChooser(preferences.get(LAST_FOLDER, null));
        chooser.setDialogTitle(text("title"));
        chooser.setFileFilter(new FileNameExtensionFilter(
                text("files"), "graphml", "xml", "gexf", "sif", "csv", "tsv", "tab", "txt", "xlsx", "gz"));
        if (chooser.showOpenDialog(Dialogs.mainWindow()) == JFileChooser.APPROVE_OPTION) {
            Path path = chooser.getSelectedFile().toPath();
            preferences.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
            TicketWork.inBackground(text("title"), work -> open(path, work));
        }
    }

    static void open(Path path, Work work) {
        // Opening a project from here would close the present one without asking.
        if (ProjectFile.isProject(path)) {
            throw new UnusableInputException(text("project"));
        }
        NetworkImport reading = new NetworkImport(path).fitToView();
        Graph graph = Workspaces.model(reading.open(work)).getGraph();
        String summary = text("done", graph.getNodeCount(), graph.getEdgeCount());
        StatusDisplayer.getDefault().setStatusText(summary, StatusDisplayer.IMPORTANCE_ANNOTATION);
        if (!reading.notes().isEmpty()) {
            Dialogs.tell(
                    text("title"),
                    summary + "\n\n" + String.join("\n\n", reading.notes()),
                    NotifyDescriptor.INFORMATION_MESSAGE);
        }
    }

    static String text(String key, Object... arguments) {
        return NbBundle.getMessage(ImportAction.class, key, arguments);
    }
}
