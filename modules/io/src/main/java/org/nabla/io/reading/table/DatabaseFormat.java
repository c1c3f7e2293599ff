package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import org.nabla.io.text.Texts;

/** What has to be known about one database's export. The facts are in exports.properties, which explains each key. */
final class DatabaseFormat {
    private static final Properties FACTS = Texts.load("/org/nabla/io/reading/table/exports.properties");
    static final DatabaseFormat NONE = new DatabaseFormat("");

    private final String name;

    private DatabaseFormat(String name) {
        this.name = name;
    }

    /** An export is known by its first row of data, by a comment at its top, or else by its titles. */
    static DatabaseFormat of(Grid grid, Header header) {
        String row = header.firstData < grid.size() ? String.join("\t", grid.row(header.firstData)) : "";
        String top = header.row < 0 && grid.size() > 0 ? String.join(" ", grid.row(0)) : "";
        Set<String> words = header.titles.stream().map(EndTitles::word).collect(toSet());
        return first(export -> export.fact("row").filter(row::matches).isPresent())
                .or(() ->
                        first(export -> export.fact("top").filter(top::matches).isPresent()))
                .or(() -> first(export -> export.fact("needs").isPresent() && words.containsAll(export.list("needs"))))
                .orElse(NONE);
    }

    private static Optional<DatabaseFormat> first(Predicate<DatabaseFormat> fits) {
        return Arrays.stream(FACTS.getProperty("exports").split(",", -1))
                .map(DatabaseFormat::new)
                .filter(fits)
                .findFirst();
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
