package org.nabla.analysis.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.util.List;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Scene;
import org.nabla.analysis.palette.Palette;

/** Draws a card's typical edges with their surroundings and names, on white in every theme. */
public final class SceneDrawing {
    public static final int HEIGHT = 84;
    private static final int NEIGHBOUR_Y = 23;
    private static final int EDGE_Y = 58;
    private static final int RADIUS = 4;
    private static final int ARROW = 7;

    private final Graphics2D graphics;
    private final Color colour;
    private final int width;

    private SceneDrawing(Graphics2D graphics, Color colour, int width) {
        this.graphics = graphics;
        this.colour = colour;
        this.width = width;
    }

    /** Fills a grid from the top left, with a scene of this width in each place. */
    public static void draw(Card card, Graphics2D graphics, int width, int columns, int rows) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, columns * width, rows * HEIGHT);
        for (int i = 0; i < Math.min(columns * rows, card.scenes().size()); i++) {
            Graphics2D place = (Graphics2D) graphics.create(i % columns * width, i / columns * HEIGHT, width, HEIGHT);
            place.setColor(new Color(0xE3E6E9));
            place.drawRoundRect(1, 1, width - 4, HEIGHT - 4, 8, 8);
            new SceneDrawing(place, card.colour(), width).draw(card.scenes().get(i));
            place.dispose();
        }
    }

    private void draw(Scene scene) {
        Point source = new Point(width * 3 / 11, EDGE_Y);
        Point target = new Point(width * 8 / 11, EDGE_Y);
        boolean directed = scene.edge().isDirected();
        for (Scene.Neighbour neighbour : scene.neighbours()) {
            Point at = new Point(width * (2 * neighbour.place() + 1) / 6, NEIGHBOUR_Y);
            List<Scene.Tie> ties = neighbour.ties();
            tie(source, at, ties.get(0), directed);
            tie(at, source, ties.get(1), directed);
            tie(target, at, ties.get(2), directed);
            tie(at, target, ties.get(3), directed);
            node(at, neighbour.name(), false);
        }
        line(source, target, colour, 3, directed);
        if (directed && scene.isReturned()) {
            line(target, source, colour, 3, true);
        }
        node(source, scene.edge().source(), true);
        node(target, scene.edge().target(), true);
    }

    private void tie(Point from, Point to, Scene.Tie tie, boolean directed) {
        if (tie != Scene.Tie.NONE) {
            line(from, to, tie == Scene.Tie.SAME_TYPE ? colour : Palette.KNOWN, 1.2f, directed);
        }
    }

    private void line(Point from, Point to, Color paint, float thickness, boolean arrow) {
        Graphics2D along = (Graphics2D) graphics.create();
        along.translate(from.x, from.y);
        along.rotate(Math.atan2(to.getY() - from.y, to.getX() - from.x));
        int tip = (int) from.distance(to) - RADIUS;
        int head = ARROW + (int) thickness;
        along.setColor(paint);
        along.setStroke(new BasicStroke(thickness));
        along.drawLine(RADIUS + (arrow ? 2 * (int) thickness : 0), 0, arrow ? tip - head : tip, 0);
        if (arrow) {
            along.fillPolygon(new int[] {tip, tip - head, tip - head}, new int[] {0, head / 2 - 1, 1 - head / 2}, 3);
        }
        along.dispose();
    }

    private void node(Point at, String name, boolean isEnd) {
        graphics.setColor(isEnd ? Palette.INK : Palette.NODE);
        graphics.fillOval(at.x - RADIUS, at.y - RADIUS, 2 * RADIUS, 2 * RADIUS);
        graphics.setFont(ChartStyle.font(isEnd ? Font.BOLD : Font.PLAIN, isEnd ? 11 : 10));

        int room = isEnd ? width * 5 / 11 - 6 : width / 3 - 6;
        ChartStyle.writeCentred(graphics, name, "", at.x, isEnd ? at.y + 17 : at.y - 8, room);
    }
}
