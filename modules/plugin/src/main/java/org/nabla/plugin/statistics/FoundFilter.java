package org.nabla.plugin.statistics;

import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.result.Result;
import org.nabla.core.novelty.Assumption;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.filter.DTopFilterBuilder;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.view.ActiveFilter;
import org.nabla.plugin.view.GroupFilter;
import org.openide.util.Lookup;

/** Keeps Gephi's active filter in step with new scores. */
final class FoundFilter {
    private FoundFilter() {}

    /**
     * Refreshes an active filter of ours, or switches one on if that was asked for. Returns whether it shows just
     * the edges found.
     */
    static boolean update(GraphModel model, Result result, Score score) {
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        if (filters == null || !Workspaces.isCurrent(model)) {
            return false;
        }
        Query active = ActiveFilter.active().orElse(null);
        if (result.settings().filterToFound()
                && (active == null ? !filters.getModel().isSelecting() : isOursAlone(active))) {
            ActiveFilter.returnTo(result.foundCount(score) > 0 ? keepingFound(score) : null);
            return result.foundCount(score) > 0;
        }
        if (active != null
                && (active.getQueries(DTopFilter.class).length > 0 || active.getFilter() instanceof GroupFilter)) {
            ActiveFilter.returnTo(active);
        }
        return false;
    }

    /** Whether what is visible is only our own view of the last result, and no choice of the user's. */
    static boolean hidesEdges(GraphModel model) {
        return Workspaces.isCurrent(model)
                && Lookup.getDefault().lookup(FilterController.class) != null
                && ActiveFilter.active().filter(FoundFilter::isOursAlone).isPresent();
    }

    private static boolean isOursAlone(Query query) {
        return (query.getFilter() instanceof DTopFilter || query.getFilter() instanceof GroupFilter)
                && query.getDescendantsAndSelf().length == 1;
    }

    private static Query keepingFound(Score score) {
        String keep = (score == Score.NABLA ? DTopFilter.Keep.D_TOP : DTopFilter.Keep.FALSE_DISCOVERY_RATE).name();
        Query query = ActiveFilter.query(
                DTopFilterBuilder.class,
                filter -> filter instanceof DTopFilter
                        && ((DTopFilter) filter).getKeep().equals(keep)
                        && ((DTopFilter) filter).getRate() == Assumption.FALSE_DISCOVERY_RATE,
                filter -> {
                    ((DTopFilter) filter).setKeep(keep);
                    ((DTopFilter) filter).setScore(score.name());
                });
        ActiveFilter.rename(query, ((DTopFilter) query.getFilter()).keeps());
        return query;
    }
}
