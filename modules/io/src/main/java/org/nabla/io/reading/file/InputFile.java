package org.nabla.io.reading.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.study.DrawOrder;
import org.nabla.io.text.OpenQuestion;
import org.nabla.io.text.Words;

/** A file's content: unpacked if it is gzipped, and decoded if it is text. It can be read any number of times. */
public final class InputFile {
    private static final int BUFFER = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    private final Path path;
    /** Null unless the content is one entry of a zip. */
    private final @Nullable String entry;

    private final long size;
    private final long unpacked;
    private final boolean gzipped;
    private final byte[] head;

    private final @Nullable Charset charset;

    public InputFile(Path path, @Nullable Charset charset) throws IOException {
        this(path, null, charset);
    }

    private InputFile(Path path, @Nullable String entry, @Nullable Charset charset) throws IOException {
        this.entry = entry;
        if (Files.isDirectory(path)) {
            throw unusable("InputFile.folder");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw unusable("InputFile.pipe");
        }
        this.path = path;
        this.charset = charset;

        size = Files.size(path);
        if (size > Limits.BYTES) {
            throw Limits.tooLarge();
        }
        try (InputStream raw = raw()) {
            gzipped = raw.read() == 0x1F && raw.read() == 0x8B;
        }
        try (InputStream content = bytes(Work.unobserved())) {
            head = content.readNBytes(BUFFER);
            // What unpacks too far has to be refused before its content fills the memory.
            unpacked = isPacked() ? head.length + content.transferTo(OutputStream.nullOutputStream()) : size;
        }
    }

    /** The names of the files in this zip, in order. */
    public List<String> entryNames() throws IOException {
        try (ZipFile archive = openZip(path)) {
            return archive.stream()
                    .filter(part -> !part.isDirectory())
                    .map(ZipEntry::getName)
                    .sorted()
                    .collect(toList());
        }
    }

    /** None is written to disk. */
    public List<InputFile> entries(List<String> names) throws IOException {
        if (names.size() > Limits.COLUMNS) {
            throw unusable("InputFile.tooManyEntries", Limits.COLUMNS);
        }
        List<InputFile> entries = new ArrayList<>();
        long total = 0;
        for (String name : names) {
            entries.add(new InputFile(path, name, charset));
            total += entries.get(entries.size() - 1).unpacked;
            Limits.checkUnpacked(total, size);
        }
        return entries;
    }

    /** Windows writes the names of entries in its console's code page. */
    public static ZipFile openZip(Path path) throws IOException {
        return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }

    private InputStream raw() throws IOException {
        if (entry == null) {
            return Files.newInputStream(path);
        }
        ZipFile archive = openZip(path);
        return new FilterInputStream(archive.getInputStream(archive.getEntry(entry))) {
            @Override
            public void close() throws IOException {
                archive.close();
            }
        };
    }

    public String name() {
        return entry == null ? String.valueOf(path.getFileName()) : entry.substring(entry.lastIndexOf('/') + 1);
    }

    public String stem() {
        return stem(name());
    }

    /** A file's name without its extension. */
    public static String stem(String name) {
        return name.replaceFirst("(?i)(?<=.)\\.[^.]+(\\.gz)?$", "");
    }

    /** In lower case, without its dot and without ".gz". */
    public String extension() {
        return name().substring(stem().length()).toLowerCase(Locale.ROOT).replaceAll("\\.gz$|^\\.", "");
    }

    /** Whether the content lies inside a gzip or a zip. */
    public boolean isPacked() {
        return gzipped || entry != null;
    }

    public boolean startsWith(int... signature) {
        return head.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (head[i] & 0xFF) == signature[i]);
    }

    /** The start of the text, good enough to tell its format by. */
    public String start() {
        return new String(head, marked().orElse(charset == null ? UTF_8 : charset)).replaceFirst("^\uFEFF+", "");
    }

    private InputStream bytes(Work work) throws IOException {
        InputStream raw = Limits.watch(
                raw(),
                size,
                done -> work.report(Math.min(1, (double) done / Math.max(1, entry == null ? size : unpacked))));
        try {
            return gzipped ? Limits.watch(new GZIPInputStream(raw, BUFFER), size, done -> work.checkCancelled()) : raw;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** The text without its byte-order mark. Reading it refuses the first byte that does not fit the encoding. */
    public BufferedReader text(Work work) throws IOException {
        Charset encoding = marked().orElseGet(() -> charset == null ? declared() : charset);
        BufferedReader reader = new BufferedReader(
                new InputStreamReader(bytes(work), encoding.newDecoder()) {
                    @Override
                    public int read(char[] into, int offset, int length) throws IOException {
                        try {
                            return super.read(into, offset, length);
                        } catch (CharacterCodingException e) {
                            throw undecodable(encoding);
                        } catch (IOException e) {
                            // Unchecked, so that a parser's own IOException always means a fault in the text.
                            throw new UnusableInputException(Words.reason(e), e);
                        }
                    }
                },
                BUFFER);
        do {
            reader.mark(1);
        } while (reader.read() == '\uFEFF');
        reader.reset();
        return reader;
    }

    /** The decoder does not say where it failed, so the line is sought afresh. */
    private UnusableInputException undecodable(Charset encoding) throws IOException {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(bytes(Work.unobserved()), StandardCharsets.ISO_8859_1))) {
            long number = 0;
            byte[] line = {};
            for (String next = lines.readLine();
                    next != null && !new String(line, encoding).contains("\uFFFD");
                    next = lines.readLine()) {
                line = next.getBytes(StandardCharsets.ISO_8859_1);
                number++;
            }
            return OpenQuestion.refusal(
                    OpenQuestion.Topic.ENCODING, say("InputFile.undecodable", number, encoding), line);
        }
    }

    /** What a byte-order mark says. */
    private Optional<Charset> marked() {
        if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return Optional.of(UTF_8).filter(any -> startsWith(0xEF, 0xBB, 0xBF));
    }

    /** What an XML declaration says, and else UTF-8. */
    private Charset declared() {
        Matcher declared = DECLARED.matcher(start());
        // A declaration that can be read as ASCII is not UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf-?(8|16|32).*|(us-)?ascii")) {
            return UTF_8;
        }
        try {
            Charset named = Charset.forName(declared.group(1));
            return named.equals(StandardCharsets.ISO_8859_1) ? WINDOWS : named;
        } catch (IllegalArgumentException e) {
            throw new UnusableInputException(say("InputFile.unknownEncoding", declared.group(1)), e);
        }
    }

    public Path path() {
        return path;
    }

    /** What messages call it. */
    public String place() {
        return entry == null ? path.toString() : path + " (" + entry + ")";
    }

    /** The file's name and SHA-256, as sha256sum prints it. */
    public static String checksum(Path path) {
        return FileFailures.naming(path, () -> {
            if (!Files.isRegularFile(path)) {
                return String.valueOf(path.getFileName());
            }
            MessageDigest digest = DrawOrder.sha256();
            try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return String.format(
                    Locale.ROOT, "%s (SHA-256 %064x)", path.getFileName(), new BigInteger(1, digest.digest()));
        });
    }
}
