package org.nabla.analysis.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.nabla.analysis.palette.Png;

/** A PNG at the 600 dots an inch that journals ask of line art. */
final class PngWriter {
    private static final double PIXELS_A_POINT = 600.0 / 72;

    private PngWriter() {}

    static void write(Drawing drawing, OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) Math.round(Drawing.WIDTH * PIXELS_A_POINT),
                (int) Math.round(drawing.height * PIXELS_A_POINT),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(PIXELS_A_POINT, PIXELS_A_POINT);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (Drawing.Mark mark : drawing.marks) {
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
        graphics.dispose();
        out.write(Png.of(image));
    }
}
