package org.nabla.plugin.desktop.explain;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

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
import org.nabla.analysis.cards.TraitWords;
import org.nabla.analysis.run.TypedGraph;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Ranks;
import org.nabla.core.novelty.EdgePortrait;
import org.nabla.io.network.Labels;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/** What is unusual about an edge, its candidate or likely type, and the labelled edges that are most like it. */
public final class NoveltyExplanation implements Explanation {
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
        columns = ScoreColumns.in(model);
        Column novelty = columns.get(ScoreColumn.NOVELTY);
        if (ScoreColumns.cell(asked, novelty) == null) {
            throw new UnusableInputException(Texts.of(NoveltyExplanation.class, "notScored"));
        }
        snapshot = new Snapshot(model.getGraph(), scored -> ScoreColumns.cell(scored, novelty) != null);
        TypedGraph graph = new TypedGraph(
                snapshot, columns.lastRun().orElseGet(DetectionSettings::new).novelty(false), work.part(0, 0.3));
        labels = graph.labels();
        edge = Arrays.asList(snapshot.edges()).indexOf(asked);
        EdgePortrait portrait = new EdgePortrait(graph.network(), graph.options().columns, edge, work.part(0.3, 1));
        TraitWords words = new TraitWords(snapshot);
        unusual = portrait.traits().stream()
                .map(trait -> Texts.of(
                        NoveltyExplanation.class,
                        "traitWithShare",
                        words.phrase(trait),
                        Words.percent(trait.elsewhere())))
                .collect(toList());
        // Of parallel edges, the one with the label stands for the link.
        TypedNetwork network = graph.network();
        Map<Integer, Integer> labelledOfLink = new HashMap<>();
        Set<Integer> wanted =
                Arrays.stream(portrait.alikeEdges()).mapToObj(network::forward).collect(toSet());
        for (int other : Ranks.where(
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
        if (columns.get(ScoreColumn.NOVELTY) == null) {
            return List.of(nabla);
        }
        Explanation novelty = new NoveltyExplanation(model, asked, work.part(0.5, 1));
        return columns.lastDigest()
                        .filter(answer -> answer.goBy() == Score.NABLA)
                        .isPresent()
                ? List.of(nabla, novelty)
                : List.of(novelty, nabla);
    }

    private int candidateType() {
        return (int) ScoreColumns.number(asked, columns.get(ScoreColumn.NEW_TYPE));
    }

    @Override
    public String headline() {
        String name = Names.of(asked);
        String novelty = Words.decimal(ScoreColumns.number(asked, columns.get(ScoreColumn.NOVELTY)));
        if (labels.has(edge)) {
            return Texts.of(NoveltyExplanation.class, "labelledHeadline", name, Words.quote(labels.text(edge)));
        }
        return candidateType() > 0
                ? Texts.of(NoveltyExplanation.class, "standsOutHeadline", name, candidateType(), novelty)
                : Texts.of(NoveltyExplanation.class, "ordinaryHeadline", name, novelty);
    }

    public List<String> unusual() {
        return List.copyOf(unusual);
    }

    @Override
    public List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                unusual.isEmpty()
                        ? Texts.of(NoveltyExplanation.class, "noTrait")
                        : Texts.of(NoveltyExplanation.class, "traits", String.join("; ", unusual)));
        columns.lastDigest().stream()
                .flatMap(answer -> answer.cards().stream())
                .filter(card -> card.number() == candidateType())
                .forEach(card -> paragraphs.add(card.title() + ". " + card.description()));
        Object likely = ScoreColumns.cell(asked, columns.get(ScoreColumn.LIKELY_TYPE));
        if (likely != null && !labels.has(edge)) {
            paragraphs.add(Texts.of(
                    NoveltyExplanation.class,
                    "likelyType",
                    Words.quote(likely.toString()),
                    Words.percent(ScoreColumns.number(asked, columns.get(ScoreColumn.LIKELY_TYPE_P)))));
        }
        return paragraphs;
    }

    @Override
    public List<String> headings() {
        return List.of(
                Texts.of(NoveltyExplanation.class, "alikeHeading"), Texts.of(NoveltyExplanation.class, "typeHeading"));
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
