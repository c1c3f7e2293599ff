package org.nabla.plugin.desktop.window;

import java.awt.BorderLayout;
import javax.swing.SwingUtilities;
import org.nabla.plugin.gephi.workspace.Workspaces;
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

    private final WindowContent content = new WindowContent();
    private final WorkspaceChanges changes = new WorkspaceChanges(() -> SwingUtilities.invokeLater(content::refresh));

    public NablaWindow() {
        setName("Nabla");
        setLayout(new BorderLayout());
        add(content.panel());
    }

    /** Call it on the UI thread. */
    static void showRun() {
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        if (window instanceof NablaWindow) {
            window.open();
            window.requestVisible();
            ((NablaWindow) window).content.ran();
        }
    }

    @Override
    protected void componentOpened() {
        Workspaces.projects().addWorkspaceListener(changes);
        content.refresh();
    }

    @Override
    protected void componentClosed() {
        Workspaces.projects().removeWorkspaceListener(changes);
    }
}
