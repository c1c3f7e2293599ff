package org.nabla.plugin.window;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.nabla.analysis.summary.Card;
import org.nabla.core.Work;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.settings.DetectionPanel;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.gephi.session.Sessions;
import org.nabla.plugin.settings.DetectionSettings;

/** What the window's buttons do outside its pages: start a run, change the study, show the report and export. */
final class WindowActions {
    private final Form form = new Form("window");
    private final WindowContent window;

    /** It is disabled while a run goes on. */
    final JButton again = form.button("again", () -> runAgain(settings -> settings));

    WindowActions(WindowContent window) {
        this.window = window;
    }

    /** Runs a task in the background with the workspace's session, which after a restart has to be fitted first. */
    void withSession(String name, BiConsumer<Session, Work> task) {
        GraphModel model = window.state().orElseThrow().model();
        TicketWork.inBackground(name, work -> task.accept(Sessions.of(model, work), work.nested()));
    }

    /** Takes a step of the study in the background, and then shows the first page. */
    void changeStudy(BiConsumer<Session, Work> step) {
        withSession("Nabla", (session, work) -> {
            step.accept(session, work);
            SwingUtilities.invokeLater(window::showAll);
        });
    }

    void end(Card card) {
        if (Dialogs.confirm(
                form.text("endCard.title"),
                form.text("endCard.question", card.words().label()))) {
            changeStudy((session, work) -> session.end(card));
        }
    }

    void start() {
        Workspaces.currentModel()
                .flatMap(model -> DetectionPanel.of(model).ask(form.text("start.title")))
                .ifPresent(this::run);
    }

    /** With the last run's settings, changed as the caller likes. */
    void runAgain(UnaryOperator<DetectionSettings> change) {
        window.state().flatMap(WorkspaceState::again).map(change).ifPresent(this::run);
    }

    private void run(DetectionSettings settings) {
        if (again.isEnabled()) {
            again.setEnabled(false);
            Runs.start(settings, () -> again.setEnabled(true));
        }
    }

    void report() {
        withSession(form.text("report.title"), (session, work) -> Runs.showReport(session.run()));
    }

    void export() {
        GraphModel model = window.state().orElseThrow().model();
        withSession(form.text("exportAll.title"), (session, work) -> {
            String name = Workspaces.of(model).map(Workspace::getName).orElse("network");
            SwingUtilities.invokeLater(() -> ExportDialog.ask(model, session, name));
        });
    }
}
