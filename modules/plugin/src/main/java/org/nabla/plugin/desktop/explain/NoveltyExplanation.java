package org.nabla.plugin.desktop.explain;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.Labels;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.analysis.summary.TraitWords;
import org.nabla.core.Work;
import org.nabla.core.answers.Proposal;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Thresholds;
import org.nabla.core.novelty.Assumption;
import org.nabla.core.novelty.EdgePortrait;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.settings.DetectionSettings;

/** What is unusual about an edge, its candidate or likely type, and the labelled edges that are most like it. */
public final class NoveltyExplanation implements Explanation {
    private final GraphModel model;
    private final Edge asked;
    private final ScoreColumns columns;
    private final Snapshot snapshot;
    private final Labels labels;
    private final int edge;
    private final List<String> unusual;
    private final int[] alike;

    /** It reads the scores of the last detection, which has to have computed novelty. */
    public NoveltyExplanation(GraphModel model, Edge asked, Work work) {
        this.asked = asked;
        this.model = model;
        columns = ScoreColumns.in(model);
        Column scored = columns.get(ScoreColumn.NABLA);
        if (ScoreColumns.cell(asked, scored) == null) {
            throw unusable("NoveltyExplanation.notScored");
        }
        snapshot = new Snapshot(model.getGraph(), any -> ScoreColumns.cell(any, scored) != null);
        TypedGraph graph =
                new TypedGraph(snapshot, columns.lastRun().orElseGet(DetectionSettings::new), work.part(0, 0.3));
        labels = graph.labels();
        edge = snapshot.rowOf(asked);
        EdgePortrait portrait =
                new EdgePortrait(graph.network(), graph.options().columns(), edge, work.part(0.3, 1));
        TraitWords words = new TraitWords(graph);
        unusual = portrait.traits().stream()
                .map(trait -> say("NoveltyExplanation.traitWithShare", words.phrase(trait), trait.elsewhere()))
                .collect(toList());
        // Of parallel edges, the one with the label stands for the link.
        TypedNetwork network = graph.network();
        Map<Integer, Integer> labelledOfLink = new HashMap<>();
        Set<Integer> wanted =
                Arrays.stream(portrait.alikeEdges()).mapToObj(network::forward).collect(toSet());
        for (int other : Indices.where(
                snapshot.edgeCount(),
                any -> labels.has(any)
                        && (wanted.contains(network.forward(any)) || wanted.contains(network.backward(any))))) {
            labelledOfLink.putIfAbsent(network.forward(other), other);
            labelledOfLink.putIfAbsent(network.backward(other), other);
        }
        alike = Arrays.stream(portrait.alikeEdges())
                .map(first -> labelledOfLink.getOrDefault(network.forward(first), first))
                .toArray();
    }

    /** The explanations of both scores, or only of nabla if there is no novelty. The score to go by comes first. */
    public static List<Explanation> leadingFirst(
            GraphModel model, Edge asked, @Nullable DetectionSettings given, Work work) {
        ScoreColumns columns = ScoreColumns.in(model);
        Explanation nabla = new ScoreExplanation(model, asked, given, work.part(0, 0.5));
        if (!isAvailable(columns)) {
            return List.of(nabla);
        }
        Explanation novelty = new NoveltyExplanation(model, asked, work.part(0.5, 1));
        return columns.lastSummary().filter(answer -> answer.leadsWithNabla()).isPresent()
                ? List.of(nabla, novelty)
                : List.of(novelty, nabla);
    }

    /** Whether the last run learnt anything. */
    public static boolean isAvailable(ScoreColumns columns) {
        return columns.has(ScoreColumn.NOVELTY) || columns.has(ScoreColumn.PROPOSED_TYPE);
    }

    private int candidateType() {
        return (int) ScoreColumns.number(asked, columns.get(ScoreColumn.NEW_TYPE));
    }

    @Override
    public String headline() {
        String name = Names.of(asked);
        String novelty = Words.decimal(ScoreColumns.number(asked, columns.get(ScoreColumn.NOVELTY)));
        if (!labels.has(edge) && !columns.has(ScoreColumn.NOVELTY)) {
            return say("NoveltyExplanation.besideLabelled", name);
        }
        if (labels.has(edge)) {
            return say("NoveltyExplanation.labelledHeadline", name, labels.text(edge));
        }
        return candidateType() > 0
                        && ScoreColumns.number(asked, columns.get(ScoreColumn.NOVELTY_Q))
                                <= Assumption.FALSE_DISCOVERY_RATE
                ? say("NoveltyExplanation.standsOutHeadline", name, candidateType(), novelty)
                : say("NoveltyExplanation.ordinaryHeadline", name, novelty);
    }

    public List<String> unusual() {
        return List.copyOf(unusual);
    }

    @Override
    public List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                unusual.isEmpty()
                        ? say("NoveltyExplanation.noTrait")
                        : say("NoveltyExplanation.traits", String.join("; ", unusual)));
        columns.lastSummary().stream()
                .flatMap(answer -> answer.cards().stream())
                .filter(card -> EdgeGroup.of(card).members(model).test(asked))
                .forEach(card -> paragraphs.add(
                        card.words().title() + ". " + card.words().description()));
        double doubt = ScoreColumns.number(asked, columns.get(ScoreColumn.LABEL_DOUBT));
        if (doubt > Thresholds.EVEN_CHANCE) {
            paragraphs.add(say("NoveltyExplanation.doubtful", doubt));
        }
        Object proposed = ScoreColumns.cell(asked, columns.get(ScoreColumn.PROPOSED_TYPE));

        if (proposed != null
                && !Proposal.Basis.LABEL
                        .word()
                        .equals(ScoreColumns.cell(asked, columns.get(ScoreColumn.PROPOSED_BY)))) {
            paragraphs.add(say(
                    "NoveltyExplanation.proposedType",
                    proposed.toString(),
                    ScoreColumns.number(asked, columns.get(ScoreColumn.PROPOSED_TYPE_P))));
        }

        return paragraphs;
    }

    @Override
    public List<String> headings() {
        return List.of(say("NoveltyExplanation.alikeHeading"), say("NoveltyExplanation.typeHeading"));
    }

    @Override
    public int rowCount() {
        return alike.length;
    }

    @Override
    public List<String> row(int row) {
        return List.of(snapshot.edgeName(alike[row]), labels.text(alike[row]));
    }

    @Override
    public Map<Edge, Role> edges(IntStream rows) {
        Map<Edge, Role> roles = new LinkedHashMap<>(Map.of(asked, Role.ASKED));
        rows.forEach(row -> roles.putIfAbsent(snapshot.edge(alike[row]), Role.ALIKE));
        return roles;
    }
}
