package org.nabla.plugin.style;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.nabla.analysis.Palette;
import org.nabla.plugin.gephi.graph.GraphColumns;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.view.ViewSwitch;

/**
 * The user's edge colours and view settings from before our first change. They are graph attributes, so a project
 * keeps them.
 */
public final class OriginalColours {
    // These names and their array types are the stored format.
    private static final String EDGES = "org.nabla.own.edges";
    private static final String COLOURS = "org.nabla.own.colours";
    private static final String VIEW = "org.nabla.own.view";
    private static final String PREVIEW_COLOUR = "PREVIEW_COLOUR";

    private OriginalColours() {}

    public static boolean isRemembered(GraphModel model) {
        return model.getGraph().getAttribute(COLOURS) instanceof int[];
    }

    /** Does nothing if an earlier look is still waiting to be restored. */
    public static void remember(GraphModel model) {
        if (isRemembered(model)) {
            return;
        }
        Graph graph = model.getGraph();
        Edge[] edges = graph.getEdges().toArray();
        int usual = edges.length == 0 ? Palette.NODE.getRGB() : edges[0].getRGBA();
        // The first colour is that of every edge that is not listed.
        List<Edge> others =
                Arrays.stream(edges).filter(edge -> edge.getRGBA() != usual).collect(toList());
        graph.setAttribute(
                EDGES, others.stream().map(edge -> edge.getId().toString()).toArray(String[]::new));
        graph.setAttribute(
                COLOURS,
                IntStream.concat(IntStream.of(usual), others.stream().mapToInt(Edge::getRGBA))
                        .toArray());
        List<String> view = new ArrayList<>();
        for (ViewSwitch setting : Workspaces.isCurrent(model) ? ViewSwitch.values() : new ViewSwitch[0]) {
            setting.read().ifPresent(value -> view.add(setting.name() + "=" + value));
        }
        preview(model)
                .map(properties -> properties.<EdgeColor>getValue(PreviewProperty.EDGE_COLOR))
                .ifPresent(colour -> view.add(PREVIEW_COLOUR + "="
                        + (colour.getMode() == EdgeColor.Mode.CUSTOM
                                ? colour.getCustomColor().getRGB()
                                : colour.getMode())));
        graph.setAttribute(VIEW, view.toArray(new String[0]));
    }

    private static Optional<PreviewProperties> preview(GraphModel model) {
        return Workspaces.of(model).flatMap(Styling::preview).map(PreviewModel::getProperties);
    }

    /** One setting as it was; empty if it was not remembered. */
    public static Optional<String> setting(GraphModel model, String name) {
        return GraphColumns.texts(model, VIEW).stream()
                .filter(line -> line.startsWith(name + "="))
                .map(line -> line.substring(name.length() + 1))
                .findFirst();
    }

    public static void restore(GraphModel model) {
        if (!isRemembered(model)) {
            return;
        }
        Graph graph = model.getGraph();
        int[] colours = (int[]) graph.getAttribute(COLOURS);
        Map<String, Integer> places = new HashMap<>();
        GraphColumns.texts(model, EDGES).forEach(id -> places.put(id, places.size() + 1));
        Arrays.stream(graph.getEdges().toArray())
                .forEach(edge -> edge.setColor(
                        new Color(colours[places.getOrDefault(edge.getId().toString(), 0)], true)));
        Arrays.stream(ViewSwitch.values())
                .forEach(setting -> setting(model, setting.name()).ifPresent(setting::set));
        setting(model, PREVIEW_COLOUR)
                .ifPresent(text -> preview(model)
                        .ifPresent(properties -> properties.putValue(
                                PreviewProperty.EDGE_COLOR,
                                text.matches("-?\\d+")
                                        ? new EdgeColor(new Color(Integer.parseInt(text), true))
                                        : new EdgeColor(EdgeColor.Mode.valueOf(text)))));
        Stream.of(EDGES, COLOURS, VIEW, Styling.STYLE).forEach(graph::removeAttribute);
    }
}
