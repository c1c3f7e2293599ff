package org.nabla.cli.output;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.nabla.analysis.Palette;
import org.nabla.analysis.figure.Colouring;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.core.Work;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.desktop.explain.Explanation;
import org.nabla.plugin.gephi.graph.Snapshot;

/** The figures of the commands that make a graph of their own. */
public final class GraphFigures {
    private GraphFigures() {}

    /** A generated network by its true types, with the rarest standing out. */
    public static Figure ofLayers(GraphModel model, Work work) {
        Snapshot snapshot = new Snapshot(model.getGraph());
        EdgeTypes truth = new EdgeTypes(TypeColumns.named(snapshot, "truth"), work.nested());
        List<String> layers = List.copyOf(truth.counts().keySet());
        Predicate<String> rarest = layer -> layers.size() > 1 && layer.equals(layers.get(layers.size() - 1));
        return new Figure(
                snapshot,
                Colouring.byNames(
                        snapshot.edgeCount(),
                        edge -> truth.of(edge).get(0),
                        layer -> Palette.type(rarest.test(layer) ? 1 : layers.indexOf(layer) + 2),
                        rarest),
                say("GraphFigures.layers"),
                null,
                work);
    }

    public static Figure ofEvidence(GraphModel model, String title, Work work) {
        Snapshot snapshot = new Snapshot(model.getGraph());
        IntFunction<String> role =
                edge -> snapshot.edge(edge).getAttribute("role").toString();
        Map<String, Color> colours = new HashMap<>();
        IntStream.range(0, snapshot.edgeCount())
                .forEach(edge ->
                        colours.put(role.apply(edge), snapshot.edge(edge).getColor()));
        return new Figure(
                snapshot,
                Colouring.byNames(
                        snapshot.edgeCount(),
                        role,
                        name -> colours.getOrDefault(name, Palette.KNOWN),
                        name -> !name.equalsIgnoreCase(Explanation.Role.PATH.name())),
                title,
                null,
                work);
    }
}
