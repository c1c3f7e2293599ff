package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.style.OriginalColours;
import org.nabla.plugin.view.ActiveFilter;
import org.nabla.plugin.view.Desktop;
import org.nabla.plugin.view.NodeNames;
import org.nabla.plugin.view.ViewSwitch;

/**
 * What the window does to the Overview of the current workspace. Each action returns what the user has to do by hand.
 */
public final class OverviewControl {
    private static final int MOST_NAMES = 50;

    private final GraphModel model;
    private @Nullable Query earlier;
    private boolean narrowed;

    public OverviewControl(GraphModel model) {
        this.model = model;
    }

    public GraphModel model() {
        return model;
    }

    /** Shows just this group, with its nodes' names. */
    public List<String> narrowTo(WorkspaceState.Listing listing) {
        rememberView();
        Set<Node> ends = Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(listing.group().members(model))
                .flatMap(edge -> Stream.of(edge.getSource(), edge.getTarget()))
                .collect(toSet());
        List<String> advice = ActiveFilter.show(listing.group(), listing.title(), ends.size() > MOST_NAMES).stream()
                .collect(toList());
        Desktop.fit(ends);
        return advice;
    }

    private void rememberView() {
        OriginalColours.remember(model);
        earlier = narrowed ? earlier : ActiveFilter.active().orElse(null);
        narrowed = true;
    }

    /** Goes back to what was shown before. */
    public List<String> widen() {
        if (ActiveFilter.shown().isPresent()
                || (narrowed && ActiveFilter.active().isEmpty())) {
            ActiveFilter.returnTo(earlier);
        }
        // A look remembered by an earlier release says nothing of this one.
        ViewSwitch.SELECTED_NAMES.set("false");
        EnumSet.range(ViewSwitch.NODE_NAMES, ViewSwitch.SELECTED_NAMES)
                .forEach(setting ->
                        OriginalColours.setting(model, setting.name()).ifPresent(setting::set));
        Desktop.fit(List.of(model.getGraph().getNodes().toArray()));
        narrowed = false;
        return List.of();
    }

    /** After a run, which may have set a filter of its own. */
    public List<String> startOver() {
        boolean hidesUsersFilter = narrowed && earlier != null && !(earlier.getFilter() instanceof DTopFilter);
        if (hidesUsersFilter && (isFoundFilterOn() || ActiveFilter.active().isEmpty())) {
            ActiveFilter.returnTo(earlier);
        }
        narrowed = narrowed && ActiveFilter.shown().isPresent();
        return widen();
    }

    /** Any edge may be asked about, so no filter may hide it. {@link #widen} brings the user's back. */
    public List<String> showAll() {
        rememberView();
        if (ActiveFilter.active().isPresent()) {
            ActiveFilter.returnTo(null);
        }

        return ActiveFilter.showNames().stream().collect(toList());
    }

    public List<String> centreOn(Edge edge) {
        ViewSwitch.nameOnlySelected();
        return Desktop.centreOn(edge) ? List.of() : List.of(say("OverviewControl.centreByHand"));
    }

    private static boolean isFoundFilterOn() {
        return ActiveFilter.active()
                .filter(query -> query.getDescendantsAndSelf().length == 1 && query.getFilter() instanceof DTopFilter)
                .isPresent();
    }

    /** Brings back the user's colours and view settings, and stops our filter. */
    public List<String> restore() {
        widen();
        NodeNames.restore(model);
        if (isFoundFilterOn()) {
            ActiveFilter.returnTo(null);
        }
        OriginalColours.restore(model);
        return List.of();
    }
}
