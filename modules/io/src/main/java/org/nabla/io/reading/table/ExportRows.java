package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.text.Numbers;

/** What a database's export says about single rows: that they are no edge, repeat another, or point the other way. */
final class ExportRows {
    private final Grid grid;
    private final int negative;
    private final int causal;
    private final int role;
    private final int directional;
    private final int acting;
    private final Set<List<String>> seen = new HashSet<>();
    private final int change;
    private final DatabaseFormat export;
    private final boolean bothWays;
    private final @Nullable Pattern id;
    private long negatives;

    ExportRows(DatabaseFormat export, List<String> titles, Grid grid) {
        this.grid = grid;
        this.export = export;
        negative = Math.max(
                export.column("negative", titles),
                Indices.find(
                        titles.size(), -1, i -> EndTitles.word(titles.get(i)).matches("(is)?negated|negation")));
        change = export.column("change", titles);
        bothWays = export.fact("bothWays").isPresent();
        id = export.fact("id").map(Pattern::compile).orElse(null);
        causal = export.column("causal", titles);
        role = export.column("role", titles);
        directional = export.column("directional", titles);
        acting = export.column("acting", titles);
    }

    private boolean isTrue(int row, int column) {
        return column >= 0 && grid.cell(row, column).matches("(?i)t|true|1|y|yes");
    }

    private boolean isCausal(int row) {
        return causal >= 0 && grid.cell(row, causal).length() > 1;
    }

    /** To be asked once for each row, in order. */
    boolean keeps(int row, int source, int target) {
        if (isTrue(row, negative)) {
            negatives++;
            return false;
        }
        if (bothWays) {
            return seen.add(Stream.of(grid.cell(row, source), grid.cell(row, target))
                    .sorted()
                    .collect(toList()));
        } else if (acting < 0) {
            return !isRemoval(row);
        }
        List<String> action = new ArrayList<>(grid.row(row));
        if (isDirected(row).orElse(true)
                ? isReversed(row)
                : grid.cell(row, source).compareTo(grid.cell(row, target)) > 0) {
            Collections.swap(action, source, target);
        }
        if (acting < action.size()) {
            action.remove(acting);
        }
        return seen.add(action);
    }

    private boolean isRemoval(int row) {
        return change >= 0 && grid.cell(row, change).startsWith("-");
    }

    /** The id of an end, from a cell that may list several. */
    String end(String cell) {
        Matcher found = id == null ? null : id.matcher(cell);
        return found != null && found.lookingAt() ? found.group(1) : cell;
    }

    /** Adds what the export says about the edges, which came from these rows, beyond their own cells. */
    void complete(Draft draft, TIntArrayList rows, int source, int target) {
        export.fact("times").ifPresent(none -> draft.graphValues.put(EdgeTimes.COLUMNS, none));
        DraftColumn signs = export.fact("signs")
                .flatMap(title -> Draft.titled(draft.edgeColumns, title))
                .orElse(null);
        if (signs != null && !signs.values().allMatch(text -> text.matches("[-+]?1"))) {
            IntStream.range(0, rows.size())
                    .forEach(edge -> draft.edgeColumn("weight").set(edge, signs.get(edge)));
            signs.replaceAll(text -> {
                if (Numbers.isZero(text)) {
                    return "";
                }
                return text.startsWith("-") ? "negative" : "positive";
            });
        }
        Map<List<String>, Integer> latest = new HashMap<>();
        // The time follows the change, and the rows need not be in its order.
        IntStream.range(0, change < 0 ? 0 : grid.size())
                .filter(row -> Numbers.isNumber(grid.cell(row, change + 1)) && !grid.isRemark(row))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> DraftColumn.number(grid.cell(row, change + 1))))
                .forEachOrdered(row -> {
                    List<String> pair = Arrays.asList(grid.cell(row, source), grid.cell(row, target));
                    if (grid.row(0).contains("sym")) {
                        Collections.sort(pair);
                    }
                    Integer edge = isRemoval(row) ? latest.remove(pair) : latest.put(pair, rows.binarySearch(row));
                    if (isRemoval(row) && edge != null && edge >= 0) {
                        draft.edgeColumn("terminus").set(edge, grid.cell(row, change + 1));
                    }
                });
    }

    boolean isReversed(int row) {
        return (acting >= 0 && isTrue(row, directional) && !isTrue(row, acting))
                || (isCausal(row) && grid.cell(row, role).contains("regulator target"));
    }

    /** Empty where the export does not say. */
    Optional<Boolean> isDirected(int row) {
        if (isCausal(row)) {
            return Optional.of(true);
        }
        return directional >= 0 ? Optional.of(isTrue(row, directional)) : Optional.empty();
    }

    Optional<String> note() {
        return negatives == 0 ? Optional.empty() : Optional.of(say("ExportRows.negatives", negatives));
    }
}
