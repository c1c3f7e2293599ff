package org.nabla.analysis.figure;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nabla.analysis.Palette;
import org.nabla.analysis.types.Joins;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.io.text.Words;

/**
 * The kinds of node, with the types as arrows between them. Sources stand left and targets right, so that no names
 * collide.
 */
public final class JoinsDrawing {
    private static final int MOST_ARROWS = 24;
    private static final int MOST_TYPES = 16;

    /** An arrow has to hold this share of its type's edges, unless it is the type's commonest. */
    private static final double LEAST_SHARE = 0.15;

    private static final double ROW = 15;
    private static final double HEAD = 4.5;
    private static final Color BOX = new Color(0xE4EDF4);

    private final boolean directed;
    private final List<Map.Entry<String, Joins.Join>> arrows = new ArrayList<>();

    public JoinsDrawing(TypeOverview overview) {
        directed = overview.isDirected();
        for (String type : overview.known().size() > MOST_TYPES ? List.<String>of() : overview.known()) {
            List<Joins.Join> joins = overview.joins(type);
            double enough = LEAST_SHARE * overview.types().counts().getOrDefault(type, 0);
            joins.stream()
                    .filter(join -> join.edges >= Math.min(joins.get(0).edges, enough))
                    .forEach(join -> arrows.add(Map.entry(type, join)));
        }
        arrows.sort(Map.Entry.comparingByValue(
                Comparator.comparing((Joins.Join join) -> join.source).thenComparing(join -> join.target)));
    }

    /** True without kinds of node, and where there are too many types to draw. */
    public boolean isEmpty() {
        return arrows.isEmpty() || arrows.size() > MOST_ARROWS;
    }

    public Drawing forScreen(int pixels) {
        Drawing drawing = Drawing.ofPixels(pixels);
        drawing.height = ROW * (arrows.size() + 1);
        double box = drawing.width / 5;
        double bend = drawing.width / 12;
        double tip = drawing.width - box;
        Map<String, Double> sources = kinds(drawing, join -> join.source, 0, box);
        Map<String, Double> targets = kinds(drawing, join -> join.target, tip, box);
        double y = HEAD;
        for (Map.Entry<String, Joins.Join> arrow : arrows) {
            y += ROW;
            double to = targets.getOrDefault(arrow.getValue().target, y);
            Path2D line = new Path2D.Double();
            line.moveTo(box, sources.getOrDefault(arrow.getValue().source, y));
            line.lineTo(box + bend, y);
            line.lineTo(tip - bend - HEAD, y);
            line.lineTo(tip - HEAD, to);
            line.lineTo(tip, to);
            drawing.stroke(line, Palette.HIGH, 0.6, false);
            if (directed) {
                drawing.arrowhead(new Line2D.Double(tip - HEAD, to, tip, to), 0, HEAD, Palette.HIGH);
            }
            String words = Words.shortened(arrow.getKey()) + " (" + Words.number(arrow.getValue().edges) + ")";
            Drawing.Text name = new Drawing.Text(words, CardCharts.TEXT, false).within(tip - box - bend);
            drawing.write(name.at(drawing.width / 2, y - 2.5, 0.5));
        }
        return drawing;
    }

    /** Draws a box for each kind at one end of the arrows, and returns the heights of their middles. */
    private Map<String, Double> kinds(Drawing drawing, Function<Joins.Join, String> end, double left, double width) {
        List<String> kinds =
                arrows.stream().map(Map.Entry::getValue).map(end).distinct().collect(toList());
        Map<String, Double> middles = new HashMap<>();
        for (String kind : kinds) {
            double middle = HEAD + ROW / 2 + ROW * arrows.size() * (middles.size() + 0.5) / kinds.size();
            middles.put(kind, middle);
            drawing.fill(new Rectangle2D.Double(left, middle - ROW / 2 + 1, width, ROW - 2), BOX);
            Drawing.Text name = new Drawing.Text(kind, CardCharts.TEXT, true).within(width - 2);
            drawing.write(name.at(left + width / 2, middle + 2.5, 0.5));
        }
        return middles;
    }
}
