package org.nabla.plugin.desktop.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.core.Work;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.explain.Explanation;
import org.nabla.plugin.desktop.explain.NoveltyExplanation;
import org.nabla.plugin.desktop.explain.ScoreExplanation;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.SearchedEdges;
import org.nabla.plugin.gephi.style.ColourBy;
import org.nabla.plugin.gephi.style.EdgeStyle;
import org.nabla.plugin.gephi.style.Styling;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/**
 * What one workspace has to show, read at one moment. Reading takes a while on a large graph, so do it off the UI
 * thread.
 */
public final class Review {
    /** A group of edges that the window offers besides the cards. */
    public static final class Listing {
        private final EdgeGroup group;
        private final String title;

        private Listing(EdgeGroup group, String title) {
            this.group = group;
            this.title = title;
        }

        public EdgeGroup group() {
            return group;
        }

        public String title() {
            return title;
        }
    }

    private static final int MOST_LIKELY_TYPES = 12;

    private final GraphModel model;
    private final ScoreColumns columns;
    private final @Nullable Digest digest;
    private final @Nullable ColourBy colouring;
    private final Map<String, Color> legend;
    private final List<Listing> leading = new ArrayList<>();
    private final List<Listing> further = new ArrayList<>();

    public Review(GraphModel model) {
        this.model = model;
        columns = ScoreColumns.in(model);
        digest = columns.lastDigest().orElse(null);
        colouring = Styling.current(model).orElse(null);
        legend = colouring == null ? Map.of() : new EdgeStyle(model, colouring).legend();
        if (digest == null) {
            return;
        }
        Edge[] edges = model.getGraph().getEdges().toArray();
        EdgeGroup dTop = new EdgeGroup(EdgeGroup.Kind.D_TOP, "");
        if (digest.goBy() == Score.NABLA) {
            leading.add(new Listing(
                    dTop,
                    Texts.of(
                            Review.class,
                            "dTop",
                            Words.edges(Arrays.stream(edges)
                                    .filter(dTop.members(model))
                                    .count()))));
        }
        if (!digest.worthLabelling().isEmpty()) {
            further.add(new Listing(
                    new EdgeGroup(EdgeGroup.Kind.WORTH_LABELLING, ""),
                    Texts.of(
                            Review.class,
                            "worthLabellingRandom",
                            digest.worthLabelling().size())));
        }
        Arrays.stream(edges)
                .filter(new SearchedEdges(model))
                .filter(edge -> ScoreColumns.cell(edge, columns.get(ScoreColumn.NEW_TYPE)) == null)
                .flatMap(edge -> Stream.ofNullable(ScoreColumns.cell(edge, columns.get(ScoreColumn.LIKELY_TYPE))))
                .collect(groupingBy(Object::toString, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LIKELY_TYPES)
                .forEachOrdered(entry -> further.add(new Listing(
                        new EdgeGroup(EdgeGroup.Kind.LIKELY_TYPE, entry.getKey()),
                        Texts.of(Review.class, "likely", Words.quote(entry.getKey()), Words.edges(entry.getValue())))));
    }

    public GraphModel model() {
        return model;
    }

    /** Empty before the first run, and for scores from a release that stored no cards. */
    public Optional<Digest> digest() {
        return Optional.ofNullable(digest);
    }

    /** The settings for "Run again"; empty if nothing has run here. */
    public Optional<DetectionSettings> again() {
        return columns.lastRun().map(last -> last.evaluate(false));
    }

    /** D-Top, where nabla is the score to go by. */
    public List<Listing> leading() {
        return List.copyOf(leading);
    }

    /** The edges worth labelling, and the commonest likely types. */
    public List<Listing> further() {
        return List.copyOf(further);
    }

    public static Listing listing(Card card) {
        return new Listing(new EdgeGroup(EdgeGroup.Kind.CANDIDATE_TYPE, Integer.toString(card.number())), card.title());
    }

    public List<ColourBy> colourings() {
        return Arrays.stream(ColourBy.values())
                .filter(by -> by.isAvailable(columns))
                .collect(toList());
    }

    public Optional<ColourBy> colouring() {
        return Optional.ofNullable(colouring);
    }

    public Map<String, Color> legend() {
        return legend;
    }

    /** The checks that go with a group; empty unless its edges were drawn at random. */
    public Optional<Checks> checks(EdgeGroup group) {
        List<String> known = again().map(DetectionSettings::knownTypes).orElse(List.of());
        return digest().flatMap(found -> group.kind() == EdgeGroup.Kind.WORTH_LABELLING
                        ? Optional.of(found.worthLabelling())
                        : found.cards().stream()
                                .filter(card -> group.kind() == EdgeGroup.Kind.CANDIDATE_TYPE
                                        && group.value().equals(Integer.toString(card.number())))
                                .findFirst()
                                .map(Card::randomEdges))
                .map(random -> new Checks(model, random, known));
    }

    /** An edge's explanation as one text, by the score to go by. */
    public String explain(Edge edge, Work work) {
        Explanation explanation =
                columns.get(ScoreColumn.NOVELTY) == null || (digest != null && digest.goBy() == Score.NABLA)
                        ? new ScoreExplanation(model, edge, null, work)
                        : new NoveltyExplanation(model, edge, work);
        Stream<String> rows = IntStream.range(0, Math.min(Card.TO_CHECK, explanation.rowCount()))
                .mapToObj(explanation::row)
                .map(row -> row.get(0) + " (" + row.get(1) + ")");
        return Stream.concat(Stream.of(explanation.headline() + "."), explanation.paragraphs().stream())
                        .collect(joining("\n\n"))
                + (explanation.rowCount() == 0
                        ? ""
                        : rows.collect(
                                joining("\n", "\n\n" + explanation.headings().get(0) + ":\n", "")));
    }
}
