package org.nabla.plugin.gephi.view;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.view.GroupFilter;
import org.openide.util.Lookup;

/** Narrows the Overview to one group of edges, and widens it again. It works on the current workspace. */
public final class Focus {
    private Focus() {}

    private static FilterController filters() {
        return Lookup.getDefault().lookup(FilterController.class);
    }

    /** A query of this kind that is already in the list, or else a new one. No query of the user's is altered. */
    public static Query query(Class<? extends FilterBuilder> builder, Predicate<Filter> fits, Consumer<Filter> setUp) {
        Query query = Arrays.stream(filters().getModel().getQueries())
                .filter(listed -> listed.getDescendantsAndSelf().length == 1 && fits.test(listed.getFilter()))
                .findFirst()
                .orElse(null);
        if (query != null) {
            setUp.accept(query.getFilter());
            return query;
        }
        Query made = filters()
                .createQuery(Lookup.getDefault().lookupAll(FilterBuilder.class).stream()
                        .filter(builder::isInstance)
                        .findFirst()
                        .orElseThrow());
        setUp.accept(made.getFilter());
        filters().add(made);
        return made;
    }

    /** Returns what the user has to switch on by hand, if anything. */
    public static Optional<String> show(EdgeGroup group) {
        stop();
        filters().filterVisible(query(GroupFilter.Builder.class, GroupFilter.class::isInstance, filter -> {
            ((GroupFilter) filter).setKind(group.kind().name());
            ((GroupFilter) filter).setValue(group.value());
        }));
        return Stream.of(ViewSwitch.NODE_NAMES, ViewSwitch.STEADY_NAMES, ViewSwitch.SMALL_NAMES)
                .map(ViewSwitch::turnOn)
                .collect(toList())
                .stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The active query, if the graph is filtered. */
    public static Optional<Query> active() {
        FilterModel state = filters().getModel();
        return state != null && state.isFiltering() ? Optional.ofNullable(state.getCurrentQuery()) : Optional.empty();
    }

    /** Goes back to an earlier query, or to the whole graph. */
    public static void returnTo(@Nullable Query earlier) {
        stop();
        if (earlier != null
                && !(earlier.getFilter() instanceof GroupFilter)
                && Arrays.asList(filters().getModel().getQueries()).contains(earlier)) {
            filters().filterVisible(earlier);
        }
    }

    /** Gephi ignores a request for the query that is already active, so each change starts here. */
    private static void stop() {
        try {
            filters().filterVisible(null);
        } catch (IllegalThreadStateException e) {
            // Gephi starts its refresher here and on its filter thread, unguarded. The view has been reset all the
            // same.
        }
    }
}
