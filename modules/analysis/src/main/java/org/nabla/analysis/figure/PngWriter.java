package org.nabla.analysis.figure;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** A PNG at the 600 dots an inch that journals ask of line art. */
final class PngWriter {
    private static final double PIXELS_A_POINT = 600.0 / 72;

    /** The signature and the first chunk, after which the resolution may stand. */
    private static final int HEADER_BYTES = 33;

    private PngWriter() {}

    static void write(Drawing drawing, OutputStream out) throws IOException {
        byte[] png = drawing.png(PIXELS_A_POINT);
        int perMetre = (int) Math.round(PIXELS_A_POINT * 72 / 0.0254);
        byte[] resolution = ByteBuffer.allocate(13)
                .put("pHYs".getBytes(StandardCharsets.US_ASCII))
                .putInt(perMetre)
                .putInt(perMetre)
                .put((byte) 1)
                .array();
        CRC32 sum = new CRC32();
        sum.update(resolution);
        out.write(png, 0, HEADER_BYTES);
        out.write(ByteBuffer.allocate(21)
                .putInt(9)
                .put(resolution)
                .putInt((int) sum.getValue())
                .array());
        out.write(png, HEADER_BYTES, png.length - HEADER_BYTES);
    }
}
