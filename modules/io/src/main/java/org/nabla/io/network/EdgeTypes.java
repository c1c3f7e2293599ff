package org.nabla.io.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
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
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.text.Lookalikes;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** The types that one column gives to the edges, with their counts. */
public final class EdgeTypes {
    private static final Pattern CATCH_ALL = Pattern.compile(
            "(?i)(\\w+:)?(unknown|unlabell?ed|missing|undefined|unspecified|unclassified|others?|misc\\w*|"
                    + "related([ _-]?to)?|interacts([ _-]?with)?|associated([ _-]?with)?)");
    private static final Pattern JOINER = Pattern.compile("\\s*[,;|]\\s*");
    private static final double COMMON = 0.02;

    private final DataColumn column;
    private final Cells cells;
    private final Set<String> recordedNames = new HashSet<>();
    private final List<List<String>> names;
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    public EdgeTypes(DataColumn column, Work work) {
        this(column, Map.of(), work);
    }

    /** With each type that is a key of {@code renames} read under its other name. */
    public EdgeTypes(DataColumn column, Map<String, String> renames, Work work) {
        this.column = column;
        cells = new Cells(column, work);
        List<List<String>> recorded =
                cells.distinct().stream().map(TypeValues::names).collect(toList());
        recorded.forEach(recordedNames::addAll);
        names = recorded.stream()
                .map(inCell -> inCell.stream()
                        .map(name -> renamed(name, renames))
                        .distinct()
                        .collect(toList()))
                .collect(toList());
        int[] edgesWithCell = cells.counts();
        Map<String, Integer> byName = new TreeMap<>();
        for (int cell = 0; cell < edgesWithCell.length; cell++) {
            for (String name : names.get(cell)) {
                byName.merge(name, edgesWithCell[cell], Integer::sum);
            }
        }
        byName.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEachOrdered(entry -> counts.put(entry.getKey(), entry.getValue()));
    }

    /** Follows a chain of renames to its end, or once around a circle. */
    public static String renamed(String name, Map<String, String> renames) {
        Set<String> seen = new TreeSet<>();
        String last = name;
        while (!last.equals(renames.getOrDefault(last, last)) && seen.add(last)) {
            last = renames.getOrDefault(last, last);
        }
        if (!last.equals(renames.getOrDefault(last, last))) {
            throw new UnusableInputException(Texts.of(EdgeTypes.class, "circleOfRenames", Words.quote(seen)));
        }
        return last;
    }

    /** Whether some edge has this type in the file, before any rename. */
    public boolean isRecorded(String name) {
        return recordedNames.contains(name);
    }

    /** The type that the user means by this value. */
    public String named(String value) {
        String name = TypeValues.trim(value);
        // Numbers and booleans lose their spelling when they are read.
        String respelt = name.matches("(?i)true|false")
                ? name.toLowerCase(Locale.ROOT)
                : name.replaceFirst("(?<=\\d)\\.0+$", "");
        if (!counts.containsKey(name) && !counts.containsKey(respelt)) {
            throw unknown(value);
        }
        return counts.containsKey(name) ? name : respelt;
    }

    public UnusableInputException unknown(String value) {
        return new UnusableInputException(Texts.of(
                EdgeTypes.class, "unknownType", Words.quote(value), Words.quote(column.title()), valuesThatOccur()));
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
                .filter(name -> !TypeValues.isMissingMark(name))
                .collect(toList());
    }

    /** Checks a user's choice of known types, or makes the default one. Empty if the column holds no type at all. */
    public List<String> known(@Nullable List<String> chosen, List<String> unlabelled) {
        Set<String> wanted = new HashSet<>(
                chosen == null
                        ? knownByDefault()
                        : chosen.stream().map(this::named).collect(toList()));
        unlabelled.stream().map(this::named).forEach(wanted::remove);
        if (wanted.isEmpty() && !knownByDefault().isEmpty()) {
            throw new UnusableInputException(
                    Texts.of(EdgeTypes.class, "noKnownType", Words.quote(column.title()), valuesThatOccur()));
        }
        return counts.keySet().stream().filter(wanted::contains).collect(toList());
    }

    private String valuesThatOccur() {
        return counts.isEmpty()
                ? Texts.of(EdgeTypes.class, "emptyColumn")
                : Texts.of(EdgeTypes.class, "valueList", Words.quote(counts.keySet()));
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
                .filter(name -> TypeValues.isMissingMark(name) && !known.contains(name))
                .collect(toList());
        if (!marks.isEmpty()) {
            notes.add(Texts.of(
                    EdgeTypes.class,
                    "missingMarks",
                    Words.quote(marks),
                    Words.edges(marks.stream()
                            .mapToLong(name -> counts.getOrDefault(name, 0))
                            .sum())));
        }
        Lookalikes.among(knownByDefault())
                .forEach(alike -> notes.add(Texts.of(EdgeTypes.class, "lookalikeTypes", Words.quote(alike))));
        List<String> joined = known.stream()
                .filter(name -> JOINER.splitAsStream(name)
                        .filter(part -> !part.equals(name))
                        .anyMatch(counts::containsKey))
                .collect(toList());
        if (!joined.isEmpty()) {
            notes.add(Texts.of(EdgeTypes.class, "joinedTypes", Words.quote(joined, 2)));
        }
        return notes;
    }
}
