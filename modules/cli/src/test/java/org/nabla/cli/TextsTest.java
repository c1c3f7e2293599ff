package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.io.text.Words;

class TextsTest {
    private static final Pattern USE = Pattern.compile("Texts\\.of\\(\\s*(\\w+)\\.class,\\s*\"(\\w+)\"[,)]");
    private static final Pattern COMPUTED = Pattern.compile("Texts\\.of\\(\\s*(\\w+)\\.class,\\s*+(?!\"\\w+\"[,)])");
    private static final Pattern COUNT = Pattern.compile("Words\\.count\\([^;\"]*\"([a-z ]+)\"\\)");

    @ParameterizedTest
    @ValueSource(strings = {"io", "analysis", "plugin", "cli"})
    void everyTextThatIsAskedForExistsAndNoOther(String module) throws IOException {
        Set<String> asked = new HashSet<>();
        Set<String> nouns = new HashSet<>();
        Set<String> computing = new HashSet<>();
        Properties texts = new Properties();
        try (Stream<Path> files = Files.walk(CommandTest.ROOT.resolve("modules/" + module + "/src/main"))) {
            for (Path file : files.collect(toList())) {
                if (file.toString().endsWith(".java")) {
                    USE.matcher(Files.readString(file))
                            .results()
                            .forEach(use -> asked.add(use.group(1) + "." + use.group(2)));
                    COMPUTED.matcher(Files.readString(file)).results().forEach(use -> computing.add(use.group(1)));
                    COUNT.matcher(Files.readString(file)).results().forEach(use -> nouns.add(use.group(1)));
                } else if (file.endsWith("Texts.properties")) {
                    texts.load(new StringReader(Files.readString(file)));
                }
            }
        }
        assertThat(texts.stringPropertyNames())
                .containsAll(asked)
                .filteredOn(key -> !asked.contains(key) && !computing.contains(key.replaceFirst("\\..*", "")))
                .isEmpty();
        assertThat(nouns)
                .allMatch(noun -> Words.count(2, noun).equals("2 " + noun + "s")
                        && Words.count(1, noun).equals("1 " + noun));
    }
}
