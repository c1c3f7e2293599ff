package org.nabla.analysis.types;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.Cells;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/**
 * The kinds of node that each type joins. The kinds are the values of the node column that says most about the types.
 */
public final class Joins {
    private static final int MOST_KINDS = 40;
    private static final int SAMPLE = 20_000;

    /** The edges of one type from one kind of node to another. The field names are those of the JSON. */
    public static final class Join {
        public final String source;
        public final String target;
        public final int edges;

        Join(String source, String target, int edges) {
            this.source = source;
            this.target = target;
            this.edges = edges;
        }

        public String words() {
            return Words.link(source, true, target);
        }
    }

    private final TypedEdges edges;
    private final @Nullable DataColumn column;
    private final @Nullable Cells kinds;

    Joins(TypedEdges edges) {
        this.edges = edges;
        int most = Math.min(MOST_KINDS, edges.data.nodeCount() / 2);
        column = edges.data.nodeColumns().stream()
                .filter(some -> some.type() != Double.class
                        && some.type() != Float.class
                        && some.distinct(1) > 1
                        && some.distinct(most) <= most)
                .map(some -> Map.entry(some, information(new Cells(some, Work.unobserved()))))
                .filter(rated -> rated.getValue() > 0 || edges.names.size() == 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        kinds = column == null ? null : new Cells(column, Work.unobserved());
    }

    /**
     * The log-likelihood that an edge's type gains from the kinds of its ends, less one for each parameter (Akaike).
     */
    private double information(Cells cells) {
        Map<Integer, Integer> ofType = new TreeMap<>();
        Map<Integer, Integer> ofKinds = new TreeMap<>();
        Map<Long, Integer> ofBoth = new TreeMap<>();
        int[] sample =
                Sampling.spread(Indices.where(edges.data.edgeCount(), edge -> edges.typesOf(edge).length > 0), SAMPLE);
        for (int edge : sample) {
            int type = edges.typesOf(edge)[0];
            ofType.merge(type, 1, Integer::sum);
            ofKinds.merge(pair(cells, edge), 1, Integer::sum);
            ofBoth.merge((long) type << Integer.SIZE | pair(cells, edge), 1, Integer::sum);
        }
        ToDoubleFunction<Collection<Integer>> fit = counts -> counts.stream()
                .mapToDouble(count -> count * StrictMath.log(count / (double) sample.length) - 1)
                .sum();
        return fit.applyAsDouble(ofBoth.values())
                - fit.applyAsDouble(ofType.values())
                - fit.applyAsDouble(ofKinds.values())
                - 1;
    }

    private int pair(Cells cells, int edge) {
        int from = cells.of(edges.node(edge, 0));
        int to = cells.of(edges.node(edge, 1));
        int count = cells.distinct().size();
        return edges.data.isDirected(edge) ? from * count + to : Math.min(from, to) * count + Math.max(from, to);
    }

    /** The title of the column with the kinds; empty if no node column goes with the types. */
    public Optional<String> column() {
        return Optional.ofNullable(column).map(DataColumn::title);
    }

    /** The commonest first. */
    List<Join> of(int type) {
        Cells cells = kinds;
        if (cells == null) {
            return List.of();
        }
        int count = cells.distinct().size();
        int[] ofPair = new int[count * count];
        Arrays.stream(edges.of(type)).forEach(edge -> ofPair[pair(cells, edge)]++);
        IntFunction<String> kind = place -> cells.distinct().get(place).equals("")
                ? say("Joins.noKind")
                : TypeValues.text(cells.distinct().get(place));
        return Arrays.stream(
                        Ranks.bestFirst(Indices.where(ofPair.length, pair -> ofPair[pair] > 0), pair -> ofPair[pair]))
                .mapToObj(pair -> new Join(kind.apply(pair / count), kind.apply(pair % count), ofPair[pair]))
                .collect(toList());
    }
}
