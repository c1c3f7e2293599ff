package org.nabla.io.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.TypeValues;

/** Reads small files, without Gephi. */
public abstract class ReaderTest {
    @TempDir
    protected Path folder;

    protected ReadOptions options = ReadOptions.NONE;

    protected Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected NetworkTable open(Path file) {
        return new NetworkSource(file, options.encoding()).read(options, Work.unobserved());
    }

    protected NetworkTable open(String name, String content) {
        return open(write(name, content.getBytes(UTF_8)));
    }

    /** Names and contents by turns. */
    protected Path zip(String name, String... entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < entries.length; i += 2) {
                out.putNextEntry(new ZipEntry(entries[i]));
                out.write(entries[i + 1].getBytes(UTF_8));
            }
        }
        return folder.resolve(name);
    }

    /** Each edge as "source>target:types", with "-" in place of ">" if it is undirected. */
    protected static List<String> typed(Network network) {
        DataColumn types = TypeColumns.choose(network, null);
        return IntStream.range(0, network.edgeCount())
                .mapToObj(edge -> network.nodeId(network.source(edge)) + (network.isDirected(edge) ? ">" : "-")
                        + network.nodeId(network.target(edge)) + ":"
                        + String.join("+", TypeValues.names(types.cell(edge))))
                .collect(toList());
    }

    protected Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    protected static NetworkTable read(ReadOptions options, Path... files) {
        return NetworkSource.of(List.of(files), null).read(options, Work.unobserved());
    }

    /** Each edge as the user sees it, with its type if the network has an evident column of types. */
    protected static List<String> worded(NetworkTable network) {
        Optional<DataColumn> types = TypeColumns.evident(network);
        return IntStream.range(0, network.edgeCount())
                .mapToObj(edge -> network.edgeName(edge)
                        + types.map(column -> " " + column.cell(edge)).orElse(""))
                .collect(toList());
    }

    protected List<String> worded(String name, String text) throws IOException {
        return worded(read(ReadOptions.NONE, write(name, text)));
    }

    protected static List<String> cells(DataColumn column) {
        return IntStream.range(0, column.rows())
                .mapToObj(row -> TypeValues.text(column.cell(row)))
                .collect(toList());
    }
}
