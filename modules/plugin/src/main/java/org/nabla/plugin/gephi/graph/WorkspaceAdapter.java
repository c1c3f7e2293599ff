package org.nabla.plugin.gephi.graph;

import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;

/** A listener that hears of nothing until a method is overridden. */
public abstract class WorkspaceAdapter implements WorkspaceListener {
    @Override
    public void select(Workspace workspace) {}

    @Override
    public void disable() {}

    @Override
    public void initialize(Workspace workspace) {}

    @Override
    public void unselect(Workspace workspace) {}

    @Override
    public void close(Workspace workspace) {}
}
