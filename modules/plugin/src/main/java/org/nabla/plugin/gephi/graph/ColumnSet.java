package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** Columns of ours that are found, made and removed together. Changes need the graph's write lock. */
final class ColumnSet {
    private static final int MOST_SUFFIXES = 20;

    private final Table table;
    private final List<String> names;
    private final List<Class<?>> types;
    private List<Column> columns = List.of();

    ColumnSet(Table table, List<ScoreColumn> family) {
        this.table = table;
        names = family.stream().map(ScoreColumn::title).collect(toList());
        types = family.stream().map(ScoreColumn::type).collect(toList());
        Column[] all = table.toArray();
        for (int number = MOST_SUFFIXES; number >= 1 && columns.isEmpty(); number--) {
            List<String> titles = titles(number);
            List<Column> found = IntStream.range(0, names.size())
                    .boxed()
                    .flatMap(i -> Arrays.stream(all)
                            .filter(column -> titles.get(i).equalsIgnoreCase(column.getTitle())
                                    && column.getTypeClass() == types.get(i))
                            .limit(1))
                    .collect(toList());
            columns = found.size() == names.size() ? found : columns;
        }
    }

    private List<String> titles(int number) {
        return names.stream()
                .map(name -> number == 1 ? name : name + "_" + number)
                .collect(toList());
    }

    private boolean isTaken(String name) {
        return table.hasColumn(name)
                || Arrays.stream(table.toArray()).anyMatch(column -> name.equalsIgnoreCase(column.getTitle()));
    }

    List<Column> columns() {
        return columns;
    }

    @Nullable
    Column get(ScoreColumn column) {
        return columns.isEmpty() ? null : columns.get(names.indexOf(column.title()));
    }

    void remove() {
        columns.forEach(table::removeColumn);
        columns = List.of();
    }

    /** Columns that exist are kept, because rankings and filters refer to them. */
    void provide(List<String> notes) {
        if (columns.isEmpty() || !columns.get(0).getId().equals(columns.get(0).getTitle())) {
            remove();
            List<String> free = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(this::titles)
                    .filter(titles -> titles.stream().noneMatch(this::isTaken))
                    .findFirst()
                    .orElseThrow();
            // Without an index, which would take seconds to build for a million distinct scores.
            columns = IntStream.range(0, free.size())
                    .mapToObj(i -> table.addColumn(free.get(i), free.get(i), types.get(i), Origin.DATA, null, false))
                    .collect(toList());
        }
        if (!columns.get(0).getId().equals(names.get(0))) {
            notes.add(Texts.of(
                    ColumnSet.class,
                    "titleTaken",
                    Words.quote(names),
                    Words.quote(columns.stream().map(Column::getId).collect(toList()))));
        }
    }
}
