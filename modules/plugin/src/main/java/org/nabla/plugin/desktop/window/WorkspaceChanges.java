package org.nabla.plugin.desktop.window;

import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;

/** Hears that another workspace, or none, has become the current one. */
final class WorkspaceChanges implements WorkspaceListener {
    private final Runnable changed;

    WorkspaceChanges(Runnable changed) {
        this.changed = changed;
    }

    @Override
    public void select(Workspace workspace) {
        changed.run();
    }

    @Override
    public void disable() {
        changed.run();
    }

    @Override
    public void initialize(Workspace workspace) {}

    @Override
    public void unselect(Workspace workspace) {}

    @Override
    public void close(Workspace workspace) {}
}
