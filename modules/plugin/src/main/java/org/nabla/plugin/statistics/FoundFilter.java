package org.nabla.plugin.statistics;

import java.lang.reflect.Method;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.filter.DTopFilterBuilder;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** Keeps Gephi's active filter in step with new scores. */
final class FoundFilter {
    private static final int AFTER_GEPHIS_REFRESH_MILLIS = 3500;

    private FoundFilter() {}

    /**
     * Refreshes an active filter of ours, or switches one on if that was asked for. Returns whether it shows just the
     * edges found.
     */
    static boolean update(GraphModel model, Outcome outcome, Score score) {
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        if (filters == null || !Workspaces.currentModel().equals(Optional.of(model))) {
            return false;
        }
        FilterModel state = filters.getModel();
        Query active = state.isFiltering() ? state.getCurrentQuery() : null;
        boolean free = active == null ? !state.isSelecting() : isOursAlone(active);
        if (outcome.settings.filterToFound() && free) {
            filters.filterVisible(null);
            if (outcome.foundCount(score) > 0) {
                filters.filterVisible(keepingFound(filters, score));
                restoreSettingsPanel(state.getWorkspace());
            }
            return outcome.foundCount(score) > 0;
        }
        if (active != null && active.getQueries(DTopFilter.class).length > 0) {
            // Gephi ignores a request for the query that is already active.
            filters.filterVisible(null);
            filters.filterVisible(active);
        }
        return false;
    }

    /** Soon after columns change, Gephi drops the selected query's settings panel until another query is selected. */
    private static void restoreSettingsPanel(Workspace workspace) {
        workspace.getLookup().lookupAll(Object.class).stream()
                .filter(part -> part.getClass().getSimpleName().equals("FilterUIModel"))
                .forEach(selection -> RequestProcessor.getDefault()
                        .post(
                                () -> SwingUtilities.invokeLater(() -> selectAgain(selection)),
                                AFTER_GEPHIS_REFRESH_MILLIS));
    }

    /** By reflection, because the class belongs to the desktop and has no API. */
    private static void selectAgain(Object selection) {
        try {
            Object query = selection.getClass().getMethod("getSelectedQuery").invoke(selection);
            Method select = selection.getClass().getMethod("setSelectedQuery", Query.class);
            select.invoke(selection, (Object) null);
            select.invoke(selection, query);
        } catch (ReflectiveOperationException e) {
            // The user can still select the query again.
        }
    }

    private static boolean isOursAlone(Query query) {
        return query.getFilter() instanceof DTopFilter && query.getDescendantsAndSelf().length == 1;
    }

    /** A query that does this already is used again, and no other is altered. */
    private static Query keepingFound(FilterController filters, Score score) {
        String keep = (score == Score.NABLA ? DTopFilter.Keep.D_TOP : DTopFilter.Keep.FALSE_DISCOVERY_RATE).name();
        for (Query query : filters.getModel().getQueries()) {
            if (isOursAlone(query)
                    && ((DTopFilter) query.getFilter()).getKeep().equals(keep)
                    && ((DTopFilter) query.getFilter()).getRate() == NoveltyScores.FALSE_DISCOVERY_RATE) {
                return query;
            }
        }
        Query query = filters.createQuery(registeredBuilder());
        ((DTopFilter) query.getFilter()).setKeep(keep);
        ((DTopFilter) query.getFilter()).setScore(score.name());
        filters.add(query);
        return query;
    }

    private static FilterBuilder registeredBuilder() {
        return Lookup.getDefault().lookupAll(FilterBuilder.class).stream()
                .filter(DTopFilterBuilder.class::isInstance)
                .findFirst()
                .orElseThrow();
    }
}
