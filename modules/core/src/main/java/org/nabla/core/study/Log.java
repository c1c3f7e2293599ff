package org.nabla.core.study;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A study's questions and answers in the order in which they came. It never changes.
 *
 * <p>Of an edge's answers, those to its latest answered asking stand. So the result depends neither on the order in
 * which sheets are read, nor on how often, nor on their names.
 */
public final class Log {
    private final List<Entry> entries = new ArrayList<>();
    private final SortedMap<Integer, List<Entry>> ofEdge = new TreeMap<>();

    /** An entry that adds nothing to an earlier one is left out. */
    public Log(List<Entry> all) {
        for (Entry entry : all) {
            if (!holds(entry)) {
                entries.add(entry);
                ofEdge.computeIfAbsent(entry.edge, edge -> new ArrayList<>()).add(entry);
            }
        }
    }

    public Log with(List<Entry> more) {
        return new Log(Stream.concat(entries.stream(), more.stream()).collect(toList()));
    }

    public boolean holds(Entry entry) {
        return of(entry.edge).stream().anyMatch(earlier -> earlier.covers(entry));
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The edges that were asked about or answered, in rising order. */
    public Set<Integer> edges() {
        return Collections.unmodifiableSet(ofEdge.keySet());
    }

    public List<Entry> of(int edge) {
        return Collections.unmodifiableList(ofEdge.getOrDefault(edge, List.of()));
    }

    /** The answers that count. If they differ in meaning, the edge is in dispute. */
    public List<Entry> standing(int edge) {
        int latest = latestAsking(edge);
        return of(edge).stream()
                .filter(entry -> entry.isAnswer() && entry.asking == latest)
                .collect(toList());
    }

    private int latestAsking(int edge) {
        return of(edge).stream()
                .filter(entry -> entry.isAnswer() || entry.kind == Entry.Kind.WITHDRAWAL)
                .mapToInt(entry -> entry.asking)
                .max()
                .orElse(1);
    }

    /** The asking that a question or a correction belongs to now. */
    public int nextAsking(int edge) {
        return latestAsking(edge) + (standing(edge).isEmpty() ? 0 : 1);
    }

    /** For an answer that does not say which asking it belongs to. It may be a copy, so it never overrules another. */
    public int askingOfUnmarked(int edge, String text) {
        return of(edge).stream()
                .filter(entry -> entry.kind == Entry.Kind.ANSWER && entry.text.equals(text))
                .mapToInt(entry -> entry.asking)
                .max()
                .orElse(latestAsking(edge));
    }
}
