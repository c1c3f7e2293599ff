package org.nabla.cli.output;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.palette.Palette;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTypes;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.style.ColourBy;
import org.nabla.plugin.gephi.style.EdgeStyle;

/** What a picture shows: each edge's colour and emphasis, and the legend. */
public final class Drawing {
    /** The emphasis of the edges that the picture is about. The others have less, down to 0. */
    static final double FULL = EdgeStyle.FULL;

    private static final List<Color> LAYERS =
            List.of(Palette.HIGH, new Color(0x009E73), new Color(0xCC79A7), new Color(0x56B4E9), new Color(0xE6B800));

    final Edge[] edges;
    final IntFunction<Color> colour;
    final IntToDoubleFunction emphasis;
    final Map<String, Color> legend = new LinkedHashMap<>();

    private Drawing(Edge[] edges, IntFunction<Color> colour, IntToDoubleFunction emphasis) {
        this.edges = edges;
        this.colour = colour;
        this.emphasis = emphasis;
    }

    public static Drawing ofScores(GraphModel model, ColourBy by) {
        EdgeStyle style = new EdgeStyle(model, by);
        Column scored = ScoreColumns.in(model).get(ScoreColumn.NABLA);
        Edge[] edges = new Snapshot(model.getGraph(), edge -> ScoreColumns.cell(edge, scored) != null).edges();
        Drawing drawing = new Drawing(edges, edge -> style.colour(edges[edge]), edge -> style.emphasis(edges[edge]));
        drawing.legend.putAll(style.legend());
        return drawing;
    }

    /** A generated network by its true types, with the rarest standing out. */
    public static Drawing ofLayers(GraphModel model) {
        Snapshot snapshot = new Snapshot(model.getGraph());
        EdgeTypes truth = new EdgeTypes(TypeColumns.named(snapshot, "truth"), Work.unobserved());
        List<String> layers = List.copyOf(truth.counts().keySet());
        IntFunction<Color> ofLayer = layer -> layer > 0 && layer == layers.size() - 1
                ? Palette.FOUND
                : layer < LAYERS.size() ? LAYERS.get(layer) : Palette.KNOWN;
        IntFunction<Color> colours =
                edge -> ofLayer.apply(layers.indexOf(truth.of(edge).get(0)));
        Drawing drawing = new Drawing(
                snapshot.edges(), colours, edge -> colours.apply(edge).equals(Palette.FOUND) ? FULL : 0);
        IntStream.range(0, layers.size())
                .forEach(layer -> drawing.legend.put(
                        ofLayer.apply(layer).equals(Palette.KNOWN)
                                ? Texts.of(Drawing.class, "otherTypes")
                                : Words.shortened(layers.get(layer)),
                        ofLayer.apply(layer)));
        return drawing;
    }

    public static Drawing ofEvidence(GraphModel model) {
        Edge[] edges = model.getGraph().getEdges().toArray();
        Drawing drawing =
                new Drawing(edges, edge -> edges[edge].getColor(), edge -> edges[edge].getWeight() > 1 ? FULL : 0.2);
        Arrays.stream(edges)
                .forEach(edge -> drawing.legend.put(edge.getAttribute("role").toString(), edge.getColor()));
        return drawing;
    }
}
