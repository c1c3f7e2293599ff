package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.figure.ColourBy;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.FoundType;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.Work;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.explain.Explanation;
import org.nabla.plugin.desktop.explain.NoveltyExplanation;
import org.nabla.plugin.desktop.explain.ScoreExplanation;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.GraphScores;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.ScoredPart;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.style.Styling;
import org.nabla.plugin.view.ActiveFilter;

/**
 * What one workspace has to show, read at one moment. Reading takes a while on a large graph, so do it off the UI
 * thread.
 */
public final class WorkspaceState {
    /** A group of edges that the window can open. */
    public static final class Listing {
        private final EdgeGroup group;
        private final String title;

        private Listing(EdgeGroup group, String title) {
            this.group = group;
            this.title = title;
        }

        public static Listing of(Card card) {
            return new Listing(EdgeGroup.of(card), card.words().title());
        }

        public static Listing of(FoundType type) {
            return new Listing(new EdgeGroup(EdgeGroup.Kind.PROPOSED_TYPE, type.name), type.title());
        }

        public EdgeGroup group() {
            return group;
        }

        public String title() {
            return title;
        }
    }

    private static final int MOST_TYPES = 12;

    private final GraphModel model;
    private final ScoreColumns columns;
    private final @Nullable Summary summary;
    private final @Nullable ColourBy colouring;
    private final Map<String, Color> legend;
    private final List<Integer> size;
    private final boolean stale;
    private final @Nullable EdgeGroup shown;
    private final List<Listing> leading = new ArrayList<>();
    private final List<Listing> types = new ArrayList<>();
    private final List<Listing> doubtful = new ArrayList<>();

    public WorkspaceState(GraphModel model) {
        this.model = model;
        columns = ScoreColumns.in(model);
        size = sizeOf(model);
        summary = columns.lastSummary().orElse(null);
        stale = summary != null && ScoredPart.hasChanged(model);
        shown = Workspaces.isCurrent(model) ? ActiveFilter.shown().orElse(null) : null;
        colouring = Styling.current(model).orElse(null);
        legend = colouring == null
                ? Map.of()
                : GraphScores.style(model, colouring).legend();
        if (summary == null) {
            return;
        }
        Edge[] edges = model.getGraph().getEdges().toArray();
        if (summary.leadsWithNabla()) {
            add(leading, EdgeGroup.Kind.D_TOP, edges, count -> say("WorkspaceState.dTop", count));
            add(leading, EdgeGroup.Kind.POSITIVE_NABLA, edges, count -> say("WorkspaceState.positiveNabla", count));
        }
        add(doubtful, EdgeGroup.Kind.DOUBTFUL_LABELS, edges, count -> say("WorkspaceState.doubtfulLabels", count));
        listTypes(edges);
    }

    private void add(List<Listing> listings, EdgeGroup.Kind kind, Edge[] edges, UnaryOperator<String> title) {
        EdgeGroup group = new EdgeGroup(kind, "");
        long count = Arrays.stream(edges).filter(group.members(model)).count();
        if (count > 0) {
            listings.add(new Listing(group, title.apply(Words.edges(count))));
        }
    }

    /**
     * By proposed type, with the new ones first. Scores from format 2 have only the likely types of the unlabelled
     * edges.
     */
    private void listTypes(Edge[] edges) {
        Column proposed = columns.get(ScoreColumn.PROPOSED_TYPE);

        List<String> known = knownTypes();
        Arrays.stream(edges)
                .flatMap(edge -> Stream.ofNullable(ScoreColumns.cell(edge, proposed)))
                .collect(groupingBy(Object::toString, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.<Map.Entry<String, Long>, Boolean>comparing(entry -> known.contains(entry.getKey()))
                        .thenComparing(entry -> -entry.getValue()))
                .limit(MOST_TYPES)
                .forEachOrdered(entry -> types.add(new Listing(
                        new EdgeGroup(EdgeGroup.Kind.PROPOSED_TYPE, entry.getKey()),
                        say("WorkspaceState.type", entry.getKey(), entry.getValue()))));
    }

    private static List<Integer> sizeOf(GraphModel model) {
        return List.of(
                model.getGraph().getNodeCount(),
                model.getGraph().getEdgeCount(),
                model.getEdgeTable().countColumns());
    }

    /** A quick test of whether the graph has gained or lost anything since this was read. */
    public boolean isOutdated() {
        return !size.equals(sizeOf(model));
    }

    public GraphModel model() {
        return model;
    }

    /** Empty before the first run, and for scores from a release that stored no cards. */
    public Optional<Summary> summary() {
        return Optional.ofNullable(summary);
    }

    /** Whether the graph has changed since the run, so that the cards no longer describe it. */
    public boolean isStale() {
        return stale;
    }

    /** The settings for "Run again"; empty if nothing has run here. Only the timeline can ask for another part. */
    public Optional<DetectionSettings> again() {
        return columns.lastRun()
                .map(last -> last.evaluate(false)
                        .visibleOnly(Workspaces.isTimelineActive(model) ? Boolean.TRUE : last.visibleOnly())
                        .sameEdges(ScoredPart.isKnown(model) && !Workspaces.isTimelineActive(model)));
    }

    /** The last run's list of types, with the new names that answers gave. It reads the graph. */
    public TypeEdits typeEdits() {
        return TypeEdits.of(
                ScoredPart.of(model),
                columns.lastRun().orElseThrow(),
                summary().stream()
                        .flatMap(found -> found.foundTypes().stream())
                        .map(type -> type.name)
                        .collect(toList()));
    }

    public List<String> knownTypes() {
        return columns.lastRun().map(DetectionSettings::knownTypes).orElse(List.of());
    }

    /** D-Top and all edges of positive nabla, where that is the score to go by. */
    public List<Listing> leading() {
        return List.copyOf(leading);
    }

    public List<Listing> types() {
        return List.copyOf(types);
    }

    public List<Listing> doubtful() {
        return List.copyOf(doubtful);
    }

    /** The group that the Overview is narrowed to, so that the window shows the same. */
    public Optional<Listing> shown() {
        return Stream.of(
                        summary().stream()
                                .flatMap(found -> found.foundTypes().stream())
                                .map(Listing::of),
                        leading.stream(),
                        types.stream(),
                        doubtful.stream(),
                        summary().stream()
                                .flatMap(found -> found.cards().stream())
                                .map(Listing::of))
                .flatMap(listings -> listings)
                .filter(listing -> listing.group().equals(shown))
                .findFirst();
    }

    public Optional<Card> cardOf(EdgeGroup group) {
        return summary().stream()
                .flatMap(found -> found.cards().stream())
                .filter(card -> EdgeGroup.of(card).equals(group))
                .findFirst();
    }

    public List<ColourBy> colourings() {
        return Arrays.stream(ColourBy.values())
                .filter(by -> by.isAvailable(columns::has))
                .collect(toList());
    }

    public Optional<ColourBy> colouring() {
        return Optional.ofNullable(colouring);
    }

    public Map<String, Color> legend() {
        return legend;
    }

    /** An edge's explanation as one text, by the score to go by. */
    public String explain(Edge edge, Work work) {
        Explanation explanation =
                !NoveltyExplanation.isAvailable(columns) || (summary != null && summary.leadsWithNabla())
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
