package org.nabla.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.preview.PDFExporter;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.XmlText;
import org.nabla.plugin.gephi.workspace.Workspaces;

/** Exports a styled workspace. Gephi's PNG exporter needs a display, so a PNG is its SVG, rasterised. */
final class PictureOutput {
    private static final float PIXELS = 1800;

    private PictureOutput() {}

    static void write(Workspace workspace, OutputFormat format, OutputStream out) throws IOException {
        if (format == OutputFormat.PDF) {
            pdf(workspace, out);
        } else if (format == OutputFormat.SVG) {
            out.write(svg(workspace).getBytes(UTF_8));
        } else {
            png(svg(workspace), out);
        }
    }

    private static String svg(Workspace workspace) throws IOException {
        StringWriter text = new StringWriter();
        SVGExporter exporter = new SVGExporter();
        exporter.setWorkspace(workspace);
        exporter.setWriter(text);
        LoggedFailures.rethrow(exporter::execute);
        // The DOCTYPE names a DTD on the web, which some viewers would fetch.
        return XmlText.legal(text.toString())
                .replaceFirst("(?s)<!DOCTYPE.*?>", "")
                .replace("font-family=\"Dialog\"", "font-family=\"Arial, sans-serif\"");
    }

    private static void png(String svg, OutputStream out) throws IOException {
        ImageTranscoder transcoder = new ImageTranscoder() {
            @Override
            public BufferedImage createImage(int width, int height) {
                return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            }

            // The Toolkit has Batik without its own PNG writer.
            @Override
            public void writeImage(BufferedImage image, TranscoderOutput output) throws TranscoderException {
                try {
                    ImageIO.write(image, "png", out);
                } catch (IOException e) {
                    throw new TranscoderException(e);
                }
            }
        };
        transcoder.addTranscodingHint(ImageTranscoder.KEY_WIDTH, PIXELS);
        transcoder.addTranscodingHint(ImageTranscoder.KEY_MAX_HEIGHT, 2 * PIXELS);
        transcoder.addTranscodingHint(ImageTranscoder.KEY_BACKGROUND_COLOR, Color.WHITE);
        try {
            transcoder.transcode(new TranscoderInput(new StringReader(svg)), new TranscoderOutput(out));
        } catch (TranscoderException e) {
            throw new IOException(
                    Objects.requireNonNullElse(e.getException(), e).getMessage(), e);
        }
    }

    private static void pdf(Workspace workspace, OutputStream out) throws IOException {
        Node[] nodes = Workspaces.model(workspace).getGraph().getNodes().toArray();
        List<@Nullable String> labels = Arrays.stream(nodes).map(Node::getLabel).collect(toList());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PDFExporter exporter = new PDFExporter();
        exporter.setWorkspace(workspace);
        exporter.setOutputStream(bytes);
        exporter.setPageSize(new PDRectangle(PDRectangle.A4.getWidth(), PDRectangle.A4.getWidth()));
        // Gephi's PDF export stops at the first letter that its font lacks.
        Arrays.stream(nodes)
                .filter(node -> node.getLabel() != null)
                .forEach(node -> node.setLabel(node.getLabel().replaceAll("[^ -~\u00a1-\u00ac\u00ae-\u00ff]", "?")));
        LoggedFailures.rethrow(exporter::execute);
        IntStream.range(0, nodes.length).forEach(node -> nodes[node].setLabel(labels.get(node)));
        try (PDDocument document = PDDocument.load(bytes.toByteArray())) {
            // The document's id comes from the clock unless it is set.
            document.getDocument().getTrailer().removeItem(COSName.ID);
            document.setDocumentId(0L);
            document.save(out);
        }
    }
}
