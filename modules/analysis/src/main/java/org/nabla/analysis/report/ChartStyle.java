package org.nabla.analysis.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.palette.Png;
import org.nabla.io.text.Words;

/** The plain look that all our charts share. */
public final class ChartStyle {
    private ChartStyle() {}

    public static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    public static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(font(Font.PLAIN, 13));
        axis.setLabelPaint(Palette.INK);
        axis.setTickLabelFont(font(Font.PLAIN, 11));
        axis.setTickLabelPaint(Palette.INK);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }

    public static JFreeChart chart(@Nullable String title, XYPlot plot) {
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

    /** The charts side by side, as a PNG with {@code scale} pixels to a point. */
    public static byte[] png(List<JFreeChart> charts, int width, int height, int scale) throws IOException {
        return png(width, height, scale, graphics -> draw(charts, graphics, width, height));
    }

    static byte[] png(int width, int height, int scale, Consumer<Graphics2D> painter) throws IOException {
        BufferedImage image = new BufferedImage(scale * width, scale * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        painter.accept(graphics);
        graphics.dispose();
        return Png.of(image);
    }

    public static void draw(List<JFreeChart> charts, Graphics2D graphics, int width, int height) {
        double each = (double) width / charts.size();
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).draw(graphics, new Rectangle2D.Double(i * each, 0, each, height));
        }
    }

    /** Writes a name and its suffix around a centre, with the name cut to fit the room. */
    static void writeCentred(Graphics2D graphics, String name, String suffix, int centre, int baseline, int room) {
        FontMetrics metrics = graphics.getFontMetrics();
        String shown = Words.shortened(name) + suffix;
        for (int letters = shown.length(); letters > 1 && metrics.stringWidth(shown) > room; letters--) {
            shown = Words.shortened(name, letters - 1) + suffix;
        }
        graphics.drawString(shown, centre - metrics.stringWidth(shown) / 2, baseline);
    }
}
