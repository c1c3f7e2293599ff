package org.nabla.io.reading.table;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.io.reading.table.EndTitles.Pair;

/**
 * Chooses the two columns that are the ends of the edges, by their titles and their values. True ends tell the rows
 * apart, and usually share values. Where two readings are plausible it says so, and still offers the likelier.
 */
final class EndGuess {
    /** Columns that share this much of their values hold things of one kind. */
    private static final double SHARED = 0.25;
    /** One reading beats another if it tells this many times as many things apart. */
    private static final double CLEARLY = 3;
    /** Two ways to name the same ends give about as many distinct edges. */
    private static final double ABOUT = 0.8;

    private static final int MOST_COLUMNS = 60;
    /** A column of words with more values than this holds no types or kinds, and may be an end. */
    private static final int MOST_CATEGORIES = 50;

    final Pair ends;
    /** Columns with the names of the ends, if the ends are ids. */
    final @Nullable Pair names;
    /** Other readings that cannot be ruled out; the ends themselves if nothing speaks for them. */
    final List<Pair> rivals = new ArrayList<>();

    private final List<ColumnSample> columns;

    EndGuess(List<ColumnSample> columns, List<Pair> titled) {
        this.columns = columns;
        List<Pair> plausible = titled.stream()
                .filter(pair -> !source(pair).measured && !target(pair).measured)
                .collect(toList());
        int most = plausible.stream().mapToInt(this::edges).max().orElse(0);
        List<Pair> best = plausible.stream()
                .filter(pair -> edges(pair) >= ABOUT * most)
                .sorted(Comparator.comparing(pair -> !pair.isPlain()))
                .collect(toList());
        if (!best.isEmpty()) {
            Pair chosen = best.get(0);
            ends = chosen;
            best.stream()
                    .skip(1)
                    .filter(pair -> !areSame(pair, chosen) && (pair.isPlain() || !chosen.isPlain()))
                    .forEach(rivals::add);
            plausible.stream()
                    .filter(pair -> !best.contains(pair) && pair.isPlain() && !chosen.isPlain())
                    .forEach(rivals::add);
            plausible.stream()
                    .filter(pair -> !chosen.isPlain()
                            && !pair.equals(chosen)
                            && !pair.stem.equals("layer")
                            && source(chosen).isPartOfNameWith(source(pair))
                            && !source(chosen).numeric)
                    .forEach(rivals::add);
            untitledRival(chosen, titled).ifPresent(rivals::add);
        } else if (!titled.isEmpty() && untitled(titled).isEmpty()) {
            ends = titled.get(0);
        } else {
            ends = byValues(untitled(titled));
            rivals.addAll(titled);
        }
        Pair chosen = ends;
        names = chosen.holdsNames()
                ? null
                : plausible.stream()
                        .filter(pair -> pair.holdsNames() && areSame(pair, chosen))
                        .findFirst()
                        .orElse(null);
    }

    private ColumnSample source(Pair pair) {
        return columns.get(pair.source);
    }

    private ColumnSample target(Pair pair) {
        return columns.get(pair.target);
    }

    private int edges(Pair pair) {
        return source(pair).distinctPairs(target(pair));
    }

    private double overlap(Pair pair) {
        return source(pair).overlap(target(pair));
    }

    private int fewerValues(Pair pair) {
        return Math.min(source(pair).values.size(), target(pair).values.size());
    }

    private boolean areSame(Pair one, Pair other) {
        return source(one).standsFor(source(other)) && target(one).standsFor(target(other));
    }

    /** Every pair of columns that could be ends and are in no titled pair. */
    private List<Pair> untitled(List<Pair> titled) {
        int[] free = Indices.where(
                Math.min(MOST_COLUMNS, columns.size()),
                i -> columns.get(i).couldBeEnd()
                        && (!columns.get(i).counter || columns.size() <= 3)
                        && titled.stream().noneMatch(pair -> pair.source == i || pair.target == i));
        return Arrays.stream(free)
                .boxed()
                .flatMap(left ->
                        Arrays.stream(free).filter(right -> right > left).mapToObj(right -> new Pair(left, right, "")))
                .collect(toList());
    }

    /** As when "source" is a database and "target" a species, beside two columns of proteins. */
    private Optional<Pair> untitledRival(Pair chosen, List<Pair> titled) {
        int edges = edges(chosen);
        boolean apart = overlap(chosen) == 0;
        if (!apart && CLEARLY * CLEARLY * edges > source(chosen).cells.length) {
            return Optional.empty();
        }
        return untitled(titled).stream()
                .filter(pair -> !source(pair).numeric
                        && !target(pair).numeric
                        && fewerValues(pair) > (apart ? 1 : CLEARLY) * fewerValues(chosen)
                        && (overlap(pair) >= SHARED
                                ? edges(pair) >= edges
                                : apart && fewerValues(chosen) <= CLEARLY && edges(pair) >= CLEARLY * edges))
                .findFirst();
    }

    private Pair byValues(List<Pair> pairs) {
        // Small numbers overlap by accident, and a column's copy is no other end.
        Comparator<Pair> richest = Comparator.comparingInt(this::fewerValues).reversed();
        List<Pair> sharing = pairs.stream()
                .filter(pair -> overlap(pair) >= SHARED && !Arrays.equals(source(pair).cells, target(pair).cells))
                .sorted(richest)
                .collect(toList());
        List<Pair> ofNames = pairs.stream()
                .filter(pair -> !source(pair).numeric && !target(pair).numeric)
                .sorted(richest)
                .collect(toList());
        List<Pair> likely;
        if (!sharing.isEmpty()
                && (ofNames.isEmpty()
                        || (!source(sharing.get(0)).numeric && fewerValues(sharing.get(0)) > MOST_CATEGORIES)
                        || CLEARLY * fewerValues(sharing.get(0)) > fewerValues(ofNames.get(0)))) {
            likely = sharing;
        } else {
            likely = ofNames.isEmpty() ? pairs.stream().sorted(richest).collect(toList()) : ofNames;
        }
        Pair chosen = likely.isEmpty() ? new Pair(0, 1, "") : likely.get(0);
        likely.stream()
                .skip(1)
                .filter(pair -> (CLEARLY * fewerValues(pair) > fewerValues(chosen)
                                || (overlap(chosen) < SHARED && fewerValues(pair) > MOST_CATEGORIES))
                        && !areSame(pair, chosen))
                .forEach(rivals::add);
        // Two columns that share no value and repeat none may as well be a node and its description.
        if (likely.isEmpty()
                || (overlap(chosen) < SHARED
                        && (columns.size() > 4
                                || source(chosen).numeric
                                || source(chosen).values.size() == source(chosen).cells.length))) {
            rivals.add(chosen);
        }
        return chosen;
    }
}
