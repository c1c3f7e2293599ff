package org.nabla.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Pattern;
import org.nabla.core.UnusableInputException;

/** Writes beside a file and then renames, so that a failure, Ctrl-C or a full disk leaves the old content intact. */
public final class WholeFile {
    private static final int BUFFER = 1 << 16;
    private static final Pattern DRAFT = Pattern.compile("\\.nabla-[-\\p{XDigit}]{36}\\.part");

    /** Writes a file's content. */
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private WholeFile() {}

    /** The file that would be written, with links followed. */
    public static Path checked(Path path) {
        try {
            boolean exists = Files.exists(path);
            if (Files.isDirectory(path)) {
                throw new IOException(say("WholeFile.folder"));
            }
            Path target = exists
                    ? path.toRealPath()
                    : folder(path.toAbsolutePath()).toRealPath().resolve(path.getFileName());
            if ((exists && !Files.isWritable(target)) || (!isDevice(target) && !Files.isWritable(folder(target)))) {
                throw new AccessDeniedException(path.toString());
            }
            return target;
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    private static Path folder(Path file) {
        return requireNonNull(file.getParent());
    }

    private static boolean isDevice(Path target) {
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    public static void write(Path path, Content<OutputStream> content) {
        Path target = checked(path);
        try {
            if (isDevice(target)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), BUFFER)) {
                    content.writeTo(out);
                }
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw failure(path, e);
        } catch (UncheckedIOException e) {
            throw failure(path, requireNonNull(e.getCause()));
        }
    }

    public static void writeText(Path path, Content<Writer> content) {
        write(path, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER);
            content.writeTo(text);
            text.flush();
        });
    }

    /** A killed run cannot delete its draft. One that nobody has written to for an hour belongs to no living run. */
    private static void sweep(Path folder) {
        File[] drafts =
                folder.toFile().listFiles((parent, name) -> DRAFT.matcher(name).matches());
        for (File draft : drafts == null ? new File[0] : drafts) {
            if (Duration.ofMillis(System.currentTimeMillis() - draft.lastModified())
                            .toHours()
                    > 0) {
                draft.delete();
            }
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        sweep(folder(target));
        Path draft = folder(target).resolve(".nabla-" + UUID.randomUUID() + ".part");
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Files.createFile(draft)), BUFFER)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static UnusableInputException failure(Path path, IOException cause) {
        return new UnusableInputException(
                say(
                        "WholeFile.unwritable",
                        path,
                        cause instanceof NoSuchFileException ? say("WholeFile.missingFolder") : Words.reason(cause)),
                cause);
    }
}
