package org.nabla.analysis.report;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.nabla.analysis.palette.Palette;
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
    private static final double LEAST_SHARE = 0.15;
    private static final int ROW = 24;
    private static final int HEAD = 7;

    private final int width;
    private final boolean directed;
    private final List<Map.Entry<String, Joins.Join>> arrows;
    private final List<String> sources;
    private final List<String> targets;

    public JoinsDrawing(TypeOverview overview, int width) {
        this.width = width;
        directed = overview.isDirected();
        List<Map.Entry<String, Joins.Join>> all = overview.known().size() > MOST_TYPES
                ? List.of()
                : overview.known().stream()
                        .flatMap(type -> {
                            List<Joins.Join> joins = overview.joins(type);
                            return joins.stream()
                                    .filter(join -> join.edges
                                            >= Math.min(
                                                    joins.get(0).edges,
                                                    LEAST_SHARE
                                                            * overview.types()
                                                                    .counts()
                                                                    .getOrDefault(type, 0)))
                                    .map(join -> Map.entry(type, join));
                        })
                        .sorted(Comparator.comparing((Map.Entry<String, Joins.Join> arrow) -> arrow.getValue().source)
                                .thenComparing(arrow -> arrow.getValue().target))
                        .collect(toList());
        arrows = all.size() > MOST_ARROWS ? List.of() : all;
        sources =
                arrows.stream().map(arrow -> arrow.getValue().source).distinct().collect(toList());
        targets =
                arrows.stream().map(arrow -> arrow.getValue().target).distinct().collect(toList());
    }

    /** 0 without kinds of node, and where there are too many types to draw. */
    public int height() {
        return arrows.isEmpty() ? 0 : ROW * (arrows.size() + 1);
    }

    public void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height());
        int box = width / 5;
        int bend = width / 12;
        graphics.setFont(ChartStyle.font(Font.PLAIN, 11));
        for (int i = 0; i < arrows.size(); i++) {
            Joins.Join join = arrows.get(i).getValue();
            int y = ROW * (i + 1) + HEAD;
            int to = middle(targets, join.target);
            int tip = width - box - 1;
            graphics.setColor(Palette.HIGH);
            graphics.drawPolyline(
                    new int[] {box, box + bend, tip - bend - HEAD, tip - HEAD, tip},
                    new int[] {middle(sources, join.source), y, y, to, to},
                    5);
            if (directed) {
                graphics.fillPolygon(
                        new int[] {tip, tip - HEAD, tip - HEAD}, new int[] {to, to - HEAD / 2, to + HEAD / 2 + 1}, 3);
            }
            write(
                    graphics,
                    arrows.get(i).getKey(),
                    " (" + Words.number(join.edges) + ")",
                    width / 2,
                    y - 4,
                    width - 2 * (box + bend));
        }
        graphics.setFont(ChartStyle.font(Font.BOLD, 11));
        sources.forEach(kind -> kind(graphics, kind, 0, middle(sources, kind), box));
        targets.forEach(kind -> kind(graphics, kind, width - box - 1, middle(targets, kind), box));
    }

    private int middle(List<String> kinds, String kind) {
        return HEAD + ROW / 2 + ROW * arrows.size() * (2 * kinds.indexOf(kind) + 1) / (2 * kinds.size());
    }

    private static void kind(Graphics2D graphics, String name, int left, int middle, int box) {
        graphics.setColor(new Color(0xE4EDF4));
        graphics.fillRoundRect(left, middle - ROW / 2 + 2, box, ROW - 4, HEAD, HEAD);
        write(graphics, name, "", left + box / 2, middle + 4, box - 4);
    }

    private static void write(Graphics2D graphics, String name, String suffix, int centre, int baseline, int room) {
        graphics.setColor(Palette.INK);
        ChartStyle.writeCentred(graphics, name, suffix, centre, baseline, room);
    }
}
