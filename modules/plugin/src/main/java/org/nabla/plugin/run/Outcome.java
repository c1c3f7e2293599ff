package org.nabla.plugin.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.detection.Detection;
import org.nabla.core.evaluation.Grades;
import org.nabla.plugin.graph.EdgeTypes;
import org.nabla.plugin.graph.ImportDamage;
import org.nabla.plugin.graph.ScoreColumns;
import org.nabla.plugin.graph.TypeSource;
import org.nabla.plugin.graph.TypeValues;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/** Everything that one run found. Columns, colours and the report are all made from it. */
public final class Outcome {
    public final TypedGraph graph;
    /** The settings with the type column and the known types filled in. */
    public final DetectionSettings settings;

    public final Detection detection;
    public final @Nullable Grades truth;
    public final @Nullable Trials trials;
    public final int dTopCount;
    public final int standOutCount;
    public final int unlabelledCount;
    /** The score to go by on this network; never AUTO. */
    public final Score trusted;

    private final List<String> notes = new ArrayList<>();

    public Outcome(GraphModel model, DetectionSettings asked, Work work) {
        graph = TypedGraph.inScope(model, asked, work.part("Reading the graph", 0, 0.05));
        TypeSource truthSource = asked.truthColumn() == null ? null : TypeSource.named(model, asked.truthColumn());
        settings = asked.copy().typeColumn(graph.types.source().id()).knownTypes(graph.known);
        boolean trying = asked.evaluate() && graph.known.size() > 1;
        double detected = 0.05 + 0.95 / (trying ? 1 + graph.known.size() : 1);
        detection = new Detection(graph.network, TypedGraph.options(settings), work.part(0.05, detected));
        dTopCount = detection.edges(detection::inDTop).length;
        standOutCount = detection.edges(detection::standsOut).length;
        unlabelledCount = detection.edges(edge -> !detection.isKnown(edge)).length;
        trusted = detection.favoursNabla() ? Score.NABLA : Score.NOVELTY;
        if (unlabelledCount == 0) {
            notes.add("Every edge has a known type, so none can be of a new one. To search some of "
                    + "them, leave their types out of the known types: "
                    + "untick them in Gephi, or name only the others with --known.");
        }
        if (asked.evaluate() && !trying) {
            notes.add("The scores were not tried on hidden types, because that needs two or more known types.");
        }
        notes.addAll(graph.types.notes(graph.known));
        notes.addAll(ImportDamage.signs(model, graph.snapshot.edges()));
        truth = truthSource == null
                ? null
                : grade(new EdgeTypes(graph.snapshot, truthSource, work.nested()), graph, detection, notes);
        trials = trying ? new Trials(graph, graph.known, settings, work.part("Hiding each type", detected, 1)) : null;
    }

    private static Grades grade(EdgeTypes truth, TypedGraph graph, Detection detection, List<String> notes) {
        Set<String> known = Set.copyOf(graph.known);
        if (Collections.disjoint(known, truth.counts().keySet())) {
            notes.add("None of the known types occurs in the truth column "
                    + Words.quote(truth.source().title())
                    + ". It should name each edge's true type, spelt as in the type column.");
        }
        int[] graded = detection.edges(
                edge -> !detection.isKnown(edge) && !truth.of(edge).stream().allMatch(TypeValues::isMissingMark));
        // Parallel edges are one link, which is novel if any of them is.
        BitSet novelLinks = new BitSet();
        Arrays.stream(graded)
                .filter(edge -> !known.containsAll(truth.of(edge)))
                .forEach(edge -> novelLinks.set(graph.network.forward(edge)));
        return new Grades(detection, graded, edge -> novelLinks.get(graph.network.forward(edge)));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Writes the score columns. This is the first step that changes the graph. */
    public void writeColumns(GraphModel model) {
        notes.addAll(ScoreColumns.in(model).write(graph.snapshot, detection, graph::hasKnownType, settings));
    }

    public double nablaSeconds() {
        return graph.indexSeconds + detection.nablaSeconds();
    }

    /** The score that a choice comes to on this network; never AUTO. */
    public Score resolve(Score chosen) {
        return chosen == Score.AUTO || detection.noveltyScores().isEmpty() ? trusted : chosen;
    }

    public double score(Score score, int edge) {
        return score == Score.NABLA ? detection.nabla(edge) : detection.novelty(edge);
    }

    public boolean isFound(Score score, int edge) {
        return score == Score.NABLA ? detection.inDTop(edge) : detection.standsOut(edge);
    }

    public int foundCount(Score score) {
        return score == Score.NABLA ? dTopCount : standOutCount;
    }
}
