package org.nabla.analysis.study;

import static java.util.stream.Collectors.toList;

import gnu.trove.map.hash.TIntIntHashMap;
import gnu.trove.set.hash.TLongHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.EdgeMatching;
import org.nabla.core.study.Study;
import org.nabla.io.network.Network;

/** Where a study's edges are in a network as it is now, and back. It never changes. */
final class Places {
    private final int[] rowOfEdge;
    private final TIntIntHashMap edgeOfRow;

    private Places(int[] rowOfEdge) {
        this.rowOfEdge = rowOfEdge;
        edgeOfRow = new TIntIntHashMap(2 * rowOfEdge.length + 1, 0.5f, -1, -1);
        IntStream.range(0, rowOfEdge.length)
                .filter(edge -> rowOfEdge[edge] >= 0)
                .forEach(edge -> edgeOfRow.put(rowOfEdge[edge], edge));
    }

    static Places find(Study study, EdgeKeys keys) {
        Network data = keys.data();
        int[][] ends = study.edges.stream().map(key -> ends(key, keys)).toArray(int[][]::new);
        TLongHashSet pairs = new TLongHashSet();
        TLongHashSet undirected = new TLongHashSet();
        int[] rows = Arrays.stream(ends)
                .filter(pair -> pair[0] >= 0 && pair[1] >= 0 && pairs.add(EdgeKeys.pair(pair[0], pair[1])))
                .flatMapToInt(pair -> Arrays.stream(keys.between(pair[0], pair[1])))
                .toArray();
        Arrays.stream(rows)
                .filter(row -> !data.isDirected(row))
                .forEach(row -> undirected.add(EdgeKeys.pair(data.source(row), data.target(row))));
        int[] matches = EdgeMatching.of(
                IntStream.range(0, ends.length)
                        .mapToObj(edge -> numbered(study.edges.get(edge), ends[edge][0], ends[edge][1], undirected))
                        .collect(toList()),
                Arrays.stream(rows)
                        .mapToObj(row -> numbered(keys.key(row), data.source(row), data.target(row), undirected))
                        .collect(toList()),
                edge -> study.log.standing(edge).stream()
                        .map(entry -> entry.text)
                        .findFirst()
                        .orElse(""));
        return new Places(Arrays.stream(matches)
                .map(match -> match < 0 ? -1 : rows[match])
                .toArray());
    }

    /** An id of the file's own finds an edge one of whose ends was renamed. One that counts the rows would mislead. */
    private static int[] ends(EdgeKey key, EdgeKeys keys) {
        int source = keys.node(key.source);
        int target = keys.node(key.target);
        int row = source < 0 || target < 0 ? keys.withId(key.id) : -1;
        boolean renamed = row >= 0
                && !key.id.matches("\\D*0*(" + row + "|" + (row + 1) + ")")
                && (source == keys.data().source(row) || target == keys.data().target(row));
        return renamed ? new int[] {keys.data().source(row), keys.data().target(row)} : new int[] {source, target};
    }

    private static EdgeKey numbered(EdgeKey key, int source, int target, TLongHashSet undirected) {
        boolean turned = source > target && undirected.contains(EdgeKeys.pair(source, target));
        return key.between(
                new EdgeKey.End(Integer.toString(turned ? target : source), ""),
                new EdgeKey.End(Integer.toString(turned ? source : target), ""));
    }

    /** With further edges of the study at these rows. */
    Places and(int[] rows) {
        return new Places(
                IntStream.concat(Arrays.stream(rowOfEdge), Arrays.stream(rows)).toArray());
    }

    /** -1 for an edge that is gone. */
    int row(int edge) {
        return rowOfEdge[edge];
    }

    /** -1 for a row that the study does not know. */
    int edge(int row) {
        return edgeOfRow.get(row);
    }
}
