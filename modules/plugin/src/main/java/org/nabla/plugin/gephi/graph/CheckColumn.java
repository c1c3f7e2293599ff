package org.nabla.plugin.gephi.graph;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.DataColumn;
import org.nabla.plugin.settings.DetectionSettings;

/** The column checked_type, which keeps the user's answers so that they are saved with the project. */
public final class CheckColumn {
    private CheckColumn() {}

    public static @Nullable Column in(GraphModel model) {
        return Arrays.stream(model.getEdgeTable().toArray())
                .filter(column -> DataColumn.CHECKED.equalsIgnoreCase(column.getTitle()))
                .findFirst()
                .orElse(null);
    }

    /** Adding the column takes the write lock, and so waits for any statistic that is running. */
    public static Column provide(GraphModel model) {
        if (in(model) == null) {
            Locks.writing(model, () -> {
                if (in(model) == null) {
                    model.getEdgeTable()
                            .addColumn(DataColumn.CHECKED, DataColumn.CHECKED, String.class, Origin.DATA, null, false);
                }
            });
            DataLaboratory.showNewColumns(model);
        }
        return requireNonNull(in(model));
    }

    /** Whether no column of that name stands in the way that cannot hold the answers. */
    public static boolean fits(GraphModel model) {
        Column column = in(model);
        return column == null
                || (column.getTypeClass() == String.class
                        && !ScoreColumns.in(model)
                                .lastRun()
                                .map(DetectionSettings::typeColumn)
                                .equals(Optional.of(column.getId())));
    }

    public static void check(GraphModel model) {
        if (!fits(model)) {
            throw unusable("CheckColumn.titleTaken");
        }
    }

    /** An empty text takes an answer back. Once the column exists, this needs no lock. */
    public static void write(GraphModel model, Map<Edge, String> answers) {
        if (!answers.isEmpty()) {
            check(model);
            Column column = provide(model);
            answers.forEach((edge, answer) -> edge.setAttribute(column, answer.isEmpty() ? null : answer));
        }
    }
}
