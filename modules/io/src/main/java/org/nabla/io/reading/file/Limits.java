package org.nabla.io.reading.file;

import static org.nabla.io.text.Texts.unusable;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.nabla.core.UnusableInputException;

/** Bounds far above real use, which keep a damaged or hostile file from running for ever. */
public final class Limits {
    public static final long BYTES = 4L << 30;
    public static final int NESTING = 1000;
    public static final int COLUMNS = 2000;
    public static final int ENTITY_EXPANSIONS = 64_000;
    public static final int ENTITY_LETTERS = 20_000_000;

    private static final long ALWAYS_UNPACKED = 256L << 20;
    private static final int PACKING_RATIO = 200;

    private Limits() {}

    private static long mostUnpacked(long fileSize) {
        return Math.min(BYTES, Math.max(ALWAYS_UNPACKED, PACKING_RATIO * fileSize));
    }

    public static void checkUnpacked(long unpacked, long fileSize) {
        if (unpacked > mostUnpacked(fileSize)) {
            throw mostUnpacked(fileSize) == BYTES ? tooLarge() : unusable("Limits.unpacksTooFar", PACKING_RATIO);
        }
    }

    /** The bytes of a file, or of one part of an archive, watched for their size and reported as progress. */
    public static InputStream watch(InputStream content, long fileSize, LongConsumer progress) {
        long most = mostUnpacked(fileSize);
        return new FilterInputStream(content) {
            private long done;

            @Override
            public int read() throws IOException {
                int value = super.read();
                done++;
                return value;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                done += Math.max(0, count);
                if (done > most) {
                    checkUnpacked(done, fileSize);
                }
                progress.accept(done);
                return count;
            }
        };
    }

    static UnusableInputException tooLarge() {
        return unusable("Limits.tooLarge", BYTES >> 30);
    }
}
