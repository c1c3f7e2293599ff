package org.nabla.plugin.statistics;

import java.util.Optional;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.filter.DTopFilterBuilder;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.openide.util.Lookup;

/** Keeps Gephi's active filter in step with new scores. */
final class FoundFilter {
    private FoundFilter() {}

    /** Refreshes an active filter of ours, or switches one on if that was asked for. Returns whether it shows just the edges found. */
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
