package org.nabla.analysis.columns;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.core.Work;
import org.nabla.core.graph.Attribute;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** The columns that the settings ask novelty to learn from. */
public final class ChosenColumns {

    private final Map<String, ColumnOffer> used = new LinkedHashMap<>();
    private final List<ColumnOffer> leftOut = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    public ChosenColumns(Network network, ColumnScreen screen, DetectionSettings settings, Work work) {
        settings.useColumns().forEach(name -> use(name, network, screen, work));
        Set<String> ignored = settings.ignoreColumns().stream()
                .flatMap(name -> keys(name, network))
                .collect(toSet());
        if (settings.useAllColumns() && settings.novelty()) {
            screen.offers(network, work)
                    .filter(offer -> !ignored.contains(offer.key()))
                    .filter(offer -> !used.containsKey(offer.key()))
                    .forEachOrdered(offer -> {
                        if (offer.objection().isPresent()) {
                            leftOut.add(offer);
                        } else {
                            used.put(offer.key(), offer);
                        }
                    });
        }
    }

    /** A name that no column has is refused. */
    private static Stream<String> keys(String name, Network network) {
        List<String> keys = Stream.concat(
                        named(network.nodeColumns(), "node:", name).stream().map(column -> "node:" + column.id()),
                        named(network.edgeColumnsWithTime(), "edge:", name).stream()
                                .map(column -> "edge:" + column.id()))
                .collect(toList());
        if (keys.isEmpty()) {
            throw unusable(
                    "ChosenColumns.unknownColumn", name, titles(network.nodeColumns()), titles(network.edgeColumns()));
        }
        return keys.stream();
    }

    private void use(String name, Network network, ColumnScreen screen, Work work) {
        boolean ofEdgesOnly = keys(name, network).allMatch(key -> key.startsWith("edge:"));
        List<DataColumn> ofNodes = named(network.nodeColumns(), "node:", name);
        List<DataColumn> ofEdges = named(network.edgeColumnsWithTime(), "edge:", name);
        if (ofEdgesOnly && ofEdges.stream().anyMatch(screen::isRefused)) {
            throw unusable("ChosenColumns.refusedColumn", name);
        }
        Stream.concat(
                        ofNodes.stream().map(column -> screen.offer(column, true, work)),
                        ofEdges.stream()
                                .filter(column -> !screen.isRefused(column))
                                .map(column -> screen.offer(column, false, work)))
                .forEachOrdered(offer -> {
                    if (used.putIfAbsent(offer.key(), offer) == null) {
                        offer.objection()
                                .filter(Objection::isLeak)
                                .ifPresent(leak ->
                                        warnings.add(say("ChosenColumns.leakWarning", offer.title(), leak.reason())));
                    }
                });
    }

    private static List<DataColumn> named(List<DataColumn> columns, String prefix, String name) {
        String bare = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
        List<DataColumn> byId = columns.stream()
                .filter(column -> name.equals(prefix + column.id()))
                .collect(toList());
        return byId.isEmpty()
                ? columns.stream()
                        .filter(column -> column.isNamed(name) || column.isNamed(bare))
                        .collect(toList())
                : byId;
    }

    private static String titles(List<DataColumn> columns) {
        return columns.isEmpty()
                ? "none"
                : Words.quote(columns.stream().map(DataColumn::title).collect(toList()), columns.size());
    }

    /** In the order of their titles, so that the order of asking changes no score. */
    public List<Attribute> attributes() {
        return used.values().stream()
                .map(ColumnOffer::values)
                .sorted(Comparator.comparing(Attribute::ofNodes).thenComparing(Attribute::title))
                .collect(toList());
    }

    public List<String> titles() {
        return used.values().stream().map(ColumnOffer::title).collect(toList());
    }

    /** The columns that "all" passed over, each with its reason. */
    public List<String> leftOut() {
        return leftOut.stream()
                .map(offer -> Words.quote(offer.title()) + " ("
                        + offer.objection().orElseThrow().reason() + ")")
                .collect(toList());
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
