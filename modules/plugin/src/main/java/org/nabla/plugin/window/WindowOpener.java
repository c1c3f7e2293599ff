package org.nabla.plugin.window;

import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.RunListener;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.view.Desktop;
import org.openide.util.lookup.ServiceProvider;

/** Opens the window after a run. It is apart from the window, whose classes the Toolkit lacks. */
@ServiceProvider(service = RunListener.class)
public final class WindowOpener implements RunListener {
    @Override
    public void ran(GraphModel model) {
        if (Desktop.isPresent() && Workspaces.isCurrent(model)) {
            // Now, since later a long statistic may hold the lock that adding the column needs.
            CheckColumn.provide(model);
            SwingUtilities.invokeLater(() -> NablaWindow.show(WindowContent::ran));
        }
    }

    @Override
    public void reopened(GraphModel model) {
        if (Desktop.isPresent()) {
            SwingUtilities.invokeLater(() -> NablaWindow.show(WindowContent::refresh));
        }
    }
}
