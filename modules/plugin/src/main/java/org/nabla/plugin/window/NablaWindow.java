package org.nabla.plugin.window;

import java.awt.BorderLayout;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.nabla.plugin.gephi.graph.WorkspaceAdapter;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The dockable window. It keeps nothing of its own, and follows the current workspace. */
@TopComponent.Description(
        preferredID = NablaWindow.ID,
        iconBase = "org/nabla/plugin/icon-16.png",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "nablamode", openAtStartup = false, roles = "overview")
@ActionID(category = "Window", id = "org.nabla.plugin.window.NablaWindow")
@ActionReference(path = "Menu/Window", position = 1137)
@TopComponent.OpenActionRegistration(displayName = "Nabla", preferredID = NablaWindow.ID)
@SuppressWarnings("serial") // the window system stores only that it is open
public final class NablaWindow extends TopComponent {
    static final String ID = "NablaWindow";

    /** Gephi tells nobody that nodes were deleted. */
    private static final int WATCH_MILLIS = 1500;

    private final WindowContent content = new WindowContent();
    private final WorkspaceListener changes = new WorkspaceAdapter() {
        @Override
        public void select(Workspace workspace) {
            SwingUtilities.invokeLater(content::refresh);
        }

        @Override
        public void disable() {
            SwingUtilities.invokeLater(content::refresh);
        }
    };

    private final Timer watch = new Timer(WATCH_MILLIS, event -> content.noticeChanges());

    public NablaWindow() {
        setName("Nabla");
        setLayout(new BorderLayout());
        add(content.panel());
    }

    /** Call it on the UI thread. */
    static void show(Consumer<WindowContent> then) {
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        if (window instanceof NablaWindow) {
            window.open();
            window.requestVisible();
            then.accept(((NablaWindow) window).content);
        }
    }

    @Override
    protected void componentOpened() {
        Workspaces.projects().addWorkspaceListener(changes);
        watch.start();
        content.refresh();
    }

    @Override
    protected void componentClosed() {
        Workspaces.projects().removeWorkspaceListener(changes);
        watch.stop();
    }
}
