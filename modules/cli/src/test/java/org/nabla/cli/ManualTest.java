package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the product. */
class ManualTest extends CommandTest {
    @Test
    void theToolkitExampleCompilesAndFindsTheHiddenEdges() throws Exception {
        String example =
                Files.readString(ROOT.resolve("docs/toolkit.md")).replaceFirst("(?s).*?```java(.*?)```.*", "$1");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", write("FindNewTypes.java", example)))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("FindNewTypes").getMethod("main", String[].class).invoke(null, (Object) new String[] {
                ROOT.resolve("sample-graphs/harbour-town.graphml").toString()
            });
        } finally {
            System.setOut(usual);
        }
        assertThat(printed.toString(UTF_8))
                .contains("leads", " -> ")
                .containsPattern(": \\d{2,} proved, \\d{2,} proposed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"detect", "types", "evaluate", "explain", "delta", "generate", "reproduce"})
    void everyOptionIsInTheManual(String command) throws IOException {
        succeed(command, "--help");
        assertThat(Files.readString(ROOT.resolve("docs/command-line.md")))
                .contains(Pattern.compile("--[a-z-]+")
                        .matcher(out)
                        .results()
                        .map(MatchResult::group)
                        .collect(toSet()));
    }
}
