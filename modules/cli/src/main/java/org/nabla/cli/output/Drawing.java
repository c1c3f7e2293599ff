package org.nabla.cli.output;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.Work;
import org.nabla.plugin.graph.EdgeTypes;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.TypeSource;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.style.Palette;
import org.nabla.plugin.style.ScoreColours;

/** What a picture shows: each edge's colour and emphasis, and the legend. */
public final class Drawing {
    /** The emphasis of the edges that the picture is about. The others have less, down to 0. */
    static final double FULL = 1;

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

    public static Drawing ofScores(Outcome outcome, Score score) {
        IntFunction<Color> colours = ScoreColours.of(outcome, score);
        IntToDoubleFunction share = ScoreColours.shareOfTop(outcome, score);
        Drawing drawing = new Drawing(
                outcome.graph.snapshot.edges(),
                colours,
                edge -> outcome.isFound(score, edge)
                        ? FULL
                        : outcome.detection.isKnown(edge) ? 0 : 0.01 + 0.3 * share.applyAsDouble(edge));
        String name = score.name().toLowerCase(Locale.ROOT);
        drawing.legend.put(
                (score == Score.NABLA ? "D-Top" : "stands out") + " (" + Words.number(outcome.foundCount(score)) + ")",
                Palette.FOUND);
        drawing.legend.put("high " + name, Palette.HIGH);
        drawing.legend.put("low " + name, Palette.LOW);
        drawing.legend.put("known type", Palette.KNOWN);
        return drawing;
    }

    /** A generated network by its true types, with the rarest standing out. */
    public static Drawing ofLayers(GraphModel model) {
        Snapshot snapshot = new Snapshot(model.getGraph());
        EdgeTypes truth = new EdgeTypes(snapshot, TypeSource.named(model, "truth"), Work.unobserved());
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
                        ofLayer.apply(layer).equals(Palette.KNOWN) ? "other types" : Words.shortened(layers.get(layer)),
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
