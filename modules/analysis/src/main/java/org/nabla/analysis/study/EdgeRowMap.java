package org.nabla.analysis.study;

import static java.util.stream.Collectors.toList;

import gnu.trove.map.hash.TIntIntHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.EdgeMatching;
import org.nabla.core.study.Study;

/** Where a study's edges are in a network as it is now, and back. It never changes. */
final class EdgeRowMap {
    private final int[] rowOfEdge;
    private final TIntIntHashMap edgeOfRow;

    private EdgeRowMap(int[] rowOfEdge) {
        this.rowOfEdge = rowOfEdge;
        edgeOfRow = new TIntIntHashMap(2 * rowOfEdge.length + 1, 0.5f, -1, -1);
        IntStream.range(0, rowOfEdge.length)
                .filter(edge -> rowOfEdge[edge] >= 0)
                .forEach(edge -> edgeOfRow.put(rowOfEdge[edge], edge));
    }

    /** One pair of nodes at a time, so that it needs little memory beside the study's own. */
    static EdgeRowMap find(Study study, EdgeKeys keys) {
        int[] sources = new int[study.edges.size()];
        int[] targets = new int[sources.length];
        for (int edge = 0; edge < sources.length; edge++) {
            int[] ends = ends(study.edges.get(edge), keys);
            sources[edge] = ends[0];
            targets[edge] = ends[1];
        }
        IntUnaryOperator low = edge -> Math.min(sources[edge], targets[edge]);
        IntUnaryOperator high = edge -> Math.max(sources[edge], targets[edge]);
        int[] byPair =
                Ranks.rising(Ranks.rising(Indices.where(sources.length, edge -> low.applyAsInt(edge) >= 0), high), low);
        boolean timesCameOrWent = study.edges.stream().allMatch(key -> key.time.isEmpty())
                != keys.data().times().isEmpty();
        int[] rowOfEdge = new int[sources.length];
        Arrays.fill(rowOfEdge, -1);
        int first = 0;
        for (int end = 1; end <= byPair.length; end++) {
            if (end == byPair.length
                    || low.applyAsInt(byPair[end]) != low.applyAsInt(byPair[first])
                    || high.applyAsInt(byPair[end]) != high.applyAsInt(byPair[first])) {
                int[] edges = Arrays.copyOfRange(byPair, first, end);
                int[] rows = keys.between(sources[edges[0]], targets[edges[0]]);
                boolean undirected =
                        Arrays.stream(rows).anyMatch(row -> !keys.data().isDirected(row));
                int[] matches = EdgeMatching.of(
                        Arrays.stream(edges)
                                .mapToObj(edge ->
                                        numbered(study.edges.get(edge), sources[edge], targets[edge], undirected))
                                .collect(toList()),
                        Arrays.stream(rows)
                                .mapToObj(row -> numbered(
                                        keys.key(row),
                                        keys.data().source(row),
                                        keys.data().target(row),
                                        undirected))
                                .collect(toList()),
                        place -> study.log.standing(edges[place]).stream()
                                .map(entry -> entry.text)
                                .findFirst()
                                .orElse(""),
                        timesCameOrWent);
                IntStream.range(0, edges.length)
                        .filter(place -> matches[place] >= 0)
                        .forEach(place -> rowOfEdge[edges[place]] = rows[matches[place]]);
                first = end;
            }
        }
        return new EdgeRowMap(rowOfEdge);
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

    private static EdgeKey numbered(EdgeKey key, int source, int target, boolean undirected) {
        boolean turned = source > target && undirected;
        return key.between(
                new EdgeKey.End(Integer.toString(turned ? target : source), ""),
                new EdgeKey.End(Integer.toString(turned ? source : target), ""));
    }

    /** With further edges of the study at these rows. */
    EdgeRowMap and(int[] rows) {
        return new EdgeRowMap(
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
