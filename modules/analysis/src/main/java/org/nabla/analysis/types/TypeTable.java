package org.nabla.analysis.types;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.nabla.analysis.labels.TypeList;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.FileFailures;
import org.nabla.io.reading.table.EndTitles;
import org.nabla.io.reading.table.Grid;
import org.nabla.io.text.CsvText;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** The list of types as a table that the user can edit, and apply to another file. */
public final class TypeTable {
    public static final String READ_AS = "read_as";

    /** The user decides the first four. */
    private static final List<String> TITLES = List.of(
            "name",
            READ_AS,
            "reversed",
            "counts_as",
            "edges",
            "joins",
            "since",
            "suggested_as",
            "suggested_reversed",
            "why");

    private final Path file;
    private final List<TypeRows.Row> rows = new ArrayList<>();

    /** The words that have to occur in the network or among the answers, each with its place in the table. */
    private final Map<String, String> typedByHand = new LinkedHashMap<>();

    private TypeTable(Path file, Grid grid) {
        this.file = file;
        List<String> titles = titles(grid);
        Map<String, String> targets = new LinkedHashMap<>();
        Map<String, String> places = new HashMap<>();
        for (int line = 1; line < grid.size(); line++) {
            int at = line;
            UnaryOperator<String> cell = title -> titles.contains(EndTitles.word(title))
                    ? CsvText.restored(grid.cell(at, titles.indexOf(EndTitles.word(title))))
                    : "";
            TypeRows.Row row = row(cell, grid.place(line));
            if (places.put(row.name, grid.place(line)) != null) {
                throw refusal(grid.place(line), "twice", row.name);
            }
            rows.add(row);
            targets.putIfAbsent(row.readAs, grid.place(line));
            // A row with a count is one of ours, perhaps from a release that had more types.
            if (cell.apply("edges").isEmpty() && row.standing != TypeRows.Standing.NEW) {
                typedByHand.put(row.name, grid.place(line));
            }
        }
        typedByHand.keySet().removeAll(targets.keySet());
        targets.keySet().removeIf(target -> target.isEmpty() || places.containsKey(target));
        typedByHand.putAll(targets);
    }

    private static List<String> titles(Grid grid) {
        return grid.size() == 0
                ? List.of()
                : grid.row(0).stream().map(EndTitles::word).collect(toList());
    }

    private static boolean hasTitles(Grid grid) {
        return titles(grid).containsAll(List.of("name", EndTitles.word(READ_AS)));
    }

    private TypeRows.Row row(UnaryOperator<String> cell, String place) {
        TypeRows.Row row = new TypeRows.Row(cell.apply("name"));
        if (row.name.isEmpty()) {
            throw refusal(place, "noName", "");
        }
        row.readAs = cell.apply(READ_AS);
        String reversed = cell.apply("reversed");
        row.reversed = reversed.matches("(?i)yes|true");
        if (!row.reversed && !reversed.matches("(?i)no|false|")) {
            throw refusal(place, "notYes", reversed);
        }
        String standing = TypeValues.key(cell.apply("counts_as"));
        if (standing.isEmpty()) {
            row.standing = usualStanding(row.name);
        } else {
            row.standing = Arrays.stream(TypeRows.Standing.values())
                    .filter(some -> TypeValues.key(some.word()).equals(standing))
                    .findFirst()
                    .orElseThrow(() -> refusal(place, "noStanding", cell.apply("counts_as")));
        }
        return row;
    }

    private UnusableInputException refusal(String place, String key, String word) {
        return unusable("TypeTable.refusal", file.getFileName(), place, say("TypeTable." + key, Words.quote(word)));
    }

    public static TypeTable read(Path file, Work work) {
        return FileFailures.naming(file, () -> new NetworkSource(file, null).sheets(work)).values().stream()
                .filter(TypeTable::hasTitles)
                .findFirst()
                .map(grid -> new TypeTable(file, grid))
                .orElseThrow(() -> unusable("TypeTable.noTitles", file));
    }

    /** Whether the cells are a list of types in which somebody has decided more than the defaults would. */
    public static boolean holdsDecisions(Path file, Grid grid) {
        return hasTitles(grid)
                && new TypeTable(file, grid)
                        .rows.stream()
                                .anyMatch(row -> row.reversed
                                        || (!row.readAs.isEmpty()
                                                && !TypeValues.key(row.readAs).equals(TypeValues.key(row.name)))
                                        || row.standing != usualStanding(row.name));
    }

    public TypeList list() {
        return TypeRows.list(rows);
    }

    /** What an earlier list said about the words that this table has no row for, and then this table's own. */
    public TypeList over(TypeList earlier) {
        Set<String> said = rows.stream().map(row -> row.name).collect(toSet());
        Function<Collection<String>, List<String>> rest =
                words -> words.stream().filter(word -> !said.contains(word)).collect(toList());
        Map<String, String> readAs = new TreeMap<>(earlier.readAs);
        readAs.keySet().removeAll(said);
        return new TypeList(
                        null,
                        rest.apply(earlier.noLabel),
                        readAs,
                        rest.apply(earlier.reversed),
                        rest.apply(earlier.newTypes),
                        false)
                .and(list());
    }

    /** Refuses a word that somebody has typed into the table, and that is in use nowhere. */
    public void check(Predicate<String> isInUse) {
        typedByHand.forEach((word, place) -> {
            if (!isInUse.test(word)) {
                throw refusal(place, "unknown", word);
            }
        });
    }

    /** The titles, and then a line for each row. */
    public static List<List<String>> cells(TypeOverview overview, List<TypeRows.Row> rows) {
        Map<String, Suggestion> offers =
                overview.suggestions().stream().collect(toMap(offer -> offer.name, offer -> offer));
        List<List<String>> lines = new ArrayList<>(List.of(TITLES));
        for (TypeRows.Row row : rows) {
            Optional<Suggestion> offer = Optional.ofNullable(offers.get(row.name));
            lines.add(List.of(
                    row.name,
                    row.readAs,
                    row.reversed ? "yes" : "",
                    row.readAs.isEmpty() ? row.standing.word() : "",
                    overview.types().recorded().getOrDefault(row.name, 0).toString(),
                    overview.usualJoin(row.name),
                    overview.since(row.name).orElse(""),
                    offer.map(some -> some.readAs).orElse(""),
                    offer.filter(some -> some.reversed).isPresent() ? "yes" : "",
                    offer.map(some -> some.why).orElse("")));
        }
        return lines;
    }

    private static TypeRows.Standing usualStanding(String word) {
        return TypeValues.saysNobodyKnows(word) ? TypeRows.Standing.NO_LABEL : TypeRows.Standing.KNOWN;
    }
}
