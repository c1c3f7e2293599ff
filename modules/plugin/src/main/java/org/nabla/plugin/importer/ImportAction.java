package org.nabla.plugin.importer;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.reading.FileFormat;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.OpenQuestion;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.gephi.graph.Positions;
import org.nabla.plugin.gephi.graph.QuickLayout;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.opening.Opening;
import org.nabla.plugin.style.Styling;
import org.nabla.plugin.view.Desktop;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Mutex;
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
        chooser.setDialogTitle(say("import.title"));
        chooser.setFileFilter(new FileNameExtensionFilter(
                say("import.files"),
                "graphml",
                "xml",
                "gexf",
                "gml",
                "xgmml",
                "net",
                "paj",
                "gdf",
                "dot",
                "gv",
                "json",
                "jsonl",
                "cyjs",
                "cx",
                "cx2",
                "sif",
                "edges",
                "mitab",
                "csv",
                "tsv",
                "tab",
                "txt",
                "xlsx",
                "ods",
                "mpx",
                "dl",
                "vna",
                "nt",
                "nq",
                "edgelist",
                "adjlist",
                "zip",
                "gz"));
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showOpenDialog(Dialogs.mainWindow()) == JFileChooser.APPROVE_OPTION) {
            List<Path> paths =
                    Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).collect(toList());
            preferences.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
            TicketWork.inBackground(say("import.title"), work -> open(paths, work));
        }
    }

    static void open(List<Path> paths, Work work) {
        // Opening a project from here would close the present one without asking.
        if (paths.stream().anyMatch(FileFormat::isProject)) {
            throw unusable("import.project");
        }
        ReadOptions options = ReadOptions.NONE;
        while (true) {
            try {
                open(NetworkSource.of(paths, options.encoding()), options, work);
                return;
            } catch (UnusableInputException e) {
                options = ImportQuestion.settle(OpenQuestion.behind(e).orElseThrow(() -> e), options);
            }
        }
    }

    private static void open(NetworkSource source, ReadOptions options, Work work) {
        List<String> notes = new ArrayList<>();
        String parts = source.parts(work.nested()).entrySet().stream()
                .map(part -> part.getKey() + ": " + part.getValue())
                .collect(joining("\n"));
        if (!parts.isEmpty() && !Dialogs.confirm(say("import.title"), say("import.parts", parts))) {
            throw new CancellationException();
        }
        Optional<Workspace> opened = source.table(options, work.part(0, 0.2)).isPresent()
                ? openTable(source, options, work.part(0.2, 0.4))
                : Optional.of(Opening.open(source, options, true, notes, work.part(0, 0.4)));
        GraphModel model = Workspaces.model(opened.orElseThrow(CancellationException::new));
        Graph graph = model.getGraph();
        String summary = say("import.done", graph.getNodeCount(), graph.getEdgeCount());
        if (!notes.isEmpty()) {
            Dialogs.tell(
                    say("import.title"),
                    summary + "\n\n" + String.join("\n\n", notes),
                    NotifyDescriptor.INFORMATION_MESSAGE);
        }
        if (Positions.areInvented(model)) {
            try {
                QuickLayout.run(model, work.part(say("import.layingOut"), 0.4, 1));
            } catch (CancellationException e) {
                // The network is whole, and only its layout is unfinished.
            }
        }
        Styling.thicken(model);
        Desktop.fit(List.of(graph.getNodes().toArray()));
        StatusDisplayer.getDefault().setStatusText(summary, StatusDisplayer.IMPORTANCE_ANNOTATION);
    }

    private static Optional<Workspace> openTable(NetworkSource source, ReadOptions options, Work work) {
        TableChoices first = new TableChoices(source, options, work.part(0, 0.5));
        Mutex.Action<Optional<Supplier<Workspace>>> asking = () -> {
            TablePreview preview = new TablePreview(source, first);
            return preview.ask(say("import.title")).map(table -> () -> {
                Workspace workspace =
                        Opening.naming(source, Opening.build(source.file().stem(), table, true, work.part(0.5, 1)));
                preview.typeTitle()
                        .ifPresent(title -> Workspaces.model(workspace)
                                .getGraph()
                                .setAttribute(Network.SUGGESTED_TYPE_COLUMN, title));
                return workspace;
            });
        };
        return Mutex.EVENT.readAccess(asking).map(Supplier::get);
    }
}
