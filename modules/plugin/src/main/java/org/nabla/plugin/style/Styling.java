package org.nabla.plugin.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.Workspace;
import org.nabla.analysis.figure.ColourBy;
import org.nabla.analysis.figure.EdgeStyle;
import org.nabla.plugin.gephi.graph.GraphColumns;
import org.nabla.plugin.gephi.graph.GraphScores;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.view.Desktop;
import org.nabla.plugin.view.ViewSwitch;
import org.openide.util.Lookup;

/** Styles a graph by its scores. {@link OriginalColours} takes that back. */
public final class Styling {
    static final String STYLE = "org.nabla.style";
    /** More edges than this would merge into one blot when thickened. */
    private static final int MOST_THICK_EDGES = 2000;

    /** In so small a graph a find is often one edge, which gets the most that Gephi's slider gives. */
    private static final int MOST_THICKEST_EDGES = 300;

    private Styling() {}

    /** What our colours show at present; empty if the user's own are in place. */
    public static Optional<ColourBy> current(GraphModel model) {
        List<String> stored = GraphColumns.texts(model, STYLE);
        return Arrays.stream(ColourBy.values())
                .filter(by -> stored.contains(by.name()) && by.isAvailable(ScoreColumns.in(model)::has))
                .findFirst();
    }

    /** Returns what the user has to switch on by hand, if anything. */
    public static List<String> paint(GraphModel model, ColourBy by) {
        OriginalColours.remember(model);
        colour(model, by);
        // An array, since exports carry only text attributes and the file's colours are then its own.
        model.getGraph().setAttribute(STYLE, new String[] {by.name()});
        return show(model);
    }

    /** Brings our colours in line with the columns, if they are in place. */
    public static void repaint(GraphModel model) {
        current(model).ifPresent(by -> colour(model, by));
    }

    private static void colour(GraphModel model, ColourBy by) {
        EdgeStyle<Edge> style = GraphScores.style(model, by);
        Arrays.stream(model.getGraph().getEdges().toArray()).forEach(edge -> edge.setColor(style.colour(edge)));
    }

    /**
     * Sets the switches without which the colours do not show. Returns what the user has to do by hand, if anything.
     */
    public static List<String> show(GraphModel model) {
        List<String> advice = new ArrayList<>();
        Workspaces.of(model).ifPresent(workspace -> {
            reveal(workspace).ifPresent(advice::add);
            preview(workspace).ifPresent(ScoreThickness::enable);
        });
        thicken(model).ifPresent(advice::add);
        return advice;
    }

    /** Gephi's hairlines break up on the screen. Returns what the user has to do by hand, if anything. */
    public static Optional<String> thicken(GraphModel model) {
        if (model.getGraph().getEdgeCount() > MOST_THICK_EDGES || !Workspaces.isCurrent(model)) {
            return Optional.empty();
        }
        Optional<String> advice = ViewSwitch.THICK_EDGES.turnOn();
        if (model.getGraph().getEdgeCount() <= MOST_THICKEST_EDGES) {
            ViewSwitch.THICK_EDGES.set("10.0");
        }
        return advice;
    }

    /** Gephi hides edges' own colours until it is told to use them. */
    public static Optional<String> reveal(Workspace workspace) {
        preview(workspace)
                .ifPresent(preview -> preview.getProperties()
                        .putValue(PreviewProperty.EDGE_COLOR, new EdgeColor(EdgeColor.Mode.ORIGINAL)));
        return workspace.equals(Workspaces.projects().getCurrentWorkspace())
                ? ViewSwitch.OWN_COLOURS.turnOn()
                : Optional.empty();
    }

    static Optional<PreviewModel> preview(Workspace workspace) {
        Desktop.startPreview();
        return Optional.ofNullable(Lookup.getDefault().lookup(PreviewController.class))
                .map(previews -> previews.getModel(workspace));
    }
}
