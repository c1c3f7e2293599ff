package org.nabla.plugin.style;

import java.awt.Color;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.Workspace;
import org.nabla.core.detection.Detection;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.openide.util.Lookup;

/** Paints known edges grey, unlabelled ones on a blue ramp, and the edges found orange. */
public final class ScoreColours {
    private static final int MOST_THICK_EDGES = 2000;

    private ScoreColours() {}

    /** Each scored edge's colour. The score must not be AUTO. */
    public static IntFunction<Color> of(Outcome outcome, Score score) {
        IntToDoubleFunction share = shareOfTop(outcome, score);
        return edge -> outcome.isFound(score, edge)
                ? Palette.FOUND
                : outcome.detection.isKnown(edge) ? Palette.muted() : Palette.ramp(share.applyAsDouble(edge));
    }

    /** Each edge's score as a share of the best unlabelled one. */
    public static IntToDoubleFunction shareOfTop(Outcome outcome, Score score) {
        Detection detection = outcome.detection;
        double top = Arrays.stream(detection.edges(edge -> !detection.isKnown(edge)))
                .mapToDouble(edge -> outcome.score(score, edge))
                .max()
                .orElse(0);
        return edge -> top == 0 ? 0 : outcome.score(score, edge) / top;
    }

    public static void paint(GraphModel model, Outcome outcome, Score score) {
        Snapshot snapshot = outcome.graph.snapshot;
        if (snapshot.period() != null) {
            // Edges that were not scored must not keep the colours of an earlier run.
            Arrays.stream(model.getGraph().getEdges().toArray()).forEach(edge -> edge.setColor(Palette.muted()));
        }
        IntFunction<Color> colours = of(outcome, score);
        for (int edge = 0; edge < snapshot.size(); edge++) {
            snapshot.edge(edge).setColor(colours.apply(edge));
        }
        Workspaces.of(model).ifPresent(ScoreColours::reveal);
        if (snapshot.size() <= MOST_THICK_EDGES && Workspaces.currentModel().equals(Optional.of(model))) {
            DesktopViews.thickenEdges();
        }
    }

    /** Gephi hides edges' own colours until it is told to use them. */
    public static void reveal(Workspace workspace) {
        PreviewController previews = Lookup.getDefault().lookup(PreviewController.class);
        if (previews != null) {
            DesktopViews.startPreview();
            previews.getModel(workspace)
                    .getProperties()
                    .putValue(PreviewProperty.EDGE_COLOR, new EdgeColor(EdgeColor.Mode.ORIGINAL));
        }
        if (workspace.equals(Workspaces.projects().getCurrentWorkspace())) {
            DesktopViews.useOwnEdgeColours();
        }
    }
}
