package org.nabla.core.study;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** A study's questions and answers in the order in which they came. It never changes. */
public final class Log {
    private final List<Entry> entries;
    /** For each edge, the places of its entries. */
    private final SortedMap<Integer, List<Integer>> places = new TreeMap<>();

    public Log(List<Entry> entries) {
        this.entries = List.copyOf(entries);
        for (int place = 0; place < entries.size(); place++) {
            places.computeIfAbsent(entries.get(place).edge, edge -> new ArrayList<>())
                    .add(place);
        }
    }

    public List<Entry> entries() {
        return entries;
    }

    /** The edges that were asked about or answered, in rising order. */
    public Set<Integer> edges() {
        return Collections.unmodifiableSet(places.keySet());
    }

    public List<Entry> of(int edge) {
        return placesOf(edge).stream().map(entries::get).collect(toList());
    }

    public List<Entry> standing(int edge) {
        return of(edge).stream().filter(Entry::isStandingAnswer).collect(toList());
    }

    private List<Integer> placesOf(int edge) {
        return places.getOrDefault(edge, List.of());
    }

    /** With the user's own word on some edges, which replaces all earlier answers. An empty text only does that. */
    public Log deciding(List<Entry> decisions) {
        List<Entry> changed = new ArrayList<>(entries);
        decisions.forEach(decision -> add(decision, earlier -> true, changed));
        return new Log(changed);
    }

    /**
     * With the rows of sheets, which may be read any number of times. A row corrects its own sheet and the network's
     * column, and settles an earlier dispute. It stands beside what other sheets say.
     */
    public Log reading(List<Entry> rows, IntPredicate isDisputed) {
        List<Entry> changed = new ArrayList<>(entries);
        for (Entry row : rows) {
            if (!mergeWithRepeat(row, changed)) {
                add(
                        row,
                        earlier -> !row.text.isEmpty()
                                && (earlier.source.equals(row.source)
                                        || earlier.source.equals(Entry.COLUMN)
                                        || isDisputed.test(row.edge)),
                        changed);
            }
        }
        return new Log(changed);
    }

    /** With the entries of another copy of the study, whose edges are at these places here. */
    Log joining(Log other, IntUnaryOperator edgeHere) {
        List<Entry> changed = new ArrayList<>(entries);
        Set<Integer> paired = new HashSet<>();
        for (Entry entry : other.entries) {
            int edge = edgeHere.applyAsInt(entry.edge);
            placesOf(edge).stream()
                    .filter(place -> entries.get(place).repeats(entry) && paired.add(place))
                    .findFirst()
                    .ifPresentOrElse(
                            place -> changed.set(
                                    place,
                                    entries.get(place)
                                            .changed(edge, entry.notes, entry.replaced || entries.get(place).replaced)),
                            () -> changed.add(entry.changed(edge, Map.of(), entry.replaced)));
        }
        return new Log(changed);
    }

    private void add(Entry entry, Predicate<Entry> replaces, List<Entry> changed) {
        for (int place : placesOf(entry.edge)) {
            if (changed.get(place).isStandingAnswer() && replaces.test(changed.get(place))) {
                changed.set(place, changed.get(place).changed(entry.edge, Map.of(), true));
            }
        }
        changed.add(entry);
    }

    /** An answer that its own sheet has since corrected is no longer that sheet's word, and may be given anew. */
    private boolean mergeWithRepeat(Entry row, List<Entry> changed) {
        int repeat = -1;
        for (int place : placesOf(row.edge)) {
            Entry earlier = entries.get(place);
            if (earlier.repeats(row)) {
                repeat = place;
            } else if (repeat >= 0
                    && entries.get(repeat).replaced
                    && earlier.source.equals(row.source)
                    && !earlier.text.isEmpty()) {
                repeat = -1;
            }
        }
        if (repeat >= 0) {
            changed.set(repeat, changed.get(repeat).changed(row.edge, row.notes, changed.get(repeat).replaced));
        }
        return repeat >= 0;
    }
}
