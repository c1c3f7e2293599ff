package org.nabla.io.network;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WordLists;

/** Finds the place where edges keep their type: a column, the built-in Label, or Kind. */
public final class TypeColumns {
    /** More distinct values than this are ids or notes, unless they repeat under a title that suggests types. */
    public static final int MOST_TYPES = 1000;

    private static final int LIKELY = 3;
    private static final int FEW = 4;
    private static final int NEVER = Integer.MAX_VALUE;

    private static final List<String> TYPE_WORDS = WordLists.of("typeTitles");
    private static final List<String> LIKELY_WORDS = WordLists.of("likelyTypeTitles");

    private TypeColumns() {}

    public static boolean isTypeWord(String word) {
        return TYPE_WORDS.contains(word) || LIKELY_WORDS.contains(word);
    }

    /** By title or id. Where names repeat, an exact match and a place that holds values come first. */
    public static Optional<DataColumn> find(Network network, String name) {
        String wanted = TypeValues.trim(name);
        return network.edgeColumns().stream()
                .filter(column -> column.isNamed(wanted))
                .min(Comparator.comparing((DataColumn column) -> column.distinct(1) == 0)
                        .thenComparing(column -> !column.id().equals(wanted))
                        .thenComparing(column -> !column.title().equals(wanted)));
    }

    /** A number that is no title counts the edge columns from 1. */
    public static DataColumn named(Network network, String name) {
        List<DataColumn> all = network.edgeColumns();
        return find(network, name)
                .or(() -> name.matches("[1-9]\\d{0,3}")
                        ? all.stream().skip(Long.parseLong(name) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> unusable("TypeColumns.unknownColumn", name, titles(all)));
    }

    /** The places whose values could be types, the likeliest first. */
    public static List<DataColumn> candidates(Network network) {
        return network.edgeColumns().stream()
                .filter(column -> {
                    int rank = rank(network, column);
                    int most = Math.max(MOST_TYPES, rank <= LIKELY ? network.edgeCount() / 2 : 0);
                    if (rank == NEVER) {
                        return false;
                    }
                    int distinct = column.distinct(rank <= 0 ? 1 : most);
                    return distinct > 0 && distinct <= most;
                })
                .sorted(Comparator.comparingInt(column -> rank(network, column)))
                .collect(toList());
    }

    /** The place whose title, or the import, says that it holds the types. */
    public static Optional<DataColumn> evident(Network network) {
        return network.edgeColumns().stream()
                .filter(column -> rank(network, column) <= LIKELY && column.distinct(1) > 0)
                .min(Comparator.comparingInt(column -> rank(network, column)));
    }

    /** The named place or, without a name, the one candidate that is likelier than all others. */
    public static DataColumn choose(Network network, @Nullable String name) {
        if (name != null) {
            return named(network, name);
        }
        List<DataColumn> candidates = candidates(network);
        if (candidates.isEmpty()) {
            throw unusable("TypeColumns.noTypeColumn");
        }
        if (candidates.size() > 1 && rank(network, candidates.get(0)) == rank(network, candidates.get(1))) {
            throw unusable("TypeColumns.ambiguousTypeColumn", titles(candidates));
        }
        DataColumn first = candidates.get(0);
        if (rank(network, first) >= 0
                && first.distinct(1) == 1
                && IntStream.range(0, first.rows()).allMatch(row -> first.cell(row) != null)) {
            candidates.stream()
                    .skip(1)
                    .filter(other -> rank(network, other) <= LIKELY + 1
                            && other.type() == String.class
                            && other.distinct(1) > 1
                            && 2 * other.distinct(other.rows()) <= other.rows())
                    .findFirst()
                    .ifPresent(other -> {
                        throw unusable("TypeColumns.constantType", first.title(), other.title());
                    });
        }
        return first;
    }

    private static List<String> titles(List<DataColumn> columns) {
        return columns.stream().map(DataColumn::title).collect(toList());
    }

    private static int rank(Network network, DataColumn column) {
        String word = column.word();
        if (column.title().equalsIgnoreCase(network.suggestedTypeColumn())) {
            return -1;
        } else if (TYPE_WORDS.contains(word)) {
            return 0;
        } else if (word.equals("kind")) {
            return 1;
        } else if (word.equals("label")) {
            // Drawings are labelled with lengths and weights as often as with types.
            return IntStream.range(0, Math.min(column.rows(), MOST_TYPES))
                                    .allMatch(row ->
                                            TypeValues.text(column.cell(row)).matches("-?[\\d.]+"))
                            && column.distinct(FEW) > FEW
                    ? 5
                    : 2;
        } else if (LIKELY_WORDS.contains(word)) {
            return LIKELY;
        } else if (word.matches("originalid|unreadweight")
                || word.matches(".*colou?r")
                || column.id().equals("weight")
                || network.times().comesFrom(column)
                || column.isNablasOwn(network.edgeColumns())
                || column.type() == Double.class
                || column.type() == Float.class) {
            return NEVER;
        }
        return Number.class.isAssignableFrom(column.type()) || word.equals("truth") ? 5 : 4;
    }
}
