package org.nabla.io.reading.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** Reads UTF-8, and takes each byte that is not UTF-8 for windows-1252. So one stray byte spoils no other letter. */
final class MostlyUtf8Reader extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final Consumer<String> notes;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer letters = CharBuffer.allocate(BUFFER).flip();
    private long strays;
    private boolean sawUtf8;

    MostlyUtf8Reader(InputStream in, Consumer<String> notes) {
        this.in = in;
        this.notes = notes;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!letters.hasRemaining()) {
            if (!decodeMore()) {
                return -1;
            }
        }
        int count = Math.min(length, letters.remaining());
        letters.get(into, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        letters.clear();
        while (decoder.decode(bytes, letters, count < 0).isError()) {
            letters.put(new String(new byte[] {bytes.get()}, InputFile.WINDOWS));
            strays++;
        }
        sawUtf8 |= letters.position() < bytes.position();
        letters.flip();
        if (strays > 0) {
            notes.accept(
                    sawUtf8
                            ? Texts.of(MostlyUtf8Reader.class, "strayBytes", Words.count(strays, "stray byte"))
                            : Texts.of(MostlyUtf8Reader.class, "notUtf8"));
        }
        return count >= 0 || letters.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
