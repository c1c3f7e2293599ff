package org.nabla.analysis.figure;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/**
 * A PDF of one page.  Gephi ships PDFBox, but in
 * two versions that no one binary can call.
 */
final class PdfWriter {
    private PdfWriter() {}

    static void write(Drawing drawing, OutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Writer page = new OutputStreamWriter(new DeflaterOutputStream(packed), StandardCharsets.US_ASCII)) {
            page.write("1 0 0 -1 0 " + Drawing.number(drawing.height) + " cm\n");
            for (Drawing.Mark mark : drawing.marks) {
                String colour = IntStream.of(mark.colour.getRed(), mark.colour.getGreen(), mark.colour.getBlue())
                        .mapToObj(part -> String.format(Locale.ROOT, "%.3f", part / 255.0))
                        .collect(joining(" "));
                String dash = mark.dashed ? Drawing.number(mark.dash()) : "";
                page.write(
                        mark.width > 0
                                ? colour + " RG " + Drawing.number(mark.width) + " w [" + dash + "] 0 d "
                                : colour + " rg ");
                Optional<String> letters = Optional.ofNullable(mark.text).flatMap(PdfText::of);
                String path = letters.isPresent() ? "" : Outline.of(mark.shape, "m", "l", "c", "h", true);
                String paint = mark.width > 0 ? "S\n" : "f\n";
                page.write(path.isEmpty() ? letters.orElse("\n") : path + paint);
            }
        }
        List<String> objects = List.of(
                "<< /Type /Catalog /Pages 2 0 R >>",
                "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
                "<< /Type /Page /Parent 2 0 R /Resources << " + PdfText.FONTS + " >> /Contents 4 0 R /MediaBox [0 0 "
                        + Drawing.number(drawing.width) + " " + Drawing.number(drawing.height) + "] >>",
                "<< /Filter /FlateDecode /Length " + packed.size() + " >>\nstream\n"
                        + packed.toString(StandardCharsets.ISO_8859_1) + "\nendstream");
        StringBuilder file = new StringBuilder("%PDF-1.4\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append(String.format(Locale.ROOT, "%010d", file.length())).append(" 00000 n \n");
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        out.write((file + index.toString() + "trailer\n<< /Size " + (objects.size() + 1)
                        + " /Root 1 0 R >>\nstartxref\n" + file.length() + "\n%%EOF\n")
                .getBytes(StandardCharsets.ISO_8859_1));
    }
}
