package org.nabla.plugin.gephi.graph;

import java.awt.GraphicsEnvironment;
import javax.swing.SwingUtilities;
import org.gephi.project.api.ProjectController;

/**
 * Gephi 0.10.1 can freeze for good when it opens a project with any saved filter. The opening thread holds the project
 * lock and wants Swing's, while Swing lays out the queries and wants the project lock.
 */
public final class ProjectOpening {
    private ProjectOpening() {}

    /** While a project opens, makes Swing wait for the project lock now, when it does not hold its own. */
    public static void preventDeadlock() {
        ProjectController projects = Workspaces.projects();
        if (!GraphicsEnvironment.isHeadless() && projects != null && Thread.holdsLock(projects)) {
            SwingUtilities.invokeLater(projects::getCurrentWorkspace);
        }
    }
}
