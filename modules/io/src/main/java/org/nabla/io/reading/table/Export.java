package org.nabla.io.reading.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/** What has to be known about one database's export. The facts are in exports.properties, which explains each key. */
final class Export {
    private static final Properties FACTS = load();
    static final Export NONE = new Export("");

    private final String name;

    private Export(String name) {
        this.name = name;
    }

    private static Properties load() {
        Properties facts = new Properties();
        try (InputStream in = requireNonNull(Export.class.getResourceAsStream("exports.properties"))) {
            facts.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return facts;
    }

    private static Stream<Export> all() {
        return Arrays.stream(FACTS.getProperty("exports").split(",", -1)).map(Export::new);
    }

    static Export of(Grid grid, Header header) {
        return Stream.of(
                        header.firstData < grid.size() ? withRow(grid.row(header.firstData)) : NONE,
                        header.row < 0 && grid.size() > 0 ? withTop(grid.row(0)) : NONE)
                .filter(known -> !known.equals(NONE))
                .findFirst()
                .orElseGet(() -> withTitles(header.titles));
    }

    private static Export withTitles(List<String> titles) {
        Set<String> words = titles.stream().map(EndTitles::word).collect(toSet());
        return all().filter(export -> !export.list("needs").isEmpty() && words.containsAll(export.list("needs")))
                .findFirst()
                .orElse(NONE);
    }

    /** An export whose columns are known by their place, whether or not it has a header. */
    private static Export withRow(List<String> cells) {
        String row = String.join("\t", cells);
        return all().filter(export -> export.fact("row").filter(row::matches).isPresent())
                .findFirst()
                .orElse(NONE);
    }

    /** An export that says what it is in a comment at the top. */
    private static Export withTop(List<String> cells) {
        return all().filter(export -> export.fact("top")
                        .filter(String.join(" ", cells)::matches)
                        .isPresent())
                .findFirst()
                .orElse(NONE);
    }

    Optional<String> fact(String key) {
        return Optional.ofNullable(FACTS.getProperty(name + "." + key));
    }

    List<String> list(String key) {
        return fact(key).map(text -> List.of(text.split(",", -1))).orElse(List.of());
    }

    /** The first of the key's columns that the table has, or -1. */
    int column(String key, List<String> titles) {
        List<String> words = titles.stream().map(EndTitles::word).collect(toList());
        return list(key).stream()
                .mapToInt(word -> word.matches("\\d+") ? Integer.parseInt(word) - 1 : words.indexOf(word))
                .filter(column -> column >= 0 && column < titles.size())
                .findFirst()
                .orElse(-1);
    }
}
