package org.nabla.analysis.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.Palette;
import org.nabla.io.text.Words;
import org.nabla.io.text.XmlWriter;

/** Shapes and texts on a white page, in points with y pointing down. Every format is written from it. */
public final class Drawing {
    /** One column of a journal: 89 mm. */
    static final double WIDTH = 252;

    /** A journal's page: 183 mm. */
    static final double PAGE_WIDTH = 518;

    /** Words from right to left. A mark after them keeps the numbers and names that follow in their place. */
    private static final Pattern RIGHT_TO_LEFT =
            Pattern.compile("[\\p{IsHebrew}\\p{IsArabic}]++(?: ++[\\p{IsHebrew}\\p{IsArabic}]++)*+(?!\u200E)");

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Outlines of small letters are coarse, so they are taken at this size and scaled. */
    private static final int FONT_SIZE = 100;

    private static final double PIXELS_A_POINT = 1.6;

    /** A shape that is filled, or stroked if it has a width. A text is a filled shape that knows its letters. */
    static final class Mark {
        final Shape shape;
        final Color colour;
        final double width;
        final boolean dashed;
        final @Nullable Text text;

        private Mark(Shape shape, Color colour, double width, boolean dashed, @Nullable Text text) {
            this.shape = shape;
            this.colour = colour;
            this.width = width;
            this.dashed = dashed;
            this.text = text;
        }

        /** The length of a dash, which is also that of the gap after it. */
        double dash() {
            return 1 + width;
        }
    }

    /** Letters, and where they stand. */
    static final class Text {
        final String letters;
        final double size;
        final boolean bold;

        /** Which point of the baseline lies at the place: 0 for its start, 0.5 for its middle, 1 for its end. */
        double anchor;

        double degrees;
        double x;
        double y;

        Text(String letters, double size, boolean bold) {
            this.letters = RIGHT_TO_LEFT
                    .matcher(XmlWriter.legal(letters).replaceAll("\\p{Cc}", " "))
                    .replaceAll("$0\u200E");
            this.size = size;
            this.bold = bold;
        }

        private TextLayout layout() {
            return new TextLayout(
                    letters.isEmpty() ? " " : letters,
                    Map.of(
                            TextAttribute.FONT,
                            new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, FONT_SIZE),
                            TextAttribute.RUN_DIRECTION,
                            TextAttribute.RUN_DIRECTION_LTR),
                    EXACT);
        }

        double width() {
            return layout().getAdvance() * size / FONT_SIZE;
        }

        /** The same, cut short to fit. */
        Text within(double room) {
            Text shown = new Text(Words.shortened(letters, 200), size, bold);
            for (int most = shown.letters.length(); most > 1 && shown.width() > room; most--) {
                shown = new Text(Words.shortened(letters, most - 1), size, bold);
            }
            return shown;
        }

        Text at(double left, double baseline, double share) {
            x = left;
            y = baseline;
            anchor = share;
            return this;
        }

        private Shape outline() {
            AffineTransform place = AffineTransform.getTranslateInstance(x, y);
            place.rotate(Math.toRadians(degrees));
            place.translate(-anchor * width(), 0);
            place.scale(size / FONT_SIZE, size / FONT_SIZE);
            return layout().getOutline(place);
        }
    }

    final List<Mark> marks = new ArrayList<>();
    final double width;
    double height;

    Drawing(double width) {
        this.width = width;
    }

    static Drawing ofPixels(int pixels) {
        return new Drawing(pixels / PIXELS_A_POINT);
    }

    /** 0 if there is nothing to draw. */
    public int heightInPixels() {
        return (int) Math.ceil(height * PIXELS_A_POINT);
    }

    /** On white in every theme. */
    public void paintOnScreen(Graphics2D target) {
        Graphics2D graphics = (Graphics2D) target.create();
        graphics.scale(PIXELS_A_POINT, PIXELS_A_POINT);
        graphics.setColor(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(0, 0, width, height + 1));
        paint(graphics);
        graphics.dispose();
    }

    /** As a PNG for a screen, with {@code scale} pixels for each of the screen's. */
    public byte[] pngForScreen(int scale) throws IOException {
        return png(scale * PIXELS_A_POINT);
    }

    /**
     * Encoded in memory: ImageIO would go through a temporary file, and hide a full disk behind a message of its own.
     */
    byte[] png(double pixelsAPoint) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * pixelsAPoint),
                (int) Math.round(height * pixelsAPoint),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(pixelsAPoint, pixelsAPoint);
        paint(graphics);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    /** Writes in the smallest size. {@code anchor} is that of a {@link Text}. */
    void small(String words, double x, double baseline, double anchor) {
        write(new Text(words, Figure.SMALL, false).at(x, baseline, anchor));
    }

    /** A head whose tip lies this far before the line's end. */
    void arrowhead(Line2D line, double gap, double length, Color colour) {
        Path2D head = new Path2D.Double();
        head.moveTo(-gap, 0);
        head.lineTo(-gap - length, length / 3);
        head.lineTo(-gap - length, -length / 3);
        head.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(line.getX2(), line.getY2());
        place.rotate(line.getX2() - line.getX1(), line.getY2() - line.getY1());
        fill(place.createTransformedShape(head), colour);
    }

    void fill(Shape shape, Color colour) {
        marks.add(new Mark(shape, colour, 0, false, null));
    }

    void stroke(Shape shape, Color colour, double width, boolean dashed) {
        marks.add(new Mark(shape, colour, width, dashed, null));
    }

    void write(Text text) {
        marks.add(new Mark(text.outline(), Palette.INK, 0, false, text));
    }

    /** Adds wrapped text at the foot of the page. */
    void paragraph(String words, double margin, double size, boolean bold) {
        height = wrapped(words, margin, height, width - 2 * margin, size, bold);
    }

    /** Writes below {@code top}, and returns the last baseline. */
    double wrapped(String words, double left, double top, double room, double size, boolean bold) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : words.split(" ", -1)) {
            String last = lines.get(lines.size() - 1);
            if (!last.isEmpty() && new Text(last + " " + word, size, bold).width() > room) {
                lines.add(word);
            } else {
                lines.set(lines.size() - 1, last.isEmpty() ? word : last + " " + word);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            write(new Text(lines.get(i), size, bold).within(room).at(left, top + 1.3 * size * (i + 1), 0));
        }
        return top + 1.3 * size * lines.size();
    }

    void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (Mark mark : marks) {
            graphics.setColor(mark.colour);
            if (mark.width > 0) {
                graphics.setStroke(new BasicStroke(
                        (float) mark.width,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        mark.dashed ? new float[] {(float) mark.dash()} : null,
                        0));
                graphics.draw(mark.shape);
            } else {
                graphics.fill(mark.shape);
            }
        }
    }

    /** A colour as it would look half seen through, without the transparency that some journals refuse. */
    static Color tint(Color colour) {
        return tint(colour, 0.5);
    }

    static Color tint(Color colour, double strength) {
        IntUnaryOperator paler = part -> (int) (255 - strength * (255 - part));
        return new Color(
                paler.applyAsInt(colour.getRed()),
                paler.applyAsInt(colour.getGreen()),
                paler.applyAsInt(colour.getBlue()));
    }

    /** To a hundredth of a point, the same in every locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
