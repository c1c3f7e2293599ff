package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.List;
import java.util.stream.Stream;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.columns.ColumnScreen;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.Labels;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.settings.DetectionSettings;

/** A network together with the user's choice of type column, known types and columns to learn from, all checked. */
public final class TypedGraph {
    private final Network data;
    private final EdgeTypes types;
    private final List<String> known;
    private final Labels labels;
    private final ChosenColumns columns;
    private final TypedNetwork network;
    private final DetectionOptions options;
    private final double indexSeconds;

    public TypedGraph(Network data, DetectionSettings settings, Work work) {
        this.data = data;
        if (data.edgeCount() == 0) {
            throw new UnusableInputException(
                    data.isWhole() ? say("TypedGraph.noEdges") : say("TypedGraph.noVisibleEdges"));
        }

        // Without novelty there is only nabla, which needs seeds, and so the refusal stands.
        boolean bare = settings.novelty()
                && settings.typeColumn() == null
                && TypeColumns.candidates(data).isEmpty();
        types = new EdgeTypes(
                bare
                        ? DataColumn.constant(DataColumn.KIND_ID, DataColumn.KIND, String.class, data.edgeCount(), null)
                        : TypeColumns.choose(data, settings.typeColumn()),
                settings.typeList(),
                work.part(0, 0.3));
        known = List.copyOf(types.known());
        if (known.isEmpty() && !settings.novelty()) {
            throw unusable("TypedGraph.noSeeds", types.column().title());
        }
        labels = known.isEmpty() ? Labels.allOf(say("TypedGraph.noType")) : new Labels(types, known);
        long start = System.nanoTime();
        network = data.typed(labels::of, labels.names().size(), types::isTurned);
        indexSeconds = (System.nanoTime() - start) / 1e9;
        work.report(0.6);

        String truth = settings.truthColumn();
        columns = new ChosenColumns(
                data,
                new ColumnScreen(data, labels, types.column(), truth == null ? null : TypeColumns.named(data, truth)),
                settings,
                work.nested());
        DetectionOptions asked = new DetectionOptions(
                        settings.poolKnown(),
                        settings.includeKnown(),
                        settings.novelty(),
                        settings.labelling(),
                        settings.seed())
                .using(columns.attributes())
                .inside(settings.inside().stream().map(this::placeOf).collect(toList()));
        options = known.isEmpty() ? asked.untyped() : asked;
        work.report(1);
    }

    private int placeOf(String name) {
        int place = labels.names().indexOf(labels.names().contains(name) ? name : types.named(name));
        if (place < 0) {
            throw unusable("TypedGraph.insideUnlabelled", name);
        }
        return place;
    }

    /** Whether no edge has a type, so that all of them are taken to be of one. */
    public boolean isUntyped() {
        return known.isEmpty();
    }

    public Network data() {
        return data;
    }

    public EdgeTypes types() {
        return types;
    }

    /** The known values of the type column. */
    public List<String> known() {
        return known;
    }

    public Labels labels() {
        return labels;
    }

    public String typeName(int type) {
        return labels.names().get(type);
    }

    public ChosenColumns columns() {
        return columns;
    }

    public TypedNetwork network() {
        return network;
    }

    public DetectionOptions options() {
        return options;
    }

    public List<String> notes() {
        return Stream.concat(types.notes(known).stream(), columns.warnings().stream())
                .collect(toList());
    }

    double indexSeconds() {
        return indexSeconds;
    }
}
