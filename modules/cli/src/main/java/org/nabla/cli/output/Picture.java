package org.nabla.cli.output;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.DependantColor;
import org.gephi.preview.types.DependantOriginalColor;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.Workspace;
import org.nabla.analysis.palette.Palette;
import org.nabla.core.Work;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.EdgeCopies;
import org.nabla.plugin.gephi.layout.Positions;
import org.nabla.plugin.gephi.layout.QuickLayout;
import org.nabla.plugin.gephi.workspace.Workspaces;
import org.openide.util.Lookup;

/** A copy of the graph in a workspace of its own, laid out and styled for export. The user's graph stays as it is. */
final class Picture {
    private static final int MOST_EDGES = 50_000;
    private static final int MOST_LABELS = 50;
    private static final int SPAN = 1000;
    private static final int MARGIN = 25;
    private static final int LEGEND_COLUMNS = 4;
    private static final Font FONT = new Font("Arial", Font.PLAIN, 15);

    final Workspace workspace;

    Picture(GraphModel original, Drawing drawing, Work work, Consumer<String> notes) {
        int[] byEmphasis = IntStream.range(0, drawing.edges.length)
                .boxed()
                .sorted(Comparator.comparingDouble(drawing.emphasis::applyAsDouble))
                .mapToInt(Integer::intValue)
                .skip(Math.max(0, drawing.edges.length - MOST_EDGES))
                .toArray();
        if (byEmphasis.length < drawing.edges.length) {
            notes.accept(Texts.of(
                    Picture.class,
                    "edgesLeftOut",
                    Words.count(MOST_EDGES, "edge"),
                    Words.number(drawing.edges.length)));
        }
        double lineWidth = Math.max(0.25, Math.min(1.6, 22 / Math.sqrt(byEmphasis.length)));
        workspace = Workspaces.create("Picture", copy -> {
            GraphModel model = Workspaces.model(copy);
            EdgeCopies copies = new EdgeCopies(model);
            long full = Arrays.stream(byEmphasis)
                    .filter(edge -> drawing.emphasis.applyAsDouble(edge) == Drawing.FULL)
                    .count();
            double fullWidth = Math.max(1.5 * lineWidth, Math.min(3.2, 20 / Math.sqrt(Math.max(1.0, (double) full))));
            Map<Node, Integer> interest = new HashMap<>();
            for (int edge : byEmphasis) {
                double emphasis = drawing.emphasis.applyAsDouble(edge);
                Edge drawn = copies.add(
                        drawing.edges[edge],
                        drawing.colour.apply(edge),
                        lineWidth + (fullWidth - lineWidth) * emphasis);
                Stream.of(drawn.getSource(), drawn.getTarget())
                        .forEach(end -> interest.merge(end, emphasis == Drawing.FULL ? 1 : 0, Integer::sum));
            }
            Node[] nodes = model.getGraph().getNodes().toArray();
            if (Positions.areInvented(original)) {
                QuickLayout.run(model, work);
            }
            Positions.fit(nodes, node -> nodes[node].x(), node -> nodes[node].y(), SPAN);
            Arrays.stream(nodes)
                    .forEach(node -> node.setSize((float) Math.max(0.6, Math.min(7, 50 / Math.sqrt(nodes.length)))));
            label(model, nodes, node -> interest.getOrDefault(node, 0));
            addLegend(
                    model,
                    drawing.legend,
                    Arrays.stream(nodes).mapToDouble(Node::y).min().orElse(0) - 60);
            addMargin(model);
            style(Lookup.getDefault()
                    .lookup(PreviewController.class)
                    .getModel(copy)
                    .getProperties());
        });
    }

    /** Names the most interesting nodes, and leaves out a name that would cover another. */
    private static void label(GraphModel model, Node[] nodes, ToIntFunction<Node> interest) {
        List<Rectangle2D> taken = new ArrayList<>();
        List<Node> wanted = Arrays.stream(nodes)
                .filter(node -> nodes.length <= MOST_LABELS || interest.applyAsInt(node) > 0)
                .sorted(Comparator.comparingInt(interest).reversed())
                .collect(toList());
        for (Node node : wanted) {
            String name = Words.shortened(node.getLabel());
            Rectangle2D box = new Rectangle2D.Double(
                    node.x() - width(name) / 2, node.y() + node.size() + 2, width(name), FONT.getSize() + 2.0);
            if (taken.size() < MOST_LABELS && taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                addMark(model, box.getCenterX(), box.getCenterY(), 0, Color.WHITE)
                        .setLabel(name);
            }
        }
        Arrays.stream(nodes).forEach(node -> node.setLabel(null));
    }

    private static double width(String text) {
        return 0.56 * FONT.getSize() * text.length();
    }

    private static void addLegend(GraphModel model, Map<String, Color> legend, double y) {
        double gap = 50;
        List<Map.Entry<String, Color>> entries = List.copyOf(legend.entrySet());
        for (int first = 0; first < entries.size(); first += LEGEND_COLUMNS) {
            List<Map.Entry<String, Color>> line =
                    entries.subList(first, Math.min(entries.size(), first + LEGEND_COLUMNS));
            double x = -line.stream()
                            .mapToDouble(entry -> width(entry.getKey()) + gap)
                            .sum()
                    / 2;
            double lineY = y - 2.0 * FONT.getSize() * first / LEGEND_COLUMNS;
            for (Map.Entry<String, Color> entry : line) {
                addMark(model, x, lineY, 7, entry.getValue());
                addMark(model, x + 14 + width(entry.getKey()) / 2, lineY, 0, Color.WHITE)
                        .setLabel(entry.getKey());
                x += width(entry.getKey()) + gap;
            }
        }
    }

    /** Gephi fits the page to the nodes, which would cut off the outermost names. */
    private static void addMargin(GraphModel model) {
        Node[] nodes = model.getGraph().getNodes().toArray();
        DoubleSummaryStatistics ys = Arrays.stream(nodes).mapToDouble(Node::y).summaryStatistics();
        double reach = Arrays.stream(nodes)
                        .mapToDouble(node -> Math.abs(node.x()) + width(Objects.toString(node.getLabel(), "")) / 2)
                        .max()
                        .orElse(0)
                + MARGIN;
        addMark(model, -reach, ys.getMin() - MARGIN, 0, Color.WHITE);
        addMark(model, reach, ys.getMax() + MARGIN, 0, Color.WHITE);
    }

    /** Gephi draws text only in the middle of a node, so text elsewhere hangs on a node without size. */
    private static Node addMark(GraphModel model, double x, double y, float size, Color colour) {
        Graph graph = model.getGraph();
        String id = "mark" + graph.getNodeCount();
        while (graph.hasNode(id)) {
            id += "_";
        }
        Node mark = model.factory().newNode(id);
        mark.setPosition(Positions.rounded(x), Positions.rounded(y));
        mark.setSize(size);
        mark.setColor(colour);
        graph.addNode(mark);
        return mark;
    }

    private static void style(PreviewProperties properties) {
        properties.putValue(PreviewProperty.EDGE_COLOR, new EdgeColor(EdgeColor.Mode.ORIGINAL));
        properties.putValue(PreviewProperty.EDGE_CURVED, false);
        properties.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT, false);
        properties.putValue(PreviewProperty.EDGE_THICKNESS, 1f);
        properties.putValue(PreviewProperty.ARROW_SIZE, 4f);
        properties.putValue(PreviewProperty.NODE_BORDER_WIDTH, 0f);
        properties.putValue(PreviewProperty.SHOW_NODE_LABELS, true);
        properties.putValue(PreviewProperty.NODE_LABEL_FONT, FONT);
        properties.putValue(PreviewProperty.NODE_LABEL_PROPORTIONAL_SIZE, false);
        properties.putValue(PreviewProperty.NODE_LABEL_COLOR, new DependantOriginalColor(Palette.INK));
        properties.putValue(PreviewProperty.NODE_LABEL_OUTLINE_SIZE, 8f);
        properties.putValue(PreviewProperty.NODE_LABEL_OUTLINE_COLOR, new DependantColor(Color.WHITE));
        properties.putValue(PreviewProperty.NODE_LABEL_OUTLINE_OPACITY, 85f);
    }
}
