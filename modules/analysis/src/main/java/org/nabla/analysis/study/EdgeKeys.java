package org.nabla.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Sampling;
import org.nabla.core.study.EdgeKey;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.TypeValues;

/** A network's edges by their ends, and the keys by which a study knows them. Its indexes are made on first use. */
public final class EdgeKeys {
    private static final int AMBIGUOUS = -2;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+?)([.,]0++)?");

    private final Network data;
    private final DataColumn types;
    private final Map<String, Integer> nodeOfId = new HashMap<>();
    private final Map<String, Integer> nodeOfName = new HashMap<>();
    private final Map<String, Integer> nodeOfLooseText = new HashMap<>();
    private final Map<String, Integer> edgeOfId = new HashMap<>();
    private final TLongIntHashMap lastOnPair = new TLongIntHashMap();
    /** For each edge the one before it on its pair of nodes, from 1; 0 for none. */
    private int[] earlierOnPair = new int[0];
    /** For each edge its {@link EdgeKey#copy} from 1; 0 until it is needed. */
    private int[] copies = new int[0];

    private @Nullable List<DataColumn> columns;

    public EdgeKeys(Network data, DataColumn types) {
        this.data = data;
        this.types = types;
    }

    public Network data() {
        return data;
    }

    DataColumn types() {
        return types;
    }

    synchronized List<DataColumn> columns() {
        if (columns == null) {
            columns = data.ownColumns(types);
        }
        return columns;
    }

    /** As a spreadsheet or a colleague may have rewritten it: in any letter case, and a number without its zeros. */
    static String loose(String text) {
        Matcher number = WHOLE_NUMBER.matcher(TypeValues.trim(text));
        return number.matches() ? number.group(1) : TypeValues.trim(text).toLowerCase(Locale.ROOT);
    }

    /**
     * Some tools number the nodes afresh in each export, so a name of one node goes before an id. Negative for none.
     */
    synchronized int node(EdgeKey.End end) {
        if (nodeOfId.isEmpty()) {
            for (int node = 0; node < data.nodeCount(); node++) {
                nodeOfId.put(data.nodeId(node), node);
                nodeOfName.merge(data.nodeName(node), node, (one, other) -> AMBIGUOUS);
            }
        }
        int byId = nodeOfId.getOrDefault(end.id, -1);
        int byName = nodeOfName.getOrDefault(end.name, -1);
        return byName >= 0 && (byId < 0 || !end.name.equals(end.id)) ? byName : byId;
    }

    synchronized int looseNode(EdgeKey.End end) {
        if (node(end) >= 0) {
            return node(end);
        }
        for (int node = nodeOfLooseText.isEmpty() ? 0 : data.nodeCount(); node < data.nodeCount(); node++) {
            for (String text : List.of(data.nodeId(node), data.nodeName(node))) {
                nodeOfLooseText.merge(loose(text), node, (one, other) -> one.equals(other) ? one : AMBIGUOUS);
            }
        }
        return nodeOfLooseText.getOrDefault(loose(end.id), nodeOfLooseText.getOrDefault(loose(end.name), -1));
    }

    /** -1 for none. */
    synchronized int withId(String id) {
        if (edgeOfId.isEmpty()) {
            IntStream.range(0, data.edgeCount()).forEach(edge -> edgeOfId.put(data.edgeId(edge), edge));
            IntStream.range(0, data.edgeCount()).forEach(edge -> edgeOfId.putIfAbsent(loose(data.edgeId(edge)), edge));
        }
        return edgeOfId.getOrDefault(id, edgeOfId.getOrDefault(loose(id), -1));
    }

    /** The edges between two nodes in either direction, in their order. */
    synchronized int[] between(int one, int other) {
        if (earlierOnPair.length == 0) {
            earlierOnPair = new int[data.edgeCount()];
            copies = new int[data.edgeCount()];
            lastOnPair.ensureCapacity(data.edgeCount());
            Arrays.setAll(earlierOnPair, edge -> lastOnPair.put(pair(data.source(edge), data.target(edge)), edge + 1));
        }
        TIntArrayList edges = new TIntArrayList(2);
        for (int next = lastOnPair.get(pair(one, other)); next > 0; next = earlierOnPair[next - 1]) {
            edges.add(next - 1);
        }
        edges.reverse();
        return edges.toArray();
    }

    /** Whether an edge joins the nodes with these ids. */
    boolean joins(String one, String other) {
        int source = node(new EdgeKey.End(one, one));
        int target = node(new EdgeKey.End(other, other));
        return source >= 0 && target >= 0 && between(source, target).length > 0;
    }

    int[] beside(int edge) {
        return between(data.source(edge), data.target(edge));
    }

    /** All edges on the pairs of these, each once. */
    int[] onPairsOf(IntStream edges) {
        BitSet all = new BitSet();
        edges.forEach(
                edge -> Arrays.stream(all.get(edge) ? new int[0] : beside(edge)).forEach(all::set));
        return all.stream().toArray();
    }

    /** Mixed, since Trove's hash of a long folds its halves together. */
    private static long pair(int one, int other) {
        return Sampling.mix((long) Math.min(one, other) << Integer.SIZE | Math.max(one, other));
    }

    EdgeKey.End end(int node) {
        return new EdgeKey.End(data.nodeId(node), data.nodeName(node));
    }

    String type(int edge) {
        return TypeValues.text(types.cell(edge));
    }

    EdgeKey key(int edge) {
        return key(edge, copy(edge), cells(edge));
    }

    String identity(int edge) {
        return key(edge, copy(edge), "").identity();
    }

    private EdgeKey key(int edge, int copy, String cells) {
        return new EdgeKey(
                end(data.source(edge)),
                end(data.target(edge)),
                type(edge),
                data.times().text(edge),
                copy,
                data.edgeId(edge),
                cells);
    }

    /** Like edges are counted in the order of their other cells, so that sorting the file changes nothing. */
    private synchronized int copy(int edge) {
        if (copies.length > 0 && copies[edge] > 0) {
            return copies[edge] - 1;
        }
        int[] parallel = beside(edge);
        if (parallel.length == 1) {
            return 0;
        }
        for (List<Integer> like : Arrays.stream(parallel)
                .boxed()
                .collect(groupingBy(other -> key(other, 0, "").identity()))
                .values()) {
            if (like.size() > 1) {
                like.sort(Comparator.comparing(like.stream().collect(toMap(other -> other, this::cells))::get));
            }
            IntStream.range(0, like.size()).forEach(place -> copies[like.get(place)] = place + 1);
        }
        return copies[edge] - 1;
    }

    private String cells(int edge) {
        long sum = 0;
        for (DataColumn column : columns()) {
            String text = TypeValues.text(column.cell(edge));
            sum += text.isEmpty() ? 0 : Sampling.mix(31L * column.word().hashCode() + text.hashCode());
        }
        return sum == 0 ? "" : Integer.toHexString(Long.hashCode(sum));
    }
}
