package org.nabla.analysis.run;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.columns.ColumnScreen;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.io.network.EdgeTypes;
import org.nabla.io.network.Labels;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.Texts;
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
                    data.isWhole()
                            ? Texts.of(TypedGraph.class, "noEdges")
                            : Texts.of(TypedGraph.class, "noVisibleEdges"));
        }
        types = new EdgeTypes(TypeColumns.choose(data, settings.typeColumn()), work.part(0, 0.3));
        known = List.copyOf(types.known(settings.knownTypes()));
        labels = new Labels(types, known);
        long start = System.nanoTime();
        network = data.typed(labels::of, labels.names().size());
        indexSeconds = (System.nanoTime() - start) / 1e9;
        work.report(0.6);

        String truth = settings.truthColumn();
        columns = new ChosenColumns(
                data,
                new ColumnScreen(labels, types.column(), truth == null ? null : TypeColumns.named(data, truth)),
                settings,
                work.nested());
        options = new DetectionOptions(
                        settings.poolKnown(),
                        settings.includeKnown(),
                        settings.novelty(),
                        settings.labelling(),
                        settings.seed())
                .using(columns.attributes());
        work.report(1);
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
