package org.nabla.plugin.desktop.explain;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.core.Work;
import org.nabla.core.conflict.Conflict;
import org.nabla.core.graph.LinkGraph;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;

/** The seeds that an edge conflicts with, each with its two witnessing paths. */
public final class ScoreExplanation implements Explanation {
    private static final int SEEDS_A_STEP = 1024;

    private final Edge asked;
    private final LinkGraph graph;
    private final LinkEdges links;
    private final List<String> typeNames;
    private final int link;
    /** For each known type. */
    private final List<List<Conflict>> conflicts;

    private final List<Map.Entry<String, Conflict>> rows = new ArrayList<>();
    private final @Nullable Object stored;

    /** Without settings, it repeats those of the last detection on the edges that it scored. */
    public ScoreExplanation(GraphModel model, Edge asked, @Nullable DetectionSettings given, Work work) {
        this.asked = asked;
        ScoreColumns columns = ScoreColumns.in(model);
        Column scores = given == null && columns.lastRun().isPresent() ? columns.get(ScoreColumn.NABLA) : null;
        DetectionSettings settings = given == null ? columns.lastRun().orElseGet(DetectionSettings::new) : given;
        stored = scores == null ? null : asked.getAttribute(scores);
        if (scores != null && stored == null) {
            throw unusable("ScoreExplanation.notScored");
        }
        Snapshot snapshot = scores == null
                ? new Snapshot(Workspaces.scope(model, settings.visibleOnly()))
                : new Snapshot(model.getGraph(), edge -> edge.getAttribute(scores) != null);
        TypedGraph typed = new TypedGraph(
                snapshot,
                settings.copy()
                        .novelty(false)
                        .useColumns(List.of())
                        .useAllColumns(false)
                        .truthColumn(null),
                work.part(0, 0.4));
        TypedNetwork network = settings.poolKnown() ? typed.network().pooled() : typed.network();
        graph = network.graph();
        links = new LinkEdges(snapshot, network, typed.labels()::has);
        typeNames = settings.poolKnown() ? List.of("(pooled)") : typed.labels().names();
        int edge = snapshot.rowOf(asked);
        if (edge < 0) {
            throw unusable("ScoreExplanation.notVisible");
        }
        List<List<Conflict>> forward = conflicts(network, network.forward(edge), work.part(0.4, 0.7));
        List<List<Conflict>> backward = network.backward(edge) == network.forward(edge)
                ? forward
                : conflicts(network, network.backward(edge), work.part(0.7, 1));
        boolean reversed = least(backward) > least(forward);
        link = reversed ? network.backward(edge) : network.forward(edge);
        conflicts = reversed ? backward : forward;
        IntStream.range(0, conflicts.size())
                .forEach(type ->
                        conflicts.get(type).forEach(conflict -> rows.add(Map.entry(typeNames.get(type), conflict))));
    }

    private static List<List<Conflict>> conflicts(TypedNetwork network, int link, Work work) {
        List<List<Conflict>> byType = new ArrayList<>();
        for (int type = 0; type < network.typeCount(); type++) {
            int[] seeds = network.seeds(type);
            List<Conflict> found = new ArrayList<>();
            for (int from = 0; from < seeds.length; from += SEEDS_A_STEP) {
                work.report((type + (double) from / seeds.length) / network.typeCount());
                found.addAll(Conflict.between(
                        network.graph(),
                        link,
                        Arrays.copyOfRange(seeds, from, Math.min(seeds.length, from + SEEDS_A_STEP))));
            }
            byType.add(found);
        }
        return byType;
    }

    private static int least(List<List<Conflict>> byType) {
        return byType.stream().mapToInt(List::size).min().orElse(0);
    }

    public int nabla() {
        return least(conflicts);
    }

    @Override
    public String headline() {
        return say("ScoreExplanation.headline", Names.of(asked), nabla());
    }

    @Override
    public List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        if (stored != null && !stored.equals(nabla())) {
            paragraphs.add(say("ScoreExplanation.stale", stored));
        }
        paragraphs.add(say(
                "ScoreExplanation.conflictMeaning",
                rows.isEmpty() ? say("ScoreExplanation.noConflict") : say("ScoreExplanation.conflictsBelow")));
        if (conflicts.size() > 1 && !rows.isEmpty()) {
            int fewest = IntStream.range(0, conflicts.size())
                    .filter(type -> conflicts.get(type).size() == nabla())
                    .findFirst()
                    .orElseThrow();
            paragraphs.add(say("ScoreExplanation.severalTypes", nabla(), typeNames.get(fewest)));
        }
        if (!asked.isDirected() && !rows.isEmpty()) {
            paragraphs.add(say("ScoreExplanation.undirected", links.path(graph.source(link), graph.target(link))));
        }
        return paragraphs;
    }

    @Override
    public List<String> headings() {
        return List.of(
                say("ScoreExplanation.seedHeading"),
                say("ScoreExplanation.typeHeading"),
                say("ScoreExplanation.inPathHeading"),
                say("ScoreExplanation.outPathHeading"));
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public List<String> row(int row) {
        Conflict conflict = rows.get(row).getValue();
        return List.of(
                links.path(graph.source(conflict.seed()), graph.target(conflict.seed())),
                rows.get(row).getKey(),
                links.path(toSeed(conflict)),
                links.path(fromSeed(conflict)));
    }

    private int[] toSeed(Conflict conflict) {
        return new int[] {graph.source(link), conflict.viaToSeedTarget(), graph.target(conflict.seed())};
    }

    private int[] fromSeed(Conflict conflict) {
        return new int[] {graph.source(conflict.seed()), conflict.viaFromSeedSource(), graph.target(link)};
    }

    @Override
    public Map<Edge, Role> edges(IntStream wanted) {
        List<Conflict> chosen = wanted.mapToObj(row -> rows.get(row).getValue()).collect(toList());
        Map<Edge, Role> roles = new LinkedHashMap<>(Map.of(asked, Role.ASKED));
        chosen.forEach(conflict -> roles.putIfAbsent(links.edge(conflict.seed()), Role.CONFLICTING));
        for (Conflict conflict : chosen) {
            links.addPath(roles, toSeed(conflict));
            links.addPath(roles, fromSeed(conflict));
        }
        return roles;
    }
}
