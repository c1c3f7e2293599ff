package org.nabla.analysis.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.nabla.analysis.Palette;
import org.nabla.io.text.XmlWriter;

/**
 * SVG in which texts stay texts, so that they can be searched and edited. Batik's Graphics2D does not fit: it writes no
 * anchors, so a centred name would shift in a viewer with other fonts, and it would tie this module to Gephi's
 * libraries.
 */
final class SvgWriter {
    private SvgWriter() {}

    static void write(Drawing drawing, OutputStream stream) throws IOException {
        XmlWriter out = new XmlWriter(new OutputStreamWriter(stream, UTF_8));
        String width = Drawing.number(drawing.width);
        String height = Drawing.number(drawing.height);
        out.declaration()
                .open("svg")
                .attribute("xmlns", "http://www.w3.org/2000/svg")
                .attribute("width", width + "pt")
                .attribute("height", height + "pt")
                .attribute("viewBox", "0 0 " + width + " " + height)
                .attribute("font-family", "Arial, Helvetica, sans-serif")
                .line();
        out.empty("rect")
                .attribute("width", width)
                .attribute("height", height)
                .attribute("fill", "#ffffff")
                .line();
        for (Drawing.Mark mark : drawing.marks) {
            if (mark.text != null) {
                text(mark.text, out);
                continue;
            }
            out.empty("path")
                    .attribute("d", Outline.of(mark.shape, "M", "L", "C", "Z", false))
                    .attribute("fill", mark.width > 0 ? "none" : Palette.hex(mark.colour));
            if (mark.width > 0) {
                out.attribute("stroke", Palette.hex(mark.colour)).attribute("stroke-width", Drawing.number(mark.width));
            }
            if (mark.dashed) {
                out.attribute("stroke-dasharray", Drawing.number(mark.dash()));
            }
            out.line();
        }
        out.close().line().flush();
    }

    private static void text(Drawing.Text text, XmlWriter out) throws IOException {
        out.open("text")
                .attribute(
                        "transform",
                        "translate(" + Drawing.number(text.x) + " " + Drawing.number(text.y) + ") rotate("
                                + Drawing.number(text.degrees) + ")")
                .attribute("font-size", Drawing.number(text.size))
                .attribute("font-weight", text.bold ? "bold" : "normal")
                .attribute("fill", Palette.hex(Palette.INK))
                .attribute("text-anchor", List.of("start", "middle", "end").get((int) (2 * text.anchor)))
                .text(text.letters)
                .close()
                .line();
    }
}
