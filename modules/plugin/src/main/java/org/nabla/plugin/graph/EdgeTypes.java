package org.nabla.plugin.graph;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;

/** The types that one source gives to the edges of a snapshot, with their counts. */
public final class EdgeTypes {
    private final TypeSource source;
    /** Each distinct cell's names, and for each edge the number of its cell. */
    private final List<List<String>> cells = new ArrayList<>();

    private final int[] cellOfEdge;
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    public EdgeTypes(Snapshot snapshot, TypeSource source, Work work) {
        this.source = source;
        cellOfEdge = new int[snapshot.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        for (int edge = 0; edge < cellOfEdge.length; edge++) {
            work.step(edge, cellOfEdge.length);
            Object cell = source.cell(snapshot.edge(edge), snapshot.period());
            Object key = cell == null
                    ? ""
                    : cell instanceof String || cell instanceof Number ? cell : TypeValues.names(cell);
            cellOfEdge[edge] = numbers.computeIfAbsent(key, unseen -> {
                cells.add(TypeValues.names(unseen));
                return cells.size() - 1;
            });
        }
        int[] edgesWithCell = new int[cells.size()];
        Arrays.stream(cellOfEdge).forEach(cell -> edgesWithCell[cell]++);
        Map<String, Integer> byName = new TreeMap<>();
        for (int cell = 0; cell < edgesWithCell.length; cell++) {
            for (String name : cells.get(cell)) {
                byName.merge(name, edgesWithCell[cell], Integer::sum);
            }
        }
        byName.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEachOrdered(entry -> counts.put(entry.getKey(), entry.getValue()));
    }

    public TypeSource source() {
        return source;
    }

    public List<String> of(int edge) {
        return cells.get(cellOfEdge[edge]);
    }

    /** The number of edges with each value, the commonest first. */
    public Map<String, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public List<String> knownByDefault() {
        return counts.keySet().stream()
                .filter(name -> !TypeValues.isMissingMark(name))
                .collect(toList());
    }

    /** Checks a user's choice of known types, or makes the default one. */
    public List<String> known(@Nullable List<String> chosen) {
        Set<String> wanted = new HashSet<>(chosen == null ? knownByDefault() : List.of());
        for (String value : chosen == null ? List.<String>of() : chosen) {
            String name = TypeValues.trim(value);
            // Numbers and booleans lose their spelling when they are read.
            String respelt = name.matches("(?i)true|false")
                    ? name.toLowerCase(Locale.ROOT)
                    : name.replaceFirst("(?<=\\d)\\.0+$", "");
            if (!counts.containsKey(name) && !counts.containsKey(respelt)) {
                throw new UnusableInputException("No edge has the type " + Words.quote(value) + " in "
                        + Words.quote(source.title()) + ". " + valuesThatOccur());
            }
            wanted.add(counts.containsKey(name) ? name : respelt);
        }
        if (wanted.isEmpty()) {
            throw new UnusableInputException("No edge has a known type in " + Words.quote(source.title())
                    + ", so there is nothing to compare the others with. " + valuesThatOccur());
        }
        return counts.keySet().stream().filter(wanted::contains).collect(toList());
    }

    private String valuesThatOccur() {
        return counts.isEmpty() ? "It is empty on every edge." : "Its values are " + Words.quote(counts.keySet()) + ".";
    }

    /** For each edge, the places in {@code known} of its types. */
    public IntFunction<int[]> numbered(List<String> known) {
        Map<String, Integer> places = new HashMap<>();
        known.forEach(name -> places.put(name, places.size()));
        int[][] ofCell = cells.stream()
                .map(names -> names.stream()
                        .mapToInt(name -> places.getOrDefault(name, -1))
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
        return edge -> ofCell[cellOfEdge[edge]];
    }

    /** What a user should know about how the values were read. */
    public List<String> notes(List<String> known) {
        List<String> notes = new ArrayList<>();
        List<String> marks = counts.keySet().stream()
                .filter(name -> TypeValues.isMissingMark(name) && !known.contains(name))
                .collect(toList());
        if (!marks.isEmpty()) {
            notes.add(Words.quote(marks) + " marks a missing value, so "
                    + Words.count(
                            marks.stream()
                                    .mapToLong(name -> counts.getOrDefault(name, 0))
                                    .sum(),
                            "edge")
                    + " with it counted as unlabelled. If it is a real type, choose it as a known type.");
        }
        Map<String, List<String>> spellings = counts.keySet().stream()
                .filter(name -> !TypeValues.isMissingMark(name))
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT), TreeMap::new, toList()));
        spellings.values().stream()
                .filter(names -> names.size() > 1)
                .limit(3)
                .forEach(names ->
                        notes.add(Words.quote(names) + " differ only in letter case, but count as different types."));
        known.stream()
                .filter(name -> name.matches("(?i)unknown|unlabell?ed|missing|undefined"))
                .forEach(name -> notes.add(
                        Words.quote(name) + " counts as a known type. If it means that the type is not known, "
                                + "leave it out of the known types."));
        return notes;
    }
}
