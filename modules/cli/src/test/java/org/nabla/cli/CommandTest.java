package org.nabla.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.plugin.gephi.graph.Workspaces;

/** A test that calls the command line inside this process. */
abstract class CommandTest {
    static final Path ROOT = Path.of(System.getProperty("nabla.root"));
    static final String TIDE_POOL =
            ROOT.resolve("sample-graphs/tide-pool.graphml").toString();

    @TempDir
    Path folder;

    String out;
    String err;

    int run(String... arguments) {
        StringWriter results = new StringWriter();
        StringWriter messages = new StringWriter();
        int status = Main.run(new PrintWriter(results), new PrintWriter(messages), arguments);
        Workspaces.projects().closeCurrentProject();
        out = results.toString();
        err = messages.toString();
        return status;
    }

    void succeed(String... arguments) {
        assertThat(run(arguments)).as(() -> err).isZero();
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    String file(String name) {
        return folder.resolve(name).toString();
    }

    String write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    /** The named columns of a table, joined by spaces. */
    static List<String> columns(String table, String... names) throws IOException {
        return joined(table, " ", names);
    }

    static List<String> joined(String table, String separator, String... names) throws IOException {
        try (CSVParser rows = CSVParser.parse(
                Files.readString(Path.of(table)).replace("\uFEFF", ""),
                CSVFormat.DEFAULT.builder().setHeader().build())) {
            return rows.stream()
                    .map(row -> Arrays.stream(names).map(row::get).collect(joining(separator)))
                    .collect(toList());
        }
    }
}
