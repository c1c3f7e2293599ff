package org.nabla.plugin.view;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.api.Range;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.util.Lookup;

/** Narrows the Overview to one group of edges, and widens it again. It works on the current workspace. */
public final class ActiveFilter {
    private static final String PREFIX = "Nabla: ";

    private ActiveFilter() {}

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
    public static Optional<String> show(EdgeGroup group, String title, boolean crowded) {
        stop();
        Query query = query(GroupFilter.Builder.class, GroupFilter.class::isInstance, filter -> {
            ((GroupFilter) filter).setKind(group.kind().name());
            ((GroupFilter) filter).setValue(group.value());
        });
        rename(query, title);
        filters().filterVisible(query);
        ViewSwitch.thinOutNames(crowded);
        return showNames();
    }

    public static Optional<String> showNames() {
        return Stream.of(ViewSwitch.NODE_NAMES, ViewSwitch.STEADY_NAMES, ViewSwitch.SMALL_NAMES)
                .map(ViewSwitch::turnOn)
                .collect(toList())
                .stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    /**
     * Lets a query's entry in the Filters tab say what it keeps. The prefix also keeps Swing from taking it for HTML.
     */
    public static void rename(Query query, String keeps) {
        String name = PREFIX + keeps;
        if (!name.equals(query.getName())) {
            filters().rename(query, name);
        }
    }

    /** What a query keeps, such as "guild (Node): Predator", from the names and the plain settings of its filters. */
    public static String describe(Query query) {
        return Arrays.stream(query.getDescendantsAndSelf())
                .map(part -> Stream.concat(
                                Stream.of(part.getName().replaceAll("<[^>]*>", "")),
                                Stream.ofNullable(part.getFilter().getProperties())
                                        .flatMap(Arrays::stream)
                                        .map(FilterProperty::getValue)
                                        .flatMap(ActiveFilter::plainly))
                        .collect(joining(" ")))
                .collect(joining("; "));
    }

    private static Stream<String> plainly(@Nullable Object value) {
        if (value instanceof Range) {
            return Stream.of(((Range) value).getLowerBound() + " to " + ((Range) value).getUpperBound());
        } else if (value instanceof Collection) {
            return Stream.of(((Collection<?>) value)
                    .stream().map(String::valueOf).sorted().collect(joining(", ")));
        }
        return value instanceof String || value instanceof Number ? Stream.of(value.toString()) : Stream.empty();
    }

    /** Whether the query's name is one that {@link #rename} gave. */
    public static boolean hasOurName(Query query) {
        return query.getName().startsWith(PREFIX);
    }

    public static Stream<Query> queries() {
        return Stream.ofNullable(filters().getModel()).flatMap(state -> Arrays.stream(state.getQueries()));
    }

    /** The group that the Overview is narrowed to. */
    public static Optional<EdgeGroup> shown() {
        return active().map(Query::getFilter)
                .filter(GroupFilter.class::isInstance)
                .map(filter -> ((GroupFilter) filter).group());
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

    public static void activate(Query query) {
        stop();
        filters().filterVisible(query);
    }

    /** Gephi ignores a request for the query that is already the current one, so each change starts here. */
    private static void stop() {
        Workspaces.currentModel().ifPresent(Locks::awaitFree);
        try {
            filters().filterVisible(null);
        } catch (IllegalThreadStateException e) {
            // Gephi starts its refresher here and on its filter thread, unguarded. The view has been reset all the
            // same.
        }
    }
}
