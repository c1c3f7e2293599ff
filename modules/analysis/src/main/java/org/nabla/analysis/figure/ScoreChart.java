package org.nabla.analysis.figure;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Locale;
import org.nabla.analysis.Palette;
import org.nabla.analysis.result.Result;
import org.nabla.core.detection.Scores;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

/** Histograms of nabla and novelty: how each is spread over the known edges, and over the unlabelled ones. */
public final class ScoreChart {
    private static final int BINS = 10;
    private static final double TOP = 16;
    private static final double FLOOR = 100;
    private static final double AXIS_ROOM = 26;

    private ScoreChart() {}

    public static Drawing forScreen(Result result, int pixels) {
        Drawing drawing = Drawing.ofPixels(pixels);
        drawing.height = FLOOR + AXIS_ROOM;
        double each = result.novelty().isPresent() ? drawing.width / 2 : drawing.width;
        histogram(result, Score.NABLA, drawing, AXIS_ROOM, each - 1.5 * AXIS_ROOM);
        if (result.novelty().isPresent()) {
            histogram(result, Score.NOVELTY, drawing, each + AXIS_ROOM, each - 1.5 * AXIS_ROOM);
        }
        return drawing;
    }

    private static void histogram(Result result, Score score, Drawing drawing, double left, double width) {
        Scores scores = result.scores();
        int highest = Arrays.stream(scores.edges(edge -> true))
                .map(scores::nabla)
                .max()
                .orElse(0);
        double binWidth = score == Score.NABLA ? Math.ceil((highest + 1.0) / BINS) : 1.0 / BINS;
        double step = width / BINS;
        for (int percent = 0; percent <= 100; percent += 50) {
            double y = FLOOR - (FLOOR - TOP) * percent / 100;
            drawing.stroke(new Line2D.Double(left, y, left + width, y), CardCharts.FAINT, 0.4, false);
            drawing.small(percent + "%", left - 2, y + 2, 1);
        }
        for (int side = 0; side < 2; side++) {
            boolean known = side == 0;
            Color colour = known ? Palette.KNOWN : Palette.HIGH;
            int[] edges = scores.edges(edge -> scores.isKnown(edge) == known);
            int[] inBin = new int[BINS];
            Arrays.stream(edges)
                    .forEach(edge -> inBin[Math.min(BINS - 1, (int) (result.score(score, edge) / binWidth))]++);
            for (int bin = 0; bin < BINS; bin++) {
                double height = (FLOOR - TOP) * inBin[bin] / Math.max(1, edges.length);
                double x = left + step * (bin + 0.08 + 0.42 * side);
                drawing.fill(new Rectangle2D.Double(x, FLOOR - height, 0.42 * step, height), colour);
            }
            double key = left + side * width / 2;
            drawing.fill(new Rectangle2D.Double(key, 3, CardCharts.BAR, CardCharts.BAR), colour);
            drawing.small(say(known ? "ScoreChart.known" : "ScoreChart.unlabelled"), key + 8, 8, 0);
        }
        for (int bin = 0; bin <= BINS; bin += 2) {
            drawing.small(Words.value(bin * binWidth), left + bin * step, FLOOR + 8, 0.5);
        }
        Drawing.Text title = new Drawing.Text(score.name().toLowerCase(Locale.ROOT), CardCharts.TEXT, true);
        drawing.write(title.at(left + width / 2, FLOOR + 19, 0.5));
    }
}
