package org.nabla.plugin.gephi.graph;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;

/**
 * The Data Laboratory lists a new column only when it is next shown, and a project saved before that hides the column.
 */
final class DataLaboratory {
    private DataLaboratory() {}

    static void showNewColumns(GraphModel model) {
        Workspaces.of(model).stream()
                .flatMap(workspace -> workspace.getLookup().lookupAll(Object.class).stream())
                .filter(part -> part.getClass().getSimpleName().equals("DataTablesModel"))
                .forEach(tables -> {
                    for (String table : List.of("getNodeAvailableColumnsModel", "getEdgeAvailableColumnsModel")) {
                        try {
                            Object columns = tables.getClass().getMethod(table).invoke(tables);
                            columns.getClass()
                                    .getMethod("syncronizeTableColumns")
                                    .invoke(columns);
                        } catch (ReflectiveOperationException e) {
                            Logger.getLogger(DataLaboratory.class.getName())
                                    .log(Level.FINE, "This Gephi lists its columns otherwise", e);
                        }
                    }
                });
    }
}
