package org.nabla.plugin.importer;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The row of an edge table that names its columns, two of which are the ends of the edges. */
final class TableHeader {
    /** Pairs of names, with letter case, spaces and punctuation removed. */
    private static final String ENDS = "source:target from:to src:dst src:tgt src:dest source:destination "
            + "origin:destination head:tail subject:object "
            + "ego:alter sender:receiver sender:recipient regulator:target tf:target bait:prey start:end u:v";

    private static final List<String> SUFFIXES = List.of("", "id", "node", "name", "label");

    final List<String> names;
    final int source;
    final int target;

    private TableHeader(List<String> names, int source, int target) {
        this.names = names;
        this.source = source;
        this.target = target;
    }

    /** Empty if the row is no header. */
    static Optional<TableHeader> of(List<String> cells) {
        List<String> words = cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                .collect(toList());
        for (String pair : ENDS.split(" ", -1)) {
            for (String suffix : SUFFIXES) {
                int source = words.indexOf(pair.substring(0, pair.indexOf(':')) + suffix);
                int target = words.indexOf(pair.substring(pair.indexOf(':') + 1) + suffix);
                if (source >= 0 && target >= 0) {
                    return Optional.of(new TableHeader(cells, source, target));
                }
            }
        }
        for (int source = 0; source < words.size(); source++) {
            // Only these words, since "n1" and "n2" could as well be the first edge of a table without a header.
            String word = words.get(source);
            if (word.matches("(node|vertex|gene|protein|interactor|actor)[1a]")) {
                int target = words.indexOf(word.substring(0, word.length() - 1) + (word.endsWith("1") ? "2" : "b"));
                if (target >= 0) {
                    return Optional.of(new TableHeader(cells, source, target));
                }
            }
        }
        return Optional.empty();
    }
}
