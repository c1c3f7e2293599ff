package org.nabla.plugin.view;

import java.awt.event.HierarchyEvent;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.Filter;
import org.nabla.plugin.gephi.graph.Workspaces;

/**
 * Soon after columns change, Gephi drops the selected filter's settings panel until another filter is selected. This
 * notices the panel's removal, and selects the filter again.
 */
public final class FilterSettingsKeeper {
    private static final Map<Filter, Object> LATEST = new WeakHashMap<>();

    private FilterSettingsKeeper() {}

    /** Call it on the UI thread. */
    public static JPanel keep(Filter filter, JPanel panel) {
        Object ticket = new Object();
        LATEST.put(filter, ticket);
        panel.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.PARENT_CHANGED) != 0 && panel.getParent() == null) {
                SwingUtilities.invokeLater(() -> {
                    if (ticket.equals(LATEST.get(filter))) {
                        selectAgain(filter);
                    }
                });
            }
        });
        return panel;
    }

    private static void selectAgain(Filter filter) {
        Stream.ofNullable(Workspaces.projects().getCurrentWorkspace())
                .flatMap(workspace -> workspace.getLookup().lookupAll(Object.class).stream())
                .filter(part -> part.getClass().getSimpleName().equals("FilterUIModel"))
                .forEach(selection -> Desktop.attempt(() -> {
                    Object query = Desktop.call(selection, "getSelectedQuery");
                    if (query instanceof Query && filter.equals(((Query) query).getFilter())) {
                        Desktop.call(selection, "setSelectedQuery", (Object) null);
                        Desktop.call(selection, "setSelectedQuery", query);
                    }
                    return query;
                }));
    }
}
