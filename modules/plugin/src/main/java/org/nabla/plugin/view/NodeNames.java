package org.nabla.plugin.view;

import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.util.Set;
import javax.swing.UIManager;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Keeps the nodes' names visible. Nabla hides none, because Preview and saved projects would go on hiding them. */
public final class NodeNames {
    /** Format 2 hid names, and kept here the ids of the nodes whose names the user had hidden. */
    private static final String OWN_HIDDEN = "org.nabla.own.hiddenNames";

    private static final Color ON_DARK = new Color(0xE3E6E9);

    private NodeNames() {}

    /** Opaque: Gephi 0.10 takes a transparent label for one in its default colour, but 0.11 for an invisible one. */
    public static Color usualColour() {
        return !GraphicsEnvironment.isHeadless() && UIManager.getBoolean("nb.dark.theme") ? ON_DARK : Color.BLACK;
    }

    /** Brings back the names that an earlier release left hidden or transparent. */
    public static void restore(GraphModel model) {
        Object stored = model.getGraph().getAttribute(OWN_HIDDEN);
        Set<String> hidden = stored instanceof String[] ? Set.of((String[]) stored) : null;
        Color usual = usualColour();
        for (Node node : model.getGraph().getNodes().toArray()) {
            if (hidden != null) {
                node.getTextProperties()
                        .setVisible(!hidden.contains(node.getId().toString()));
            }
            if (node.getTextProperties().getAlpha() == 0) {
                node.getTextProperties().setColor(usual);
            }
        }
        model.getGraph().removeAttribute(OWN_HIDDEN);
    }
}
