package org.nabla.plugin.gephi.graph;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.awt.GraphicsEnvironment;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Report;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.openide.util.Lookup;
import org.openide.util.Mutex;

/** Finds and makes Gephi's workspaces. */
public final class Workspaces {
    private Workspaces() {}

    public static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }

    public static GraphModel model(Workspace workspace) {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    }

    public static Optional<GraphModel> currentModel() {
        return Optional.ofNullable(projects().getCurrentWorkspace()).map(Workspaces::model);
    }

    /** Empty for a graph that belongs to no open project. */
    public static Optional<Workspace> of(GraphModel model) {
        return Stream.ofNullable(projects().getCurrentProject())
                .flatMap(project -> project.getWorkspaces().stream())
                .filter(workspace -> model.equals(model(workspace)))
                .findFirst();
    }

    /** Fills a new workspace and only then opens it, so that Gephi never draws half of it. A failure leaves none. */
    public static Workspace create(String name, Consumer<Workspace> fill) {
        Project project = projects().getCurrentProject();
        Workspace workspace =
                project == null ? projects().openNewWorkspace() : projects().newWorkspace(project);
        boolean filled = false;
        try {
            fill.accept(workspace);
            rename(workspace, name);
            filled = true;
            if (project != null) {
                open(workspace);
            }
            return workspace;
        } finally {
            if (!filled) {
                projects().deleteWorkspace(workspace);
            }
        }
    }

    /**
     * Turns a loaded container into a new workspace, with parallel edges kept and positions as they are. Gephi
     * makes the workspace itself, because from 0.11 on one cannot change its kind of ids, times or weights.
     */
    public static Workspace create(String name, Container container) {
        container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        container.getLoader().setAutoScale(false);
        int edges = container.getUnloader().getEdgeCount();
        Workspace before = projects().getCurrentWorkspace();
        boolean whole = false;
        try {
            Workspace made = process(container);
            int arrived = made == null || made.equals(before)
                    ? -1
                    : model(made).getGraph().getEdgeCount();
            if (made == null || arrived != edges) {
                throw unusable("Workspaces.edgesLost", Math.max(0, arrived), edges);
            }
            rename(made, name);
            whole = true;
            return made;
        } finally {
            Workspace made = projects().getCurrentWorkspace();
            if (!whole && made != null && !made.equals(before)) {
                projects().deleteWorkspace(made);
                Optional.ofNullable(before).ifPresent(Workspaces::open);
            }
        }
    }

    /** Returns the workspace that was filled. Gephi 0.11 says which, and 0.10 leaves it as the current one. */
    private static @Nullable Workspace process(Container container) {
        try {
            // The method's return type differs between Gephi 0.10 and 0.11, so a direct call links on only one.
            Object filled = processing()
                    .invoke(
                            Lookup.getDefault().lookup(ImportController.class),
                            container,
                            Lookup.getDefault().lookup(Processor.class),
                            null);
            return filled instanceof Workspace ? (Workspace) filled : projects().getCurrentWorkspace();
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error) {
                throw (Error) e.getCause();
            }
            throw new UnusableInputException(
                    say(
                            "Workspaces.buildFailed",
                            Objects.requireNonNullElse(e.getCause(), e).getMessage()),
                    e);
        }
    }

    private static Method processing() {
        try {
            return ImportController.class.getMethod("process", Container.class, Processor.class, Workspace.class);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gephi shows the name in a Swing label, which would render a leading tag. */
    private static void rename(Workspace workspace, String name) {
        projects().renameWorkspace(workspace, name.replace('<', '('));
    }

    public static Container newContainer() {
        Container container =
                Lookup.getDefault().lookup(Container.Factory.class).newContainer();
        container.setReport(new Report());
        return container;
    }

    public static boolean isTimelineActive(GraphModel model) {
        GraphView view = model.getVisibleView();
        return !view.isMainView()
                && (Double.isFinite(view.getTimeInterval().getLow())
                        || Double.isFinite(view.getTimeInterval().getHigh()));
    }

    /** The graph to score. Without a choice it is the whole one, so that our own filter cannot skew a second run. */
    public static Graph scope(GraphModel model, @Nullable Boolean visibleOnly) {
        boolean visible = visibleOnly == null ? isTimelineActive(model) : visibleOnly;
        return visible ? model.getGraphVisible() : model.getGraph();
    }

    public static boolean isCurrent(GraphModel model) {
        return currentModel().equals(Optional.of(model));
    }

    /**
     * Gephi 0.11 wants this off the UI thread, which it would block. But from any other thread Gephi 0.10.1 can freeze:
     * the switch holds the project lock and wants Swing's, while Swing lays out the filter queries and wants the
     * project lock.
     */
    private static void open(Workspace workspace) {
        Mutex.Action<Workspace> opening = () -> {
            projects().openWorkspace(workspace);
            return workspace;
        };
        if (GraphicsEnvironment.isHeadless() || processing().getReturnType() != void.class) {
            opening.run();
        } else {
            Mutex.EVENT.readAccess(opening);
        }
    }
}
