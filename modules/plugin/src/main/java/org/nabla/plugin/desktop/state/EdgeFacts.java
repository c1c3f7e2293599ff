package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.nabla.analysis.result.Result;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** What a user needs to look an edge up: its own columns, those of its ends, and the edges around it. */
public final class EdgeFacts {
    private static final int MOST_EDGES = 6;
    private static final int MOST_NEIGHBOURS = 8;
    private static final int LONGEST_VALUE = 400;

    private final Result result;
    private final Network data;
    private final int edge;

    public EdgeFacts(Result result, int edge) {
        this.result = result;
        this.edge = edge;
        data = result.data();
    }

    /** The two names as a search engine wants them. */
    public String names() {
        return data.nodeName(data.source(edge)) + " " + data.nodeName(data.target(edge));
    }

    /** Headings, each with its lines. The proposed type is left out, so that it cannot sway the answer. */
    public Map<String, List<String>> sections() {
        int source = data.source(edge);
        int target = data.target(edge);
        int[] around = Indices.where(
                data.edgeCount(), other -> other != edge && (touches(other, source) || touches(other, target)));
        Map<String, List<String>> sections = new LinkedHashMap<>();
        List<String> own = new ArrayList<>(List.of(say("EdgeFacts.recorded", typeOf(edge))));
        own.addAll(cells(data.ownColumns(result.graph().types().column()), edge));
        Arrays.stream(around)
                .filter(other -> touches(other, source) && touches(other, target) && source != target)
                .limit(MOST_EDGES)
                .forEach(other -> own.add(say("EdgeFacts.parallel", data.edgeName(other), typeOf(other))));
        Set<Integer> common = neighbours(around, source);
        common.retainAll(neighbours(around, target));
        common.removeAll(List.of(source, target));
        if (!common.isEmpty()) {
            own.add(say(
                    "EdgeFacts.commonNeighbours",
                    Words.quote(common.stream().map(data::nodeName).collect(toList()), MOST_NEIGHBOURS)));
        }
        sections.put(say("EdgeFacts.thisEdge"), own);
        sections.put(say("EdgeFacts.source", data.nodeName(source)), cells(data.nodeColumns(), source));
        sections.put(say("EdgeFacts.target", data.nodeName(target)), cells(data.nodeColumns(), target));
        sections.put(say("EdgeFacts.otherEdges", data.nodeName(source)), otherEdges(source, around));
        sections.put(say("EdgeFacts.otherEdges", data.nodeName(target)), otherEdges(target, around));
        sections.values().removeIf(List::isEmpty);
        return sections;
    }

    private boolean touches(int other, int node) {
        return data.source(other) == node || data.target(other) == node;
    }

    private Set<Integer> neighbours(int[] around, int node) {
        return Arrays.stream(around)
                .filter(other -> touches(other, node))
                .mapToObj(other -> data.source(other) == node ? data.target(other) : data.source(other))
                .collect(toCollection(TreeSet::new));
    }

    private String typeOf(int other) {
        String type = result.graph().labels().text(other);
        return type.isEmpty() ? say("EdgeFacts.noLabel") : type;
    }

    private static List<String> cells(List<DataColumn> columns, int row) {
        return columns.stream()
                .filter(column -> !TypeValues.text(column.cell(row)).isEmpty())
                .map(column ->
                        column.title() + ": " + Words.shortened(TypeValues.text(column.cell(row)), LONGEST_VALUE))
                .collect(toList());
    }

    /** By direction and type, the commonest first. */
    private List<String> otherEdges(int node, int[] around) {
        return Arrays.stream(around)
                .filter(other -> touches(other, node))
                .boxed()
                .collect(groupingBy(
                        other -> {
                            if (!data.isDirected(other)) {
                                return say("EdgeFacts.with", typeOf(other));
                            }
                            return data.source(other) == node
                                    ? say("EdgeFacts.to", typeOf(other))
                                    : say("EdgeFacts.from", typeOf(other));
                        },
                        TreeMap::new,
                        mapping(
                                other -> data.nodeName(
                                        data.source(other) == node ? data.target(other) : data.source(other)),
                                toList())))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_EDGES)
                .map(entry -> entry.getKey() + " " + Words.quote(entry.getValue(), 2))
                .collect(toList());
    }
}
