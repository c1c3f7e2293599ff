package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final Pattern ASKED = Pattern.compile("\\b(?:say|unusable)\\(\\s*\"([\\w.]+)\"\\s*[,)]");
    private static final Pattern LITERAL = Pattern.compile("\"([\\w.]+)\"");
    private static final Pattern PLACE = Pattern.compile("\\{\\d+(,[^}]*)?}");
    private final Properties texts = new Properties();
    private final StringBuilder source = new StringBuilder();

    @BeforeEach
    void readTheModules() throws IOException {
        for (String module : List.of("io", "analysis", "plugin", "cli")) {
            Path main = CommandTest.ROOT.resolve("modules/" + module + "/src/main");
            texts.load(new StringReader(
                    Files.readString(main.resolve("resources/org/nabla/texts/" + module + ".properties"))));
            try (Stream<Path> files = Files.walk(main.resolve("java"))) {
                for (Path file : files.filter(Files::isRegularFile).collect(toList())) {
                    source.append(Files.readString(file));
                }
            }
        }
    }

    private Set<String> found(Pattern pattern) {
        return pattern.matcher(source).results().map(match -> match.group(1)).collect(toSet());
    }

    @Test
    void everyTextThatIsAskedForExists() {
        assertThat(found(ASKED)).hasSizeGreaterThan(500).isSubsetOf(texts.stringPropertyNames());
    }

    @Test
    void noTextIsLeftOver() {
        Set<String> literals = found(LITERAL);
        // A form puts its section before a key, and a key that ends in a dot is completed by the program.
        assertThat(texts.stringPropertyNames())
                .filteredOn(key -> !literals.contains(key))
                .filteredOn(key -> !literals.contains(key.replaceFirst("[^.]+$", "")))
                .allMatch(key -> key.matches("(window|explain|settings|generator|import|filter)\\..*"));
    }

    @Test
    void everyPlaceForAValueHasAKnownForm() {
        assertThat(texts.values().stream()
                        .flatMap(text -> PLACE.matcher(text.toString()).results())
                        .map(MatchResult::group))
                .allMatch(place -> place.matches("\\{\\d+(,(quoted|number|percent|count,[a-z -]+))?}"));
    }
}
