package org.nabla.plugin.gephi.view;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.nabla.plugin.gephi.graph.Names;

/** Shows only some nodes' names, because a thousand of them are one black blot, and takes that back. */
public final class NodeNames {
    /** The ids of the nodes whose names the user had hidden. It is there only while our choice is in force. */
    private static final String OWN_HIDDEN = "org.nabla.own.hiddenNames";

    private static final int MOST_NAMES = 40;
    private static final int MOST_TRIED = 2000;
    /** About how many letters and lines fit across the Overview. */
    private static final double LETTERS_ACROSS = 45;

    private static final double LINES_DOWN = 22;

    private NodeNames() {}

    /** The busiest ends of these edges, but none whose name would cover another's when all of them are in view. */
    public static Set<Node> legible(List<Edge> edges) {
        Map<Node, Integer> degrees = new LinkedHashMap<>();
        edges.forEach(edge ->
                Stream.of(edge.getSource(), edge.getTarget()).forEach(end -> degrees.merge(end, 1, Integer::sum)));
        Rectangle2D bounds = Desktop.bounds(degrees.keySet());
        double span = Math.max(bounds.getWidth(), bounds.getHeight());
        Map<Node, Rectangle2D> taken = new HashMap<>();
        degrees.entrySet().stream()
                .sorted(Map.Entry.<Node, Integer>comparingByValue().reversed())
                .limit(MOST_TRIED)
                .map(Map.Entry::getKey)
                .forEachOrdered(node -> {
                    double width = span * (Names.of(node).length() + 1) / LETTERS_ACROSS;
                    Rectangle2D box = new Rectangle2D.Double(node.x() - width / 2, node.y(), width, span / LINES_DOWN);
                    if (taken.size() < MOST_NAMES && taken.values().stream().noneMatch(box::intersects)) {
                        taken.put(node, box);
                    }
                });
        return taken.keySet();
    }

    public static void showOnly(GraphModel model, Set<Node> named) {
        Graph graph = model.getGraph();
        Node[] nodes = graph.getNodes().toArray();
        if (graph.getAttribute(OWN_HIDDEN) == null) {
            graph.setAttribute(
                    OWN_HIDDEN,
                    Arrays.stream(nodes)
                            .filter(node -> !node.getTextProperties().isVisible())
                            .map(node -> node.getId().toString())
                            .toArray(String[]::new));
        }
        Arrays.stream(nodes).forEach(node -> node.getTextProperties().setVisible(named.contains(node)));
    }

    /** Returns whether there was anything to take back. */
    public static boolean restore(GraphModel model) {
        Object stored = model.getGraph().getAttribute(OWN_HIDDEN);
        if (!(stored instanceof String[])) {
            return false;
        }
        Set<String> hidden = Set.of((String[]) stored);
        Arrays.stream(model.getGraph().getNodes().toArray())
                .forEach(node -> node.getTextProperties()
                        .setVisible(!hidden.contains(node.getId().toString())));
        model.getGraph().removeAttribute(OWN_HIDDEN);
        return true;
    }
}
