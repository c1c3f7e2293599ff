package org.nabla.analysis.types;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.TypeList;
import org.nabla.io.text.TypeValues;

/** The list of types as the user edits it, in a file or in the window: a row for each word. */
public final class TypeRows {
    /** What a type counts as. */
    public enum Standing {
        KNOWN,
        NEW,
        NO_LABEL;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** What is decided about one word. */
    public static final class Row {
        public final String name;

        /** Empty for a word that is a type of its own. */
        public String readAs = "";

        public boolean reversed;

        /** It counts only for a type of its own. */
        public Standing standing = Standing.KNOWN;

        public Row(String name) {
            this.name = name;
        }
    }

    private TypeRows() {}

    /** Every word of the file, the commonest first, with the defaults spelt out. Then the list's other words. */
    public static List<Row> of(TypeOverview overview) {
        EdgeTypes types = overview.types();
        TypeList list = types.list();
        Set<String> fresh = list.newTypes.stream().map(types::readAs).collect(toSet());
        Set<String> noLabel = list.noLabel.stream().map(types::readAs).collect(toSet());
        Stream<String> others = Stream.of(list.readAs.keySet(), list.readAs.values(), list.newTypes, list.noLabel)
                .flatMap(Collection::stream)
                .filter(word -> !types.isRecorded(word));
        return Stream.of(types.recorded().keySet().stream(), types.counts().keySet().stream(), others)
                .flatMap(words -> words)
                .distinct()
                .map(word -> {
                    Row row = new Row(word);
                    String type = types.readAs(word);
                    row.readAs = type.equals(word) ? "" : type;
                    row.reversed = types.isReversed(word);
                    if (fresh.contains(type)) {
                        row.standing = Standing.NEW;
                    } else if (types.counts().containsKey(type) ? !overview.isKnown(type) : noLabel.contains(type)) {
                        row.standing = Standing.NO_LABEL;
                    }
                    // The list turns a word's edges once more if the type that it is read as is turned.
                    row.reversed ^= !row.readAs.isEmpty() && types.isReversed(type);
                    return row;
                })
                .collect(toList());
    }

    /** The list that says just this. A circle of renames is refused. */
    public static TypeList list(List<Row> rows) {
        Map<String, String> readAs = new TreeMap<>();
        rows.stream().filter(row -> !row.readAs.isEmpty()).forEach(row -> readAs.put(row.name, row.readAs));
        List<Row> own = rows.stream()
                .filter(row -> TypeList.renamed(row.name, readAs).equals(row.name))
                .collect(toList());
        Map<String, Long> spellings = own.stream().collect(groupingBy(row -> TypeValues.key(row.name), counting()));
        Set<String> ofOthers = rows.stream()
                .filter(row -> !row.readAs.isEmpty()
                        && !TypeValues.key(TypeList.renamed(row.name, readAs)).equals(TypeValues.key(row.name)))
                .map(row -> TypeValues.key(row.name))
                .collect(toSet());
        own.stream()
                .filter(row -> spellings.getOrDefault(TypeValues.key(row.name), 0L) > 1
                        || ofOthers.contains(TypeValues.key(row.name))
                        || (row.standing != Standing.NO_LABEL && TypeValues.saysNobodyKnows(row.name)))
                .forEach(row -> readAs.put(row.name, row.name));
        return new TypeList(
                null,
                names(own, row -> row.standing == Standing.NO_LABEL),
                readAs,
                names(rows, row -> row.reversed),
                names(own, row -> row.standing == Standing.NEW),
                false);
    }

    private static List<String> names(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).map(row -> row.name).collect(toList());
    }
}
