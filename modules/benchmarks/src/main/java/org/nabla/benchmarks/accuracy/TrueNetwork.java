package org.nabla.benchmarks.accuracy;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.result.Fit;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.NetworkTable;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.settings.DetectionSettings;

/** A network whose types are all known, with one edge for each pair of nodes. A pair with several types is left out. */
final class TrueNetwork {
    final String name;
    final int nodes;
    final int[] sources;
    final int[] targets;
    /** Numbered from the commonest. */
    final int[] types;

    final int[] degree;
    private final boolean directed;

    /** The table has the titles source and target, or node1 and node2 if it is undirected, and type. */
    TrueNetwork(Path table) {
        name = InputFile.stem(String.valueOf(table.getFileName()));
        NetworkTable network = new NetworkSource(table, null)
                .read(ReadOptions.NONE.with(ReadOption.TYPE_COLUMN, "type"), Work.unobserved());
        directed = !network.endColumns().contains("node1");
        DataColumn column = TypeColumns.named(network, "type");
        Map<List<Integer>, Set<String>> ofPair = new LinkedHashMap<>();
        for (int edge : Indices.where(network.edgeCount(), any -> network.source(any) != network.target(any))) {
            Stream<Integer> ends = Stream.of(network.source(edge), network.target(edge));
            ofPair.computeIfAbsent((directed ? ends : ends.sorted()).collect(toList()), pair -> new HashSet<>())
                    .add(TypeValues.text(column.cell(edge)));
        }
        ofPair.values().removeIf(names -> names.size() > 1);
        List<String> names = ofPair.values().stream().flatMap(Set::stream).collect(toList());
        List<String> commonestFirst =
                names.stream().collect(groupingBy(type -> type, TreeMap::new, counting())).entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .map(Map.Entry::getKey)
                        .collect(toList());
        nodes = network.nodeCount();
        sources = ofPair.keySet().stream().mapToInt(pair -> pair.get(0)).toArray();
        targets = ofPair.keySet().stream().mapToInt(pair -> pair.get(1)).toArray();
        types = names.stream().mapToInt(commonestFirst::indexOf).toArray();
        degree = new int[nodes];
        IntStream.concat(Arrays.stream(sources), Arrays.stream(targets)).forEach(node -> degree[node]++);
    }

    int size() {
        return types.length;
    }

    /** Up to three of those, which together hold at most 60% of the edges. */
    int[] typesToHideTogether() {
        int[] hidden = typesToHide(3);
        IntBinaryOperator count = (from, type) -> Arrays.binarySearch(hidden, from, hidden.length, type) >= 0 ? 1 : 0;
        int first = IntStream.range(0, hidden.length - 1)
                .filter(from -> Arrays.stream(types)
                                .map(type -> count.applyAsInt(from, type))
                                .sum()
                        <= 0.6 * size())
                .findFirst()
                .orElse(hidden.length - 1);
        return Arrays.copyOfRange(hidden, first, hidden.length);
    }

    /** The commonest types that hold between 3% and half of the edges. */
    int[] typesToHide(int most) {
        return Arrays.stream(types)
                .distinct()
                .sorted()
                .filter(type -> {
                    int count = Indices.count(types, other -> other == type);
                    return count >= 0.03 * size() && 2 * count <= size();
                })
                .limit(most)
                .toArray();
    }

    /** {@code label} gives each edge's recorded type, or -1. */
    Fit fit(IntUnaryOperator label, long seed) {
        Draft draft = new Draft();
        for (int edge = 0; edge < size(); edge++) {
            int type = label.applyAsInt(edge);
            draft.addEdge(Integer.toString(sources[edge]), Integer.toString(targets[edge]));
            draft.undirected.set(edge, !directed);
            draft.edgeColumn("type").set(edge, type < 0 ? null : nameOf(type));
        }
        return new Fit(
                new NetworkTable(draft, Work.unobserved()), new DetectionSettings().seed(seed), Work.unobserved());
    }

    static String nameOf(int type) {
        return "type " + type;
    }
}
