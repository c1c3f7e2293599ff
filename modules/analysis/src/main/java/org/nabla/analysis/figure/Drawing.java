package org.nabla.analysis.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.palette.Palette;
import org.nabla.io.text.Words;
import org.nabla.io.text.XmlText;

/** Shapes and texts on a white page, in points with y pointing down. Every format is written from it. */
final class Drawing {
    /** One column of a journal: 89 mm. */
    static final double WIDTH = 252;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Outlines of small letters are coarse, so they are taken at this size and scaled. */
    private static final int FONT_SIZE = 100;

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
            this.letters = XmlText.legal(letters).replaceAll("\\p{Cc}", " ");
            this.size = size;
            this.bold = bold;
        }

        private TextLayout layout() {
            return new TextLayout(
                    letters.isEmpty() ? " " : letters,
                    new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, FONT_SIZE),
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
    double height;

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
        String line = "";
        for (String word : words.split(" ", -1)) {
            if (!line.isEmpty() && new Text(line + " " + word, size, bold).width() > WIDTH - 2 * margin) {
                line(line, margin, size, bold);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        line(line, margin, size, bold);
    }

    private void line(String words, double margin, double size, boolean bold) {
        height += 1.3 * size;
        write(new Text(words, size, bold).within(WIDTH - 2 * margin).at(margin, height, 0));
    }

    /** A colour as it would look half seen through, without the transparency that some journals refuse. */
    static Color tint(Color colour) {
        return new Color((colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
    }

    /** To a hundredth of a point, the same in every locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
