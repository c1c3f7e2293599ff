package org.nabla.plugin.view;

import java.awt.GraphicsEnvironment;
import java.awt.geom.Rectangle2D;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.Mutex;

/**
 * Gephi's Overview and Preview. They differ between Gephi versions and are absent from the Toolkit, so we use
 * reflection.
 */
public final class Desktop {
    private static final Logger LOG = Logger.getLogger(Desktop.class.getName());
    private static final String PREVIEW = "org.gephi.desktop.preview.api.PreviewUIController";

    /** The camera of Gephi 0.10 sees about a third of its distance across, beside our window. */
    private static final double DISTANCE_PER_SPAN = 2.8;

    private static final double MARGIN = 1.2;

    /** A step that this Gephi may not have. */
    interface Step<T> {
        T run() throws ReflectiveOperationException;
    }

    private Desktop() {}

    public static boolean isPresent() {
        return !GraphicsEnvironment.isHeadless() && attempt(() -> load(PREVIEW)).isPresent();
    }

    /** Preview resets all its settings when it is first used, so that has to happen before we change one. */
    public static void startPreview() {
        if (isPresent()) {
            attempt(() -> service(PREVIEW));
        }
    }

    /** Centres the Overview on an edge and highlights it with its ends. False if this Gephi has no way to. */
    public static boolean centreOn(Edge edge) {
        return !isPresent()
                || onScreen(() -> {
                            call(overview(), "resetSelection");
                            Node[] ends = {edge.getSource(), edge.getTarget()};
                            frame(bounds(List.of(ends)), 2);
                            call(overview(), "selectEdges", (Object) new Edge[] {edge});
                            // In Gephi 0.10 a selected node lights up all its edges, while this switch names just the
                            // edge's ends.
                            return has(overview(), "getVizModel")
                                    ? call(call(overview(), "getVizModel"), "setAutoSelectNeighbor", true)
                                    : call(overview(), "selectNodes", (Object) ends);
                        })
                        .isPresent();
    }

    /** Gephi keeps a highlight from one workspace to the next, and pales everything else. */
    public static void dropHighlight() {
        if (isPresent()) {
            onScreen(() -> {
                if (!has(overview(), "getVizModel")) {
                    return call(overview(), "resetSelection");
                }
                // In another workspace Gephi 0.10 has forgotten that there is a selection to reset, and which tool was
                // in use.
                call(overview(), "selectEdges", (Object) new Edge[0]);
                call(overview(), "resetSelection");
                return call(call(overview(), "getSelectionManager"), "setDraggingMouseSelection");
            });
        }
    }

    /** Drops the highlight and fits these nodes into the Overview. If that fails, the view stays as it is. */
    public static void fit(Collection<Node> nodes) {
        if (isPresent() && !nodes.isEmpty()) {
            Rectangle2D bounds = bounds(nodes);
            onScreen(() -> {
                call(overview(), "resetSelection");
                return frame(bounds, 1);
            });
        }
    }

    /** Gephi knows a filtered graph's size only some frames later, so the camera is placed by hand. */
    private static Object frame(Rectangle2D bounds, double room) throws ReflectiveOperationException {
        if (has(overview(), "centerOn")) {
            return call(
                    overview(),
                    "centerOn",
                    (float) bounds.getCenterX(),
                    (float) bounds.getCenterY(),
                    (float) (room * MARGIN * bounds.getWidth()),
                    (float) (room * MARGIN * bounds.getHeight()));
        }
        return call(
                call(overview(), "getGraphIO"),
                "centerOnCoordinate",
                (float) bounds.getCenterX(),
                (float) bounds.getCenterY(),
                (float) (room * DISTANCE_PER_SPAN * Math.max(bounds.getWidth(), bounds.getHeight())));
    }

    static Rectangle2D bounds(Collection<Node> nodes) {
        return nodes.stream()
                .<Rectangle2D>map(node -> new Rectangle2D.Float(
                        node.x() - node.size(), node.y() - node.size(), 2 * node.size(), 2 * node.size()))
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Float::new);
    }

    static Object overview() throws ReflectiveOperationException {
        return service("org.gephi.visualization.api.VisualizationController");
    }

    private static Object service(String name) throws ClassNotFoundException {
        Object service = Lookup.getDefault().lookup(load(name));
        if (service == null) {
            throw new ClassNotFoundException(name);
        }
        return service;
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, true, Lookup.getDefault().lookup(ClassLoader.class));
    }

    static boolean has(Object target, String name) {
        return Arrays.stream(target.getClass().getMethods())
                .anyMatch(method -> method.getName().equals(name));
    }

    /**
     * Calls a public method by its name. A text stands for an enum constant, and the target for a missing result.
     */
    static Object call(Object target, String name, @Nullable Object... arguments) throws ReflectiveOperationException {
        for (Method method : target.getClass().getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                @Nullable Object[] given = arguments.clone();
                for (int i = 0; i < given.length; i++) {
                    Class<?> type = method.getParameterTypes()[i];
                    given[i] = type.isEnum()
                            ? type.getField(String.valueOf(given[i])).get(null)
                            : given[i];
                }
                return Objects.requireNonNullElse(method.invoke(target, given), target);
            }
        }
        throw new NoSuchMethodException(name);
    }

    /** Runs a step on the UI thread and waits for it. The caller must hold none of Gephi's locks. */
    static <T> Optional<T> onScreen(Step<T> step) {
        Mutex.Action<Optional<T>> action = () -> attempt(step);
        return Mutex.EVENT.readAccess(action);
    }

    /** Empty if it failed; the caller tells the user what to do instead. */
    static <T> Optional<T> attempt(Step<T> step) {
        try {
            return Optional.of(step.run());
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "This Gephi lacks a step", e);
            return Optional.empty();
        }
    }
}
