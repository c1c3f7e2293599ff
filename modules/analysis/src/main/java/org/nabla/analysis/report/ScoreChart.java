package org.nabla.analysis.report;

import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.detection.Detection;
import org.nabla.plugin.settings.Score;

/** How a score is spread over the known edges and over the unlabelled ones. */
final class ScoreChart {
    private static final int BINS = 12;

    private ScoreChart() {}

    static JFreeChart of(Outcome outcome, Score score) {
        Detection detection = outcome.detection();
        boolean counts = score == Score.NABLA;
        double top = Arrays.stream(detection.edges(edge -> true))
                .mapToDouble(edge -> outcome.score(score, edge))
                .max()
                .orElse(0);
        double width = counts ? Math.ceil((top + 1) / BINS) : 1.0 / BINS;
        int bins = counts ? Math.max(2, (int) (top / width) + 1) : BINS;
        double origin = counts ? -0.5 : 0;
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        for (int group = 0; group < 2; group++) {
            boolean known = group == 0;
            int[] edges = detection.edges(edge -> detection.isKnown(edge) == known);
            int[] inBin = new int[bins];
            Arrays.stream(edges)
                    .forEach(edge -> inBin[Math.min(bins - 1, (int) (outcome.score(score, edge) / width))]++);
            XYIntervalSeries series = new XYIntervalSeries(known ? "known" : "unlabelled");
            for (int bin = 0; bin < bins; bin++) {
                double left = origin + width * (bin + 0.08 + 0.42 * group);
                double percent = 100.0 * inBin[bin] / Math.max(1, edges.length);
                series.add(left, left, left + 0.42 * width, percent, percent, percent);
            }
            bars.addSeries(series);
        }
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, Palette.KNOWN);
        renderer.setSeriesPaint(1, Palette.HIGH);
        NumberAxis scores = ChartStyle.axis(counts ? "nabla" : "novelty");
        if (counts) {
            scores.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        }
        scores.setRange(origin, origin + bins * width);
        return ChartStyle.chart(null, new XYPlot(bars, scores, ChartStyle.axis(say("ScoreChart.shareAxis")), renderer));
    }
}
