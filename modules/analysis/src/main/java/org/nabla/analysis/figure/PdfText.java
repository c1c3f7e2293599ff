package org.nabla.analysis.figure;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Text in a PDF, in the Helvetica that every reader has, so that it can be searched and edited. That font has only the
 * letters of Western Europe. A text with any other is left to be drawn as outlines.
 */
final class PdfText {
    static final String FONTS = "/Font << /Plain " + font("Helvetica") + " /Bold " + font("Helvetica-Bold") + " >>";

    private static final Charset LETTERS = Charset.forName("windows-1252");
    /**
     * In thousandths of the size, from the space to the tilde. Only text that is centred or ends at its place needs
     * them.
     */
    private static final int[] WIDTHS = Arrays.stream(
                    ("278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556"
                                    + " 556 556 556 556 556 "
                                    + "278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500"
                                    + " 667 556 833 722 778 667 778 722 667 611 722 667 944 667 667 611 "
                                    + "278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500"
                                    + " 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584")
                            .split(" ", -1))
            .mapToInt(Integer::parseInt)
            .toArray();

    private PdfText() {}

    private static String font(String name) {
        return "<< /Type /Font /Subtype /Type1 /BaseFont /" + name + " /Encoding /WinAnsiEncoding >>";
    }

    /** The operators that show it on a page whose y points down; empty if the font lacks one of its letters. */
    static Optional<String> of(Drawing.Text text) {
        if (!LETTERS.newEncoder().canEncode(text.letters)) {
            return Optional.empty();
        }
        double width = Normalizer.normalize(text.letters, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .chars()
                        .map(letter -> WIDTHS[(letter <= '~' ? letter : 'n') - ' '])
                        .sum()
                * text.size
                / 1000;
        double cos = Math.cos(Math.toRadians(text.degrees));
        double sin = Math.sin(Math.toRadians(text.degrees));
        String place = DoubleStream.of(
                        cos, sin, sin, -cos, text.x - text.anchor * width * cos, text.y - text.anchor * width * sin)
                .mapToObj(Drawing::number)
                .collect(joining(" "));
        StringBuilder codes = new StringBuilder();
        for (byte code : text.letters.getBytes(LETTERS)) {
            codes.append(String.format(Locale.ROOT, "%02x", code));
        }
        return Optional.of("BT /" + (text.bold ? "Bold " : "Plain ") + Drawing.number(text.size) + " Tf " + place
                + " Tm <" + codes + "> Tj ET\n");
    }
}
