package org.nabla.analysis.figure;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.nabla.analysis.Palette;
import org.nabla.analysis.summary.FoundType;
import org.nabla.io.text.Words;

/**
 * A found type's small charts, which the figure, the report and the window share. Each returns the height that it ends
 * at.
 */
public final class TypeCharts {
    private static final double LEFT_OF_BARS = 34;
    private static final double PROGRESS_HEIGHT = 26;

    private final FoundType type;
    private final Drawing drawing;

    TypeCharts(FoundType type, Drawing drawing) {
        this.type = type;
        this.drawing = drawing;
    }

    /**
     * The charts for a screen of this many pixels: the progress alone, or {@code wide} with counts and traits beside
     * it.
     */
    public static Drawing forScreen(FoundType type, int pixels, boolean wide) {
        Drawing drawing = Drawing.ofPixels(pixels);
        TypeCharts charts = new TypeCharts(type, drawing);
        double left = Figure.MARGIN;
        double room = (wide ? drawing.width / 2 : drawing.width) - 2 * left;
        double end = charts.progress(left, wide ? charts.counts(left, 2, room) + 2 : 0, room);
        drawing.height = 3
                + Math.max(end, wide ? new CardCharts(type.look(), drawing, true).traits(room + 3 * left, 0, room) : 0);
        return drawing;
    }

    double counts(double left, double top, double width) {
        double y = bar(say("TypeCharts.answered"), type.answers, Palette.INK, left, top, width);
        y = bar(say("TypeCharts.proved"), type.atLeast, type.colour(), left, y, width);
        return bar(say("TypeCharts.proposed"), type.proposed, Drawing.tint(type.colour(), 0.3), left, y, width);
    }

    private double bar(String title, int count, Color colour, double left, double top, double width) {
        double length = (width - 1.7 * LEFT_OF_BARS) * count / most();
        drawing.small(title, left, top + CardCharts.BAR, 0);
        drawing.fill(
                new Rectangle2D.Double(left + LEFT_OF_BARS, top + 0.4, Math.max(0.4, length), CardCharts.BAR), colour);
        drawing.small(Words.number(count), left + LEFT_OF_BARS + length + 2, top + CardCharts.BAR, 0);
        return top + CardCharts.BAR + 3;
    }

    private double most() {
        return Math.max(1, Math.max(type.proposed, type.atLeast));
    }

    /** The proved count after each look-up, under a line at the proposed one. */
    double progress(double left, double top, double width) {
        int[] counts = type.progress();
        double ceiling = top + Figure.SMALL + 3;
        double floor = ceiling + PROGRESS_HEIGHT;
        Path2D steps = new Path2D.Double();
        steps.moveTo(left, floor);
        for (int lookUp = 0; lookUp < counts.length; lookUp++) {
            double y = floor - PROGRESS_HEIGHT * counts[lookUp] / most();
            steps.lineTo(left + width * lookUp / counts.length, y);
            steps.lineTo(left + width * (lookUp + 1) / counts.length, y);
        }
        steps.lineTo(left + width, floor);
        drawing.fill(steps, type.colour());
        double proposed = floor - PROGRESS_HEIGHT * type.proposed / most();
        drawing.stroke(new Line2D.Double(left, proposed, left + width, proposed), type.colour(), 0.5, true);
        drawing.stroke(new Line2D.Double(left, floor, left + width, floor), Palette.INK, 0.4, false);
        drawing.small(say("TypeCharts.ceiling", type.proposed), left, ceiling - 2, 0);
        drawing.small(say("TypeCharts.progress"), left, floor + Figure.SMALL + 1, 0);
        drawing.small(Integer.toString(counts.length), left + width, floor + Figure.SMALL + 1, 1);
        return floor + Figure.SMALL + 1;
    }
}
