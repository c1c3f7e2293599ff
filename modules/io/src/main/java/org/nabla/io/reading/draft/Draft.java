package org.nabla.io.reading.draft;

import static org.nabla.io.text.Texts.unusable;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.set.hash.TLongHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.Network;
import org.nabla.io.reading.file.Limits;
import org.nabla.io.reading.file.Shape;

/** A network as its file states it, before Gephi's rules about ids and edge kinds are applied. */
public final class Draft {
    /** Gephi's store grows every node by a slot for each kind, so that more of them are kept as labels. */
    private static final int MOST_KINDS = 1000;

    private static final int BATCH = 16_384;

    public final List<String> notes = new ArrayList<>();

    public final List<DraftColumn> nodeColumns = new ArrayList<>();
    public final List<DraftColumn> edgeColumns = new ArrayList<>();
    public final Map<String, String> graphValues = new LinkedHashMap<>();
    public final DraftColumn edgeIds = new DraftColumn("original id");
    public final DraftColumn kinds = new DraftColumn("label");
    public final BitSet undirected = new BitSet();

    /** The titles of the table's columns that were taken for the two ends; empty for other formats. */
    public final List<String> endColumns = new ArrayList<>();

    /** Null unless the network is one table. */
    public @Nullable Shape shape;

    private final Map<String, DraftColumn> byTitle = new HashMap<>();
    private final NodeNumbers nodes = new NodeNumbers();

    private final TIntArrayList sources = new TIntArrayList();
    private final TIntArrayList targets = new TIntArrayList();

    /** The ends of the latest edges, which have no numbers yet. */
    private List<String> waiting = new ArrayList<>();

    /** The batch before them, which another thread numbers while reading goes on. */
    private CompletableFuture<Void> earlier = CompletableFuture.allOf();

    private int edgeCount;

    /** The node's number; a new id makes a new node. */
    public int node(String id) {
        resolveEnds();
        return nodes.of(id);
    }

    private void resolveEnds() {
        awaitEarlier();
        if (!waiting.isEmpty()) {
            number(waiting);
            waiting.clear();
        }
    }

    private void awaitEarlier() {
        try {
            earlier.join();
        } catch (CompletionException e) {
            // Running out of memory is all that can go wrong there, and callers explain that one.
            throw e.getCause() instanceof Error ? (Error) e.getCause() : new AssertionError(e);
        }
    }

    private void number(List<String> ends) {
        for (int i = 0; i < ends.size(); i += 2) {
            sources.add(nodes.of(ends.get(i)));
            targets.add(nodes.of(ends.get(i + 1)));
        }
    }

    /** In the order of the nodes' numbers. */
    public List<String> nodeIds() {
        resolveEnds();
        return nodes.ids();
    }

    public boolean hasNode(String id) {
        resolveEnds();
        return nodes.has(id);
    }

    /** The column with this title, which is made if there is none. */
    public DraftColumn nodeColumn(String title) {
        return byTitle.computeIfAbsent("node " + title, unseen -> addColumn(nodeColumns, title));
    }

    public DraftColumn edgeColumn(String title) {
        return byTitle.computeIfAbsent("edge " + title, unseen -> addColumn(edgeColumns, title));
    }

    public void suggestTypeColumn(String title) {
        graphValues.put(Network.SUGGESTED_TYPE_COLUMN, title);
    }

    public int addEdge(String source, String target) {
        waiting.add(source);
        waiting.add(target);
        if (waiting.size() >= BATCH) {
            awaitEarlier();
            List<String> batch = waiting;
            waiting = new ArrayList<>(BATCH);
            earlier = CompletableFuture.runAsync(() -> number(batch));
        }
        return edgeCount++;
    }

    public int edgeCount() {
        return edgeCount;
    }

    public int source(int edge) {
        resolveEnds();
        return sources.get(edge);
    }

    public int target(int edge) {
        resolveEnds();
        return targets.get(edge);
    }

    public static DraftColumn addColumn(List<DraftColumn> columns, String id) {
        if (columns.size() >= Limits.COLUMNS) {
            throw unusable("Draft.tooManyColumns", Limits.COLUMNS);
        }
        columns.add(new DraftColumn(id));
        return columns.get(columns.size() - 1);
    }

    /** An id for each edge. The first edge with an id keeps it; if any repeats, the file's ids become a column. */
    public String[] uniqueEdgeIds() {
        String[] ids = new String[edgeCount()];
        Set<String> taken = new HashSet<>(edgeIds.isEmpty() ? 0 : 2 * ids.length);
        int repeats = 0;
        for (int edge = 0; edge < ids.length; edge++) {
            String id = edgeIds.get(edge);
            if (id != null && taken.add(id)) {
                ids[edge] = id;
            } else if (id != null) {
                repeats++;
            }
        }
        for (int edge = 0; edge < ids.length; edge++) {
            if (ids[edge] == null) {
                String id = edgeIds.get(edge) == null ? Integer.toString(edge) : edgeIds.get(edge) + "_" + edge;
                while (taken.contains(id)) {
                    id += "_";
                }
                ids[edge] = id;
            }
        }
        if (repeats > 0) {
            edgeColumns.add(edgeIds);
        }
        return ids;
    }

    /**
     * Each edge's Kind. Gephi cannot hold a directed and an undirected edge of one Kind on one pair, so the undirected
     * one gets a trailing space, which does not count in a type.
     */
    public IntFunction<@Nullable String> storableKinds() {
        resolveEnds();
        // Our own GraphML gives the Kind twice, for other tools.
        edgeColumns.removeIf(column -> column.title().matches("(Gephi's )?Kind")
                && !kinds.isEmpty()
                && IntStream.range(0, edgeCount()).allMatch(edge -> Objects.equals(column.get(edge), kinds.get(edge))));
        boolean kept = kinds.values().limit(MOST_KINDS + 1L).count() <= MOST_KINDS;
        if (!kept) {
            edgeColumns.add(kinds);
        }
        TLongHashSet directedPairs = new TLongHashSet();
        if (!undirected.isEmpty()) {
            IntStream.range(0, edgeCount())
                    .filter(edge -> !undirected.get(edge))
                    .forEach(edge -> directedPairs.add(pair(edge)));
        }
        return edge -> {
            String kind = kept ? kinds.get(edge) : null;
            String plain = kind == null || kind.isBlank() ? null : kind.stripTrailing();
            return undirected.get(edge) && directedPairs.contains(pair(edge))
                    ? Objects.toString(plain, "") + " "
                    : plain;
        };
    }

    private long pair(int edge) {
        return (long) Math.min(source(edge), target(edge)) << Integer.SIZE | Math.max(source(edge), target(edge));
    }

    /** The first of the columns with this title, in any letter case. */
    public static Optional<DraftColumn> titled(List<DraftColumn> columns, String title) {
        return columns.stream().filter(column -> column.isTitled(title)).findFirst();
    }
}
