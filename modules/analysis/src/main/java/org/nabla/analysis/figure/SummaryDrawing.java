package org.nabla.analysis.figure;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nabla.io.network.Network;

/** The types between groups of nodes: a square for each pair of groups, whose area is shared among its edges. */
final class SummaryDrawing {
    static final double LONGEST_NAME = 76;
    private static final double SLANT = -45;
    private static final Color GRID = new Color(0xE3E6E9);

    private final Colouring colouring;
    private final NodeGroups groups;
    private final boolean directed;

    /**
     * By the source's group, the target's group, and the legend's entry: the recorded edges and then the proposed ones.
     */
    private final int[][][] counts;

    SummaryDrawing(Network data, Colouring colouring, NodeGroups groups) {
        this.colouring = colouring;
        this.groups = groups;
        directed = !data.direction().equals("undirected");
        counts = new int[groups.names.size()][groups.names.size()][2 * colouring.entries.size()];
        for (int edge = 0; edge < data.edgeCount(); edge++) {
            int from = groups.groupOf[data.source(edge)];
            int to = groups.groupOf[data.target(edge)];
            counts[data.isDirected(edge) ? from : Math.min(from, to)][data.isDirected(edge) ? to : Math.max(from, to)][
                    2 * colouring.entryOfEdge[edge] + (colouring.proposed.get(edge) ? 1 : 0)]++;
        }
    }

    /** Adds it at the foot of the page, and returns its caption. */
    String addTo(Drawing drawing) {
        double names = IntStream.range(0, counts.length)
                .mapToDouble(group -> name(group).width())
                .max()
                .orElse(0);
        double slanted = names * Math.sqrt(0.5);
        double left = Figure.MARGIN + names + 3;
        double room = Drawing.WIDTH - Figure.MARGIN - left;
        // The last slanted name has to end on the page.
        double cell = Math.min(
                room / counts.length,
                (room - name(counts.length - 1).width() * Math.sqrt(0.5)) / (counts.length - 0.5));
        double top = drawing.height + slanted + Figure.SMALL;
        int most = Arrays.stream(counts)
                .flatMap(Arrays::stream)
                .mapToInt(types -> Arrays.stream(types).sum())
                .max()
                .orElse(1);
        for (int row = 0; row < counts.length; row++) {
            drawing.write(name(row).at(left - 3, top + (row + 0.5) * cell + Figure.SMALL / 3, 1));
            Drawing.Text above = name(row).at(left + (row + 0.5) * cell, top - 3, 0);
            above.degrees = SLANT;
            drawing.write(above);
            for (int column = directed ? 0 : row; column < counts.length; column++) {
                Rectangle2D box = new Rectangle2D.Double(left + column * cell, top + row * cell, cell, cell);
                drawing.stroke(box, GRID, 0.4, false);
                square(drawing, counts[row][column], box, most);
            }
        }
        drawing.height = top + counts.length * cell + Figure.MARGIN / 2;
        return (directed ? say("SummaryDrawing.directed") + " " : "")
                + say("SummaryDrawing.area", most)
                + (colouring.proposed.isEmpty() ? "" : " " + say("SummaryDrawing.tints")) + " "
                + groups.meaning;
    }

    private Drawing.Text name(int group) {
        return new Drawing.Text(groups.names.get(group), Figure.SMALL, false).within(LONGEST_NAME);
    }

    /** A strip for each type, whose lower part is the proposed edges. */
    private void square(Drawing drawing, int[] types, Rectangle2D box, int most) {
        double total = Arrays.stream(types).sum();
        double side = (box.getWidth() - 1.5) * Math.sqrt(total / most);
        double x = box.getCenterX() - side / 2;
        double y = box.getCenterY() - side / 2;
        for (int entry = 0; 2 * entry < types.length; entry++) {
            double both = (double) types[2 * entry] + types[2 * entry + 1];
            if (both > 0) {
                Color colour = colouring.entries.get(entry).colour;
                double width = side * both / total;
                drawing.fill(new Rectangle2D.Double(x, y, width, side), Drawing.tint(colour));
                drawing.fill(new Rectangle2D.Double(x, y, width, side * types[2 * entry] / both), colour);
                x += width;
            }
        }
    }
}
