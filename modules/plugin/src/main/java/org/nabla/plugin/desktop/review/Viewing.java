package org.nabla.plugin.desktop.review;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.Texts;
import org.nabla.plugin.filter.DTopFilter;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.style.OwnLook;
import org.nabla.plugin.gephi.view.Desktop;
import org.nabla.plugin.gephi.view.Focus;
import org.nabla.plugin.gephi.view.NodeNames;
import org.nabla.plugin.gephi.view.ViewSwitch;
import org.nabla.plugin.view.GroupFilter;

/**
 * What the window does to the Overview of the current workspace. Each action returns what the user has to do by hand.
 */
public final class Viewing {
    private final GraphModel model;
    private @Nullable Query earlier;
    private boolean narrowed;

    public Viewing(GraphModel model) {
        this.model = model;
    }

    public boolean isOf(GraphModel other) {
        return model.equals(other);
    }

    /** Shows just this group, with its nodes' names. */
    public List<String> narrowTo(EdgeGroup group) {
        OwnLook.remember(model);
        earlier = narrowed ? earlier : Focus.active().orElse(null);
        narrowed = true;
        List<Edge> edges = Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(group.members(model))
                .collect(toList());
        NodeNames.showOnly(model, NodeNames.legible(edges));
        Desktop.fit(edges.stream()
                .flatMap(edge -> Stream.of(edge.getSource(), edge.getTarget()))
                .collect(toSet()));
        return Focus.show(group).stream().collect(toList());
    }

    /** Goes back to what was shown before. */
    public List<String> widen() {
        if (Focus.active()
                .filter(query -> query.getFilter() instanceof GroupFilter)
                .isPresent()) {
            Focus.returnTo(earlier);
        }
        if (NodeNames.restore(model)) {
            OwnLook.setting(model, ViewSwitch.NODE_NAMES.name()).ifPresent(ViewSwitch.NODE_NAMES::set);
            Desktop.fit(List.of(model.getGraph().getNodes().toArray()));
        }
        narrowed = false;
        return List.of();
    }

    public List<String> centreOn(Edge edge) {
        NodeNames.showOnly(model, new HashSet<>(List.of(edge.getSource(), edge.getTarget())));
        return Desktop.centreOn(edge) ? List.of() : List.of(Texts.of(Viewing.class, "centreByHand"));
    }

    /** Brings back the user's colours and view settings, and stops our filter. */
    public List<String> restore() {
        widen();
        if (Focus.active()
                .filter(query -> query.getDescendantsAndSelf().length == 1 && query.getFilter() instanceof DTopFilter)
                .isPresent()) {
            Focus.returnTo(null);
        }
        OwnLook.restore(model);
        return List.of();
    }
}
