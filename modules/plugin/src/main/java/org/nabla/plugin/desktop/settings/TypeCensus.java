package org.nabla.plugin.desktop.settings;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.columns.ColumnScreen;
import org.nabla.analysis.columns.Objection;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.Labels;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.core.Work;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.desktop.state.TypeEdits;
import org.nabla.plugin.gephi.graph.ImportDamage;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * What the settings panel needs to know about a graph. It takes a while on a large one, so it is made off the UI
 * thread.
 */
final class TypeCensus {
    /** The edges without a label: those that a run searches, and those beside a labelled edge. */
    static final class Counts {
        final int searched;
        final int beside;

        private Counts(int searched, int beside) {
            this.searched = searched;
            this.beside = beside;
        }
    }

    final EdgeTypes types;
    final List<String> known;
    final Counts counts;
    final int edgeCount;
    final List<String> damage;
    private final Snapshot snapshot;
    private final TypedNetwork links;
    private final List<TickList.Row> columns;

    /** Without a chosen column's id, it takes the preferred one if that holds types, or else the likeliest. */
    TypeCensus(
            GraphModel model,
            boolean visibleOnly,
            @Nullable String chosen,
            @Nullable String preferred,
            Map<String, TypeList> listsByColumn) {
        snapshot = new Snapshot(Workspaces.scope(model, visibleOnly));
        List<DataColumn> options = chosen == null ? TypeColumns.candidates(snapshot) : snapshot.edgeColumns();
        DataColumn column = options.stream()
                .filter(option -> option.id().equals(chosen == null ? preferred : chosen))
                .findFirst()
                .orElse((options.isEmpty() ? snapshot.edgeColumns() : options).get(0));
        TypeList list = listsByColumn.getOrDefault(column.id(), TypeList.DEFAULTS);
        types = new EdgeTypes(column, list, Work.unobserved());
        known = types.knownHere();
        edgeCount = snapshot.edgeCount();
        damage = ImportDamage.signs(model, snapshot);
        int[] none = {};
        links = snapshot.typed(edge -> none, 0, types::isTurned);
        counts = count();
        columns = new ColumnScreen(snapshot, new Labels(types, known), column, null)
                .offers(snapshot, Work.unobserved())
                .filter(offer -> offer.objection()
                        .filter(objection -> objection == Objection.OUR_OWN || objection == Objection.CONSTANT)
                        .isEmpty())
                .sorted(Comparator.comparing(offer -> offer.objection().isPresent()))
                .map(offer -> new TickList.Row(
                        offer.key(),
                        offer.ofNodes()
                                ? say("TypeCensus.ofNodes", offer.title())
                                : say("TypeCensus.ofEdges", offer.title()),
                        offer.objection().map(Objection::reason).orElse(""),
                        offer.objection().isEmpty()))
                .collect(toList());
    }

    TypeEdits edits() {
        return new TypeEdits(new TypeOverview(snapshot, types));
    }

    List<TickList.Row> columnRows() {
        return columns;
    }

    /** A run from the command line may have named its columns by title, or asked for all. */
    List<String> columnsUsedBy(DetectionSettings run) {
        List<String> keys = new ArrayList<>(run.useColumns());
        Map.of("node:", snapshot.nodeColumns(), "edge:", snapshot.edgeColumns())
                .forEach((prefix, all) -> all.stream()
                        .filter(column -> run.useColumns().stream()
                                .anyMatch(name -> column.isNamed(name.replaceFirst("^" + prefix, ""))))
                        .forEach(column -> keys.add(prefix + column.id())));
        columns.stream().filter(row -> row.usual && run.useAllColumns()).forEach(row -> keys.add(row.key));
        return keys;
    }

    private Counts count() {
        Labels labels = new Labels(types, known);
        BitSet labelled = new BitSet();
        for (int edge : Indices.where(edgeCount, labels::has)) {
            labelled.set(links.forward(edge));
            labelled.set(links.backward(edge));
        }
        int[] bare = Indices.where(edgeCount, edge -> !labels.has(edge));
        int beside =
                Indices.count(bare, edge -> labelled.get(links.forward(edge)) && labelled.get(links.backward(edge)));
        return new Counts(bare.length - beside, beside);
    }
}
