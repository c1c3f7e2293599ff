package org.nabla.analysis.study;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.math.Indices;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.Entry;
import org.nabla.io.text.TypeValues;

/**
 * Finds the study's edge for each row of a sheet. A row's code settles it. Without one, the edges between its ends are
 * narrowed by whatever else the row holds. Each pair of nodes is indexed once, so the time is linear in rows and edges.
 */
final class RowFinder {
    static final int NONE = -1;
    static final int AMBIGUOUS = -2;

    /** The study, once it knows every edge that a row may mean. */
    final OpenStudy study;

    private final EdgeKeys keys;
    private final Map<String, Integer> askedByHash = new HashMap<>();
    private final Map<String, Set<Integer>> askedById = new HashMap<>();
    /** The edges that are gone, by the loose texts of their ends. A draw counts although its edge was deleted. */
    private final Map<List<String>, Set<Integer>> gone = new HashMap<>();
    /** For the ends of a row, the edges between them by each thing that may tell them apart. */
    private final Map<List<String>, Map<List<String>, Set<Integer>>> byEnds = new HashMap<>();

    RowFinder(OpenStudy before, List<Sheet.Row> rows) {
        keys = before.keys();
        Set<List<String>> seen = new HashSet<>();
        study = before.knowing(
                rows.stream().filter(row -> seen.add(endsOf(row))).flatMapToInt(this::between));
        for (Entry entry : study.study().log.entries()) {
            if (entry.kind == Entry.Kind.QUESTION) {
                askedByHash.put(QuestionCode.hash(study.study(), entry.edge), entry.edge);
                askedById
                        .computeIfAbsent(EdgeKeys.loose(entry.id), id -> new TreeSet<>())
                        .add(entry.edge);
            }
        }
        for (int edge : Indices.where(rows.isEmpty() ? 0 : study.study().edges.size(), any -> study.rowOf(any) < 0)) {
            EdgeKey key = study.study().edges.get(edge);
            Stream.of(ends(key.source.id, key.target.id), ends(key.source.name, key.target.name))
                    .forEach(ends -> gone.computeIfAbsent(ends, unseen -> new TreeSet<>())
                            .add(edge));
        }
    }

    private static List<String> ends(String source, String target) {
        return List.of(EdgeKeys.loose(source), EdgeKeys.loose(target));
    }

    static boolean lacksEnds(Sheet.Row row) {
        return row.source.id.isEmpty() || row.target.id.isEmpty();
    }

    private static List<String> endsOf(Sheet.Row row) {
        return lacksEnds(row)
                ? List.of(row.id)
                : List.of(row.source.id, row.source.name, row.target.id, row.target.name);
    }

    /** The network's edges between the row's ends, or the one with its id. */
    private IntStream between(Sheet.Row row) {
        if (lacksEnds(row)) {
            return IntStream.of(keys.withId(row.id)).filter(found -> found >= 0);
        }
        int source = keys.looseNode(row.source);
        int target = keys.looseNode(row.target);
        return Arrays.stream(source < 0 || target < 0 ? new int[0] : keys.between(source, target))
                .filter(found ->
                        keys.data().source(found) == source || !keys.data().isDirected(found));
    }

    private Map<List<String>, Set<Integer>> index(Sheet.Row row) {
        Map<List<String>, Set<Integer>> index = new HashMap<>();
        Set<Integer> earlier = lacksEnds(row)
                ? askedById.getOrDefault(EdgeKeys.loose(row.id), Set.of())
                : gone.getOrDefault(ends(row.source.id, row.target.id), Set.of());
        Stream.concat(earlier.stream(), between(row).mapToObj(study::studyEdge))
                .forEach(edge -> marksOf(edge)
                        .forEach(mark -> index.computeIfAbsent(mark, unseen -> new LinkedHashSet<>())
                                .add(edge)));
        return index;
    }

    private static List<String> mark(String subject, String value) {
        return List.of(subject, EdgeKeys.loose(value));
    }

    private List<List<String>> marksOf(int edge) {
        List<List<String>> marks = new ArrayList<>(List.of(
                mark("any", ""),
                mark("code", QuestionCode.hash(study.study(), edge)),
                mark("type", study.study().edges.get(edge).type)));
        study.study().log.of(edge).stream()
                .filter(entry -> entry.kind == Entry.Kind.QUESTION)
                .forEach(entry -> marks.addAll(List.of(mark("asked", ""), mark("asked as", entry.id))));
        int row = study.rowOf(edge);
        if (row >= 0) {
            // The type column may have been filled in from the answers since the sheet was written.
            marks.addAll(
                    List.of(mark("type", keys.type(row)), mark("id", keys.data().edgeId(row))));
            keys.columns()
                    .forEach(column -> marks.add(mark("cell " + column.title(), TypeValues.text(column.cell(row)))));
        }
        return marks;
    }

    /**
     * The edge, {@link #NONE} or {@link #AMBIGUOUS}. Of twins that nothing tells apart, it takes one not yet {@code
     * used}.
     */
    int edgeOf(Sheet.Row row, Set<Integer> used) {
        Map<List<String>, Set<Integer>> index = byEnds.computeIfAbsent(endsOf(row), unseen -> index(row));
        Function<List<String>, Set<Integer>> having = mark -> index.getOrDefault(mark, Set.of());
        Set<Integer> left = having.apply(mark("any", ""));
        Set<Integer> coded = having.apply(mark("code", row.hash));
        if (!coded.isEmpty()) {
            return coded.iterator().next();
        } else if (left.isEmpty() || lacksEnds(row)) {
            // A spreadsheet may have turned a name into a date.
            int asked = askedByHash.getOrDefault(row.hash, NONE);
            if (asked >= 0 || left.isEmpty()) {
                return asked;
            }
        }
        String type = row.type;
        if (type != null) {
            Set<Integer> typed = having.apply(mark("type", type));
            if (!typed.isEmpty()) {
                left = typed;
            } else {
                left = type.isEmpty() ? left : having.apply(mark("id", row.id));
            }
        }
        // A time is a cell like any other, and spreadsheets rewrite those, so the id under which it was asked goes
        // first.
        left = narrowed(left, having.apply(mark("asked as", row.id)));
        for (Map.Entry<String, String> cell : row.further.entrySet()) {
            left = narrowed(left, having.apply(mark("cell " + cell.getKey(), cell.getValue())));
        }
        left = narrowed(narrowed(left, having.apply(mark("asked", ""))), having.apply(mark("id", row.id)));
        if (left.isEmpty()) {
            return NONE;
        }
        EdgeKey first = study.study().edges.get(left.iterator().next());
        boolean twins = left.stream()
                .map(study.study().edges::get)
                .allMatch(key -> key.type.equals(first.type) && key.time.equals(first.time));
        return twins
                ? left.stream()
                        .filter(edge -> !used.contains(edge))
                        .findFirst()
                        .orElse(left.iterator().next())
                : AMBIGUOUS;
    }

    /** Those that are in both, unless none is. */
    private static Set<Integer> narrowed(Set<Integer> edges, Set<Integer> marked) {
        Set<Integer> fewer = edges.size() < marked.size() ? edges : marked;
        Set<Integer> both = fewer.stream()
                .filter(edge -> edges.contains(edge) && marked.contains(edge))
                .collect(toCollection(TreeSet::new));
        return both.isEmpty() ? edges : both;
    }
}
