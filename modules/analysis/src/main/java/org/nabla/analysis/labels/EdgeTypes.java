package org.nabla.analysis.labels;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.network.Cells;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** The types that one column gives to the edges under a {@link TypeList}, with their counts. */
public final class EdgeTypes {
    private static final Pattern CATCH_ALL = Pattern.compile(
            "(?i)(\\w+:)?(others?|misc\\w*|" + "related([ _-]?to)?|interacts([ _-]?with)?|associated([ _-]?with)?)");
    private static final Pattern JOINER = Pattern.compile("\\s*[,;|]\\s*");
    private static final double COMMON = 0.02;

    private final DataColumn column;
    private final Cells cells;
    private final TypeList list;
    private final Map<String, Integer> recorded;
    private final Map<String, String> commonestSpellings = new HashMap<>();
    private final Map<String, String> readAs = new HashMap<>();
    private final Set<String> reversed;
    private final BitSet turnedCells = new BitSet();
    private final List<List<String>> names;
    private final Map<String, Integer> counts;

    public EdgeTypes(DataColumn column, Work work) {
        this(column, TypeList.DEFAULTS, work);
    }

    public EdgeTypes(DataColumn column, TypeList list, Work work) {
        this.column = column;
        this.list = list;
        cells = new Cells(column, work);
        int[] edgesWithCell = cells.counts();
        List<List<String>> spelt =
                cells.distinct().stream().map(TypeValues::names).collect(toList());
        recorded = commonestFirst(spelt, edgesWithCell);
        if (!list.exact) {
            recorded.keySet().forEach(name -> commonestSpellings.putIfAbsent(TypeValues.key(name), name));
        }
        list.readAs.forEach((name, meant) -> readAs.put(spelling(name), meant));
        Stream.concat(recorded.keySet().stream(), list.readAs.values().stream()).forEach(name -> {
            String usual = commonestSpellings.getOrDefault(TypeValues.key(name), name);
            if (!readAs.containsKey(name) && !TypeList.renamed(usual, readAs).equals(name)) {
                readAs.put(name, usual);
            }
        });
        reversed = list.reversed.stream().map(this::spelling).collect(toSet());
        names = new ArrayList<>();
        for (List<String> inCell : spelt) {
            // An edge runs one way, so of several types the first decides, and those that run against it are left out.
            boolean turned = !inCell.isEmpty() && isReversed(inCell.get(0));
            turnedCells.set(names.size(), turned);
            names.add(inCell.stream()
                    .filter(name -> isReversed(name) == turned)
                    .map(this::readAs)
                    .distinct()
                    .collect(toList()));
        }
        counts = commonestFirst(names, edgesWithCell);
    }

    private static Map<String, Integer> commonestFirst(List<List<String>> namesOfCell, int[] edgesWithCell) {
        Map<String, Integer> byName = new TreeMap<>();
        for (int cell = 0; cell < edgesWithCell.length; cell++) {
            for (String name : namesOfCell.get(cell)) {
                byName.merge(name, edgesWithCell[cell], Integer::sum);
            }
        }
        return byName.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Integer::sum, LinkedHashMap::new));
    }

    /** The word as the file spells it. */
    private String spelling(String word) {
        return recorded.containsKey(word) ? word : commonestSpellings.getOrDefault(TypeValues.key(word), word);
    }

    /** The type that a word comes to. */
    public String readAs(String word) {
        return TypeList.renamed(spelling(word), readAs);
    }

    /** Whether the edges with this word are turned round. */
    public boolean isReversed(String word) {
        return !reversed.isEmpty()
                && TypeList.chain(spelling(word), readAs).stream()
                                        .filter(reversed::contains)
                                        .count()
                                % 2
                        == 1;
    }

    public boolean isTurned(int edge) {
        return turnedCells.get(cells.of(edge));
    }

    public TypeList list() {
        return list;
    }

    /** The number of edges with each word as the file spells it, the commonest first. */
    public Map<String, Integer> recorded() {
        return Collections.unmodifiableMap(recorded);
    }

    /** Whether some edge has this word in the file, before any rename. */
    public boolean isRecorded(String word) {
        return recorded.containsKey(spelling(word));
    }

    public String named(String value) {
        if (!counts.containsKey(respelt(value))) {
            throw unknown(value);
        }
        return respelt(value);
    }

    private String respelt(String value) {
        String name = readAs(TypeValues.trim(value));
        if (counts.containsKey(name)) {
            return name;
        }
        // Numbers and booleans lose their spelling when they are read.
        return name.matches("(?i)true|false") ? name.toLowerCase(Locale.ROOT) : name.replaceFirst("(?<=\\d)\\.0+$", "");
    }

    public UnusableInputException unknown(String value) {
        return unusable("EdgeTypes.unknownType", value, column.title(), valuesThatOccur());
    }

    /** The commonest known type that sounds like "no type in particular", if it is common. */
    public Optional<String> catchAll(List<String> known) {
        return known.stream()
                .filter(name -> known.size() > 1
                        && CATCH_ALL.matcher(name).matches()
                        && counts.getOrDefault(name, 0) >= COMMON * column.rows())
                .findFirst();
    }

    public DataColumn column() {
        return column;
    }

    public List<String> of(int edge) {
        return names.get(cells.of(edge));
    }

    /** The number of edges with each value, the commonest first. */
    public Map<String, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public List<String> knownByDefault() {
        return counts.keySet().stream()
                .filter(name -> !isNoLabelByDefault(name))
                .collect(toList());
    }

    private boolean isNoLabelByDefault(String name) {
        return !name.equals(list.readAs.get(name))
                && (list.exact ? TypeValues.isMissingMark(name) : TypeValues.saysNobodyKnows(name));
    }

    /** The known types under the list, which may name others that this column lacks. */
    public List<String> knownHere() {
        Set<String> wanted = (list.known == null ? knownByDefault() : list.known)
                .stream().map(this::respelt).collect(toCollection(HashSet::new));
        list.noLabel.stream().map(this::respelt).forEach(wanted::remove);
        return counts.keySet().stream().filter(wanted::contains).collect(toList());
    }

    /** As {@link #knownHere}, but it refuses a known type that no edge has, and a list that leaves none. */
    public List<String> known() {
        Stream.ofNullable(list.known).flatMap(List::stream).forEach(this::named);
        List<String> known = knownHere();
        if (known.isEmpty() && !knownByDefault().isEmpty()) {
            throw unusable("EdgeTypes.noKnownType", column.title(), valuesThatOccur());
        }
        return known;
    }

    private String valuesThatOccur() {
        return counts.isEmpty() ? say("EdgeTypes.emptyColumn") : say("EdgeTypes.valueList", counts.keySet());
    }

    /** For each edge, the places in {@code known} of its types. */
    public IntFunction<int[]> numbered(List<String> known) {
        Map<String, Integer> places = new HashMap<>();
        known.forEach(name -> places.put(name, places.size()));
        int[][] ofCell = names.stream()
                .map(inCell -> inCell.stream()
                        .mapToInt(name -> places.getOrDefault(name, -1))
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
        return edge -> ofCell[cells.of(edge)];
    }

    /** What a user should know about how the values were read. */
    public List<String> notes(List<String> known) {
        List<String> notes = new ArrayList<>();
        List<String> marks = counts.keySet().stream()
                .filter(name -> isNoLabelByDefault(name) && !known.contains(name) && !list.noLabel.contains(name))
                .collect(toList());
        if (!marks.isEmpty()) {
            notes.add(say(
                    "EdgeTypes.missingMarks",
                    marks,
                    marks.stream()
                            .mapToLong(name -> counts.getOrDefault(name, 0))
                            .sum()));
        }
        List<String> respelt = recorded.keySet().stream()
                .filter(name -> !list.readAs.containsKey(name) && readAs.containsKey(name))
                .collect(toList());
        if (!respelt.isEmpty()) {
            notes.add(say("EdgeTypes.respelt", Words.quote(respelt, 2), readAs(respelt.get(0))));
        }
        List<String> joined = known.stream()
                .filter(name -> JOINER.splitAsStream(name)
                        .filter(part -> !part.equals(name))
                        .anyMatch(counts::containsKey))
                .collect(toList());
        if (!joined.isEmpty()) {
            notes.add(say("EdgeTypes.joinedTypes", Words.quote(joined, 2)));
        }
        return notes;
    }
}
