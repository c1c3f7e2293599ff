package org.nabla.plugin.style;

import java.awt.GraphicsEnvironment;
import java.lang.reflect.Method;
import javax.swing.SwingUtilities;
import org.openide.util.Lookup;

/**
 * Overview and Preview. They differ between Gephi versions and are absent from the Toolkit, so we use reflection.
 * Where that fails, the report tells the user where the switches are.
 */
final class DesktopViews {
    private static final float GEPHIS_EDGE_SCALE = 2;
    private static final float CLEAR_EDGE_SCALE = 7;

    private DesktopViews() {}

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, true, Lookup.getDefault().lookup(ClassLoader.class));
    }

    /** Preview resets all its settings when it is first used, so that has to happen before we change one. */
    static void startPreview() {
        try {
            Lookup.getDefault().lookup(load("org.gephi.desktop.preview.api.PreviewUIController"));
        } catch (ClassNotFoundException e) {
            // The Toolkit resets nothing.
        }
    }

    /** Only the Overview of Gephi 0.11 hides them. */
    static void useOwnEdgeColours() {
        try {
            Class<?> api = load("org.gephi.visualization.api.VisualizationController");
            Object controller = Lookup.getDefault().lookup(api);
            for (Method method : api.getMethods()) {
                if (controller != null
                        && method.getName().equals("setEdgeColorMode")
                        && method.getParameterCount() == 1) {
                    method.invoke(
                            controller,
                            method.getParameterTypes()[0].getField("SELF").get(null));
                }
            }
        } catch (ReflectiveOperationException e) {
            // This Gephi has no such switch.
        }
    }

    /** Gephi's default hairlines are too thin to show a colour. A thickness that the user has chosen stays. */
    static void thickenEdges() {
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        SwingUtilities.invokeLater(() -> {
            try {
                Class<?> controller = load("org.gephi.visualization.VizController");
                Object view = controller
                        .getMethod("getVizModel")
                        .invoke(controller.getMethod("getInstance").invoke(null));
                float scale = (Float) view.getClass().getMethod("getEdgeScale").invoke(view);
                // Gephi's slider rounds the default.
                if (Math.abs(scale - GEPHIS_EDGE_SCALE) < 0.25) {
                    view.getClass().getMethod("setEdgeScale", float.class).invoke(view, CLEAR_EDGE_SCALE);
                }
            } catch (ReflectiveOperationException e) {
                // This Gephi keeps the thickness elsewhere.
            }
        });
    }
}
