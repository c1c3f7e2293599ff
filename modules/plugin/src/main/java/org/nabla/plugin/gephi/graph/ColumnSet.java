package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.ScoreColumn;

/**
 * Columns of ours that share a suffix, and are found, made and removed together. Changes need the graph's write lock.
 */
final class ColumnSet {

    private final Table table;
    private final List<ScoreColumn> members;
    private final Map<ScoreColumn, Column> columns = new EnumMap<>(ScoreColumn.class);
    private int number = 1;

    /**
     * {@code ours} are all columns that some run wrote. Of several sets, that with the highest suffix is the latest.
     */
    ColumnSet(Table table, List<ScoreColumn> members, List<Column> ours) {
        this.table = table;
        this.members = members;
        for (Column column : ours) {
            ScoreColumn member = ScoreColumn.titled(column.getTitle()).orElseThrow();
            String suffix = column.getTitle().substring(member.title().length());
            if (members.contains(member) && !member.mayBeEmpty() && !suffix.isEmpty()) {
                number = Math.max(number, Integer.parseInt(suffix.substring(1)));
            }
        }
        for (ScoreColumn member : members) {
            ours.stream()
                    .filter(column -> title(member).equalsIgnoreCase(column.getTitle()))
                    .findFirst()
                    .ifPresent(column -> columns.put(member, column));
        }
        if (columns.keySet().stream().allMatch(ScoreColumn::mayBeEmpty)) {
            columns.clear();
        }
    }

    private String title(ScoreColumn member) {
        return number == 1 ? member.title() : member.title() + "_" + number;
    }

    /** Whether a column of the user's has the member's title. */
    private boolean isTaken(ScoreColumn member) {
        return !columns.containsKey(member)
                && (table.hasColumn(title(member))
                        || Arrays.stream(table.toArray())
                                .anyMatch(column -> title(member).equalsIgnoreCase(column.getTitle())));
    }

    List<Column> columns() {
        return List.copyOf(columns.values());
    }

    @Nullable
    Column get(ScoreColumn column) {
        return columns.get(column);
    }

    /** The titles of the members that have no column. */
    Stream<String> leftOut() {
        return members.stream().filter(member -> !columns.containsKey(member)).map(this::title);
    }

    /** Forgets all its columns, and removes those that are not to be {@code kept}. */
    void remove(List<Column> kept) {
        columns.values().stream().filter(column -> !kept.contains(column)).forEach(table::removeColumn);
        columns.clear();
    }

    /** Leaves just the wanted members. Columns that exist are kept, because rankings and filters refer to them. */
    void provide(List<ScoreColumn> wanted, List<String> notes) {
        if (Collections.disjoint(wanted, members)) {
            remove(List.of());
            return;
        }
        if (members.stream().anyMatch(this::isTaken)
                || columns.values().stream().anyMatch(column -> !column.getId().equals(column.getTitle()))) {
            remove(List.of());
            number = 1;
            while (members.stream().anyMatch(this::isTaken)) {
                number++;
            }
        }
        for (ScoreColumn member : members) {
            if (wanted.contains(member)) {
                // Without an index, which would take seconds to build for a million distinct scores.
                columns.computeIfAbsent(
                        member,
                        missing ->
                                table.addColumn(title(member), title(member), member.type(), Origin.DATA, null, false));
            } else if (columns.containsKey(member)) {
                table.removeColumn(columns.remove(member));
            }
        }
        if (number > 1) {
            notes.add(say(
                    "ColumnSet.titleTaken",
                    columns.keySet().stream().map(ScoreColumn::title).collect(toList()),
                    columns.values().stream().map(Column::getId).collect(toList())));
        }
    }
}
