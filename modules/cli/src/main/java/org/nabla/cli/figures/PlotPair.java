package org.nabla.cli.figures;

import static org.nabla.io.text.Texts.say;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jfree.ui.HorizontalAlignment;
import org.jfree.ui.RectangleInsets;
import org.nabla.analysis.Palette;
import org.nabla.analysis.export.TableFile;
import org.nabla.core.evaluation.Mean;
import org.nabla.io.text.WholeFile;

/** Two panels side by side, precision and AUC, each with its random-guess line and standard errors. */
final class PlotPair {
    private static final int WIDTH = 1020;
    private static final int HEIGHT = 380;
    /** Okabe and Ito's colours. The markers differ too, for print in grey. */
    private static final List<Color> COLOURS =
            List.of(new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73), new Color(0xCC79A7));

    private static final List<Shape> MARKERS = List.of(
            new Ellipse2D.Double(-3.5, -3.5, 7, 7),
            new Rectangle2D.Double(-3, -3, 6, 6),
            new Polygon(new int[] {-4, 0, 4}, new int[] {3, -4, 3}, 3),
            new Polygon(new int[] {-4, 0, 4, 0}, new int[] {0, -4, 0, 4}, 4));

    private final String xLabel;
    private final double[] xs;
    private final YIntervalSeriesCollection precision = new YIntervalSeriesCollection();
    private final YIntervalSeriesCollection auc = new YIntervalSeriesCollection();

    PlotPair(String xLabel, double[] xs) {
        this.xLabel = xLabel;
        this.xs = xs.clone();
    }

    void add(String name, IntFunction<Mean> precisions, IntFunction<Mean> aucs) {
        precision.addSeries(series(
                name,
                point -> precisions.apply(point).value(),
                point -> precisions.apply(point).standardError()));
        auc.addSeries(series(
                name,
                point -> aucs.apply(point).value(),
                point -> aucs.apply(point).standardError()));
    }

    private YIntervalSeries series(String name, IntToDoubleFunction values, IntToDoubleFunction errors) {
        YIntervalSeries series = new YIntervalSeries(name);
        for (int point = 0; point < xs.length; point++) {
            double value = values.applyAsDouble(point);
            double error = Double.isNaN(errors.applyAsDouble(point)) ? 0 : errors.applyAsDouble(point);
            series.add(xs[point], value, value - error, value + error);
        }
        return series;
    }

    /** Writes name.png and name.svg. */
    void write(Path folder, String name, IntToDoubleFunction randomPrecision) {
        precision.addSeries(series(say("PlotPair.randomGuess"), randomPrecision, point -> 0));
        auc.addSeries(series(say("PlotPair.randomGuess"), point -> 0.5, point -> 0));
        List<JFreeChart> panels = List.of(panel("a", "Precision", precision, true), panel("b", "AUC", auc, false));
        BufferedImage image = new BufferedImage(2 * WIDTH, 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pixels = image.createGraphics();
        pixels.scale(2, 2);
        draw(panels, pixels);
        pixels.dispose();
        WholeFile.write(folder.resolve(name + ".png"), out -> ImageIO.write(image, "png", out));
        SVGGraphics2D svg = new SVGGraphics2D(GenericDOMImplementation.getDOMImplementation()
                .createDocument("http://www.w3.org/2000/svg", "svg", null));
        svg.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
        draw(panels, svg);
        WholeFile.writeText(folder.resolve(name + ".svg"), out -> svg.stream(out, true));
    }

    private JFreeChart panel(String letter, String measure, YIntervalSeriesCollection lines, boolean fromZero) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setCapLength(0);
        renderer.setDrawSeriesLineAsPath(true);
        int random = lines.getSeriesCount() - 1;
        for (int line = 0; line <= random; line++) {
            renderer.setSeriesLinesVisible(line, true);
            renderer.setSeriesShapesVisible(line, line < random);
            renderer.setSeriesShape(line, MARKERS.get(line % MARKERS.size()));
            renderer.setSeriesPaint(line, line < random ? COLOURS.get(line) : Palette.NODE);
            renderer.setSeriesStroke(
                    line,
                    line < random
                            ? new BasicStroke(1.5f)
                            : new BasicStroke(
                                    1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
        }
        NumberAxis x = axis(xLabel);
        double margin = (xs[xs.length - 1] - xs[0]) / 30;
        x.setRange(xs[0] - margin, xs[xs.length - 1] + margin);
        x.setTickUnit(new NumberTickUnit(0.1, new DecimalFormat("0.0", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        NumberAxis y = axis(measure);
        y.setAutoRangeIncludesZero(false);
        y.setNumberFormatOverride(
                new DecimalFormat(fromZero ? "0.0" : "0.00", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        if (fromZero) {
            y.setRange(0, 1.04);
        }
        JFreeChart chart = chart(letter, new XYPlot(lines, x, y, renderer));
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        return chart;
    }

    static String number(double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.4f", value);
    }

    private static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(font(Font.PLAIN, 13));
        axis.setLabelPaint(Palette.INK);
        axis.setTickLabelFont(font(Font.PLAIN, 11));
        axis.setTickLabelPaint(Palette.INK);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }

    private static JFreeChart chart(String title, XYPlot plot) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(0xE3E6E9));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        JFreeChart chart = new JFreeChart(title, font(Font.BOLD, 13), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setTextAntiAlias(true);
        chart.setPadding(new RectangleInsets(4, 4, 0, 8));
        chart.getLegend().setFrame(BlockBorder.NONE);
        chart.getLegend().setItemFont(font(Font.PLAIN, 12));
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 6));
        return chart;
    }

    private static void draw(List<JFreeChart> charts, Graphics2D graphics) {
        double each = (double) WIDTH / charts.size();
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).draw(graphics, new Rectangle2D.Double(i * each, 0, each, HEIGHT));
        }
    }

    static void writeTable(Path file, List<String> titles, List<List<String>> rows) {
        TableFile.writeCsv(file, Stream.concat(Stream.of(titles), rows.stream()), false);
    }
}
